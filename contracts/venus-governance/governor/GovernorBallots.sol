// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TypedSignatures} from "../../common/governance/TypedSignatures.sol";
import {GovernorRoutes} from "./GovernorRoutes.sol";

/// @title Votes on VIPs
/// @notice A voter's weight is the vault's at the start block. Support is 0 against, 1 for, 2 abstain.
abstract contract GovernorBallots is GovernorRoutes {
    enum Stage { Pending, Active, Canceled, Defeated, Succeeded, Queued, Expired, Executed }

    struct Vip {
        uint256 id;
        address proposer;
        uint256 eta;
        uint256 startBlock;
        uint256 endBlock;
        uint256 forVotes;
        uint256 againstVotes;
        uint256 abstainVotes;
        bool canceled;
        bool executed;
        uint8 proposalType;
    }

    struct Ballot {
        bool hasVoted;
        uint8 support;
        uint96 votes;
    }

    /// @notice The governor's name in signed ballots.
    string public constant name = "Venus Governor Bravo";
    /// @notice The votes in favour that a proposal needs.
    uint256 public constant quorumVotes = 600_000e18;
    /// @notice The EIP-712 type hash of the domain.
    bytes32 public constant DOMAIN_TYPEHASH = TypedSignatures.DOMAIN_TYPEHASH;
    /// @notice The EIP-712 type hash of a ballot.
    bytes32 public constant BALLOT_TYPEHASH = keccak256("Ballot(uint256 proposalId,uint8 support)");

    /// @notice A proposal's dates, tally and route.
    mapping(uint256 proposalId => Vip) public proposals;

    mapping(uint256 proposalId => mapping(address voter => Ballot)) private _ballots;

    /// @notice A vote was cast.
    event VoteCast(address indexed voter, uint256 proposalId, uint8 support, uint256 votes, string reason);

    /// @notice Votes.
    function castVote(uint256 proposalId, uint8 support) external {
        _count(proposalId, msg.sender, support, "");
    }

    /// @notice Votes, and says why.
    function castVoteWithReason(uint256 proposalId, uint8 support, string calldata reason) external {
        _count(proposalId, msg.sender, support, reason);
    }

    /// @notice Votes for a signer.
    function castVoteBySig(uint256 proposalId, uint8 support, uint8 v, bytes32 r, bytes32 s) external {
        address signer = TypedSignatures.signer(name, keccak256(abi.encode(BALLOT_TYPEHASH, proposalId, support)), v, r, s);
        _check(signer != address(0), ":castVoteBySig: invalid signature");
        _count(proposalId, signer, support, "");
    }

    /// @notice How an account voted, or zeros.
    function getReceipt(uint256 proposalId, address voter) external view returns (Ballot memory) {
        return _ballots[proposalId][voter];
    }

    /// @notice 0 pending, 1 active, 2 canceled, 3 defeated, 4 succeeded, 5 queued, 6 expired, 7 executed.
    function state(uint256 proposalId) public view returns (Stage) {
        Vip storage vip = proposals[proposalId];
        _check(vip.id != 0, ":state: invalid proposal id");
        if (vip.canceled) return Stage.Canceled;
        if (vip.executed) return Stage.Executed;
        if (vip.eta != 0) return block.timestamp < vip.eta + proposalTimelocks[vip.proposalType].GRACE_PERIOD() ? Stage.Queued : Stage.Expired;
        if (block.number > vip.endBlock) return vip.forVotes > vip.againstVotes && vip.forVotes >= quorumVotes ? Stage.Succeeded : Stage.Defeated;
        return block.number > vip.startBlock ? Stage.Active : Stage.Pending;
    }

    function _count(uint256 proposalId, address voter, uint8 support, string memory reason) private {
        _check(state(proposalId) == Stage.Active, ":castVoteInternal: voting is closed");
        _check(support < 3, ":castVoteInternal: invalid vote type");
        _check(!_ballots[proposalId][voter].hasVoted, ":castVoteInternal: voter already voted");

        Vip storage vip = proposals[proposalId];
        uint96 weight = xvsVault.getPriorVotes(voter, vip.startBlock);
        _ballots[proposalId][voter] = Ballot(true, support, weight);
        if (support == 1) vip.forVotes += weight;
        else if (support == 0) vip.againstVotes += weight;
        else vip.abstainVotes += weight;
        emit VoteCast(voter, proposalId, support, weight, reason);
    }
}
