// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {XTokenType} from "../Types.sol";
import {ApeCoinStaking} from "../staking/ApeCoinStaking.sol";
import {BAYC_POOL, MAYC_POOL} from "../staking/StakingTypes.sol";
import {IPool} from "../tokens/IPool.sol";
import {NToken} from "../tokens/NToken.sol";
import {NTokenApeStaking} from "./NTokenApeStaking.sol";

/// @title A claim on a supplied BAKC
/// @notice Before it leaves the owner of its paired ape, that ape's stakes end. List it after both apes.
contract NTokenBAKC is NToken {
    ApeCoinStaking private immutable STAKING;

    /// @notice Binds the code to a pool and to the staking contract.
    constructor(IPool pool, ApeCoinStaking staking) NToken(pool, false) {
        STAKING = staking;
    }

    /// @inheritdoc NToken
    function getXTokenType() external pure override returns (XTokenType) {
        return XTokenType.NTokenBAKC;
    }

    function _bind(IPool pool, address asset, address controller) internal override {
        super._bind(pool, asset, controller);
        IERC721(asset).setApprovalForAll(address(pool), true);
        for (uint256 id = BAYC_POOL; id <= MAYC_POOL; ++id) {
            STAKING.apeCoin().approve(address(_apeToken(id)), type(uint256).max);
        }
    }

    function _beforeLeaving(uint256 tokenId, address to) internal override {
        address owner = ownerOf(tokenId);
        for (uint256 id = BAYC_POOL; to != owner && id <= MAYC_POOL; ++id) {
            (uint256 apeId, bool isPaired) = STAKING.bakcToMain(tokenId, id);
            if (isPaired && _apeToken(id).ownerOf(apeId) == owner) _apeToken(id).unstakePositionAndRepay(apeId, address(0));
        }
    }

    function _apeToken(uint256 poolId) private view returns (NTokenApeStaking) {
        return NTokenApeStaking(POOL.getReserveData(address(STAKING.nftContracts(poolId))).xTokenAddress);
    }
}
