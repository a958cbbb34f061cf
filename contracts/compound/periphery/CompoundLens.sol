// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Comptroller} from "../comptroller/Comptroller.sol";
import {Comp} from "../governance/Comp.sol";
import {GovernorLens} from "./GovernorLens.sol";
import {MarketLens} from "./MarketLens.sol";

/// @title Many reads of Compound in one call
/// @notice Covers markets, proposals and COMP. It has no state, so one lens serves any deployment.
contract CompoundLens is MarketLens, GovernorLens {
    struct CompBalanceMetadata {
        uint256 balance;
        uint256 votes;
        address delegate;
    }

    struct CompBalanceMetadataExt {
        uint256 balance;
        uint256 votes;
        address delegate;
        uint256 allocated;
    }

    struct CompVotes {
        uint256 blockNumber;
        uint256 votes;
    }

    /// @notice Claims an account's COMP to learn what it has earned. Meant for a simulated call.
    /// @param comp The token.
    /// @param comptroller The Comptroller.
    /// @param account The account.
    /// @return metadata The balance before the claim, the votes after it, and the COMP earned, paid or not.
    function getCompBalanceMetadataExt(
        Comp comp,
        Comptroller comptroller,
        address account
    ) external returns (CompBalanceMetadataExt memory metadata) {
        metadata.balance = comp.balanceOf(account);
        comptroller.claimComp(account);
        metadata.allocated = comp.balanceOf(account) + comptroller.compAccrued(account) - metadata.balance;
        metadata.votes = comp.getCurrentVotes(account);
        metadata.delegate = comp.delegates(account);
    }

    /// @notice Reads an account's COMP.
    /// @param comp The token.
    /// @param account The account.
    /// @return metadata Its balance, votes and delegate.
    function getCompBalanceMetadata(
        Comp comp,
        address account
    ) external view returns (CompBalanceMetadata memory metadata) {
        return CompBalanceMetadata(comp.balanceOf(account), comp.getCurrentVotes(account), comp.delegates(account));
    }

    /// @notice Reads an account's votes at past blocks.
    /// @param comp The token.
    /// @param account The account.
    /// @param blockNumbers The blocks.
    /// @return list One entry per block.
    function getCompVotes(
        Comp comp,
        address account,
        uint32[] calldata blockNumbers
    ) external view returns (CompVotes[] memory list) {
        list = new CompVotes[](blockNumbers.length);
        for (uint256 i = 0; i < list.length; ++i) {
            list[i] = CompVotes(blockNumbers[i], comp.getPriorVotes(account, blockNumbers[i]));
        }
    }
}
