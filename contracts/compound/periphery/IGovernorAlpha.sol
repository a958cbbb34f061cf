// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the lens reads of Compound's first governor
/// @notice It knew no abstentions. Its `getActions` is the same as GovernorBravo's.
interface IGovernorAlpha {
    struct Proposal {
        uint256 id;
        address proposer;
        uint256 eta;
        uint256 startBlock;
        uint256 endBlock;
        uint256 forVotes;
        uint256 againstVotes;
        bool canceled;
        bool executed;
    }

    struct Ballot {
        bool hasVoted;
        bool support;
        uint96 votes;
    }

    /// @notice Reads a proposal's dates and tally.
    /// @param proposalId The proposal.
    /// @return proposal Its record.
    function proposals(uint256 proposalId) external view returns (Proposal memory proposal);

    /// @notice Reads how an account voted.
    /// @param proposalId The proposal.
    /// @param voter The account.
    /// @return ballot Its vote, or zeros.
    function getReceipt(uint256 proposalId, address voter) external view returns (Ballot memory ballot);
}
