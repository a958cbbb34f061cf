// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Errors} from "../Errors.sol";
import {AutoCompoundApe} from "../ape/AutoCompoundApe.sol";
import {NTokenApeStaking} from "../ape/NTokenApeStaking.sol";
import {PairNft} from "../staking/StakingTypes.sol";
import {PoolBooks} from "./PoolBooks.sol";

/// @title What the pool's two parts for APE share
/// @notice The provider names cAPE, which names the staking contract and the coin.
abstract contract PoolApes is PoolBooks {
    function _repayThenSupplyCApe(address user, uint256 amount) internal {
        address cApe = address(_cApe());
        uint256 repaid = Math.min(_owed(cApe, user), amount);
        if (repaid != 0) _repay(cApe, repaid, address(this), user, false);
        _supplyAsCollateral(cApe, user, amount - repaid);
    }

    function _supplyAsCollateral(address asset, address user, uint256 amount) internal {
        if (amount == 0) return;
        _supply(asset, amount, address(this), user, 0);
        _setCollateral(asset, user, true);
    }

    /// Moves a pair's BAKC next to its ape, as the staking contract wants one holder of both. Gives where it was.
    function _fetchBakc(address asset, uint256 apeId, uint256 bakcId, address user) internal returns (address holder) {
        _checkOwner(asset, apeId, user);
        IERC721 bakc = _apeToken(asset).getBAKC();
        holder = bakc.ownerOf(bakcId);
        require(
            holder == user || (holder == address(_nToken(address(bakc))) && IERC721(holder).ownerOf(bakcId) == user),
            Errors.NOT_THE_BAKC_OWNER
        );
        bakc.safeTransferFrom(holder, address(_apeToken(asset)), bakcId);
    }

    function _returnBakc(address asset, uint256 bakcId, address holder) internal {
        _apeToken(asset).getBAKC().safeTransferFrom(address(_apeToken(asset)), holder, bakcId);
    }

    function _claimApes(address asset, uint256[] calldata tokenIds, address user, address recipient) internal {
        for (uint256 i = 0; i < tokenIds.length; ++i) _checkOwner(asset, tokenIds[i], user);
        _apeToken(asset).claimApeCoin(tokenIds, recipient);
    }

    function _claimPairs(address asset, PairNft[] calldata pairs, address user, address recipient) internal {
        address[] memory holders = new address[](pairs.length);
        for (uint256 i = 0; i < pairs.length; ++i) {
            holders[i] = _fetchBakc(asset, pairs[i].mainTokenId, pairs[i].bakcTokenId, user);
        }
        _apeToken(asset).claimBAKC(pairs, recipient);
        for (uint256 i = 0; i < pairs.length; ++i) _returnBakc(asset, pairs[i].bakcTokenId, holders[i]);
    }

    function _apeToken(address asset) internal view returns (NTokenApeStaking) {
        return NTokenApeStaking(_reserves[asset].xTokenAddress);
    }

    function _cApe() internal view returns (AutoCompoundApe) {
        return AutoCompoundApe(_provider.getAddress("CAPE"));
    }

    function _apeCoin() internal view returns (IERC20) {
        return _cApe().apeCoin();
    }
}
