// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {Errors} from "../Errors.sol";
import {IFlashClaimReceiver} from "../pool/IFlashClaimReceiver.sol";
import {TestAirdrop} from "./TestAirdrop.sol";

/// @title A receiver of flash claims for the test airdrop
/// @notice It claims for each NFT, and passes the tokens on to the NFTs' owner.
contract AirdropClaimer is IFlashClaimReceiver, ERC721Holder {
    address private immutable POOL;
    TestAirdrop private immutable AIRDROP;

    /// @notice Fixes the pool and the airdrop.
    constructor(address pool, TestAirdrop airdrop) {
        (POOL, AIRDROP) = (pool, airdrop);
    }

    /// @inheritdoc IFlashClaimReceiver
    function executeOperation(
        address[] calldata assets,
        uint256[][] calldata tokenIds,
        address initiator,
        bytes calldata
    ) external returns (bool) {
        require(msg.sender == POOL, Errors.CALLER_MUST_BE_POOL);
        for (uint256 i = 0; i < assets.length; ++i) {
            for (uint256 j = 0; j < tokenIds[i].length; ++j) AIRDROP.claim(assets[i], tokenIds[i][j]);
            IERC721(assets[i]).setApprovalForAll(POOL, true);
        }
        return AIRDROP.transfer(initiator, AIRDROP.balanceOf(address(this)));
    }
}
