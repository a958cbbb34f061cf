// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TypedSignatures} from "../../common/governance/TypedSignatures.sol";
import {GovernorBravoSettings} from "./GovernorBravoSettings.sol";

/// @title Ballots, and the state of a proposal that follows from them
/// @notice A voter's weight is taken at the proposal's start block. Abstentions do not count towards the quorum.
abstract contract GovernorBravoVoting is GovernorBravoSettings {
    enum ProposalState {
        Pending,
        Active,
        Canceled,
        Defeated,
        Succeeded,
        Queued,
        Expired,
        Executed
    }

    struct Proposal {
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
    }

    struct Ballot {
        bool hasVoted;
        uint8 support;
        uint96 votes;
    }

    /// @notice The governor's name in signed ballots.
    string public constant name = "Compound Governor Bravo";

    /// @notice The votes in favour that a proposal needs.
    uint256 public constant quorumVotes = 400_000e18;

    /// @notice The EIP-712 type hash of the domain, which has no version field.
    bytes32 public constant DOMAIN_TYPEHASH = TypedSignatures.DOMAIN_TYPEHASH;

    /// @notice The EIP-712 type hash of a ballot.
    bytes32 public constant BALLOT_TYPEHASH = keccak256("Ballot(uint256 proposalId,uint8 support)");

    uint8 private constant AGAINST = 0;
    uint8 private constant FOR = 1;
    uint8 private constant ABSTAIN = 2;

    /// @notice A proposal's dates and tally.
    mapping(uint256 proposalId => Proposal proposal) public proposals;

    mapping(uint256 proposalId => mapping(address voter => Ballot ballot)) private _ballots;

    /// @notice A vote was cast.
    /// @param voter The voter.
    /// @param proposalId The proposal.
    /// @param support 0 against, 1 for, 2 abstain.
    /// @param votes The voter's weight.
    /// @param reason The voter's words, or empty.
    event VoteCast(address indexed voter, uint256 proposalId, uint8 support, uint256 votes, string reason);

    /// @notice Votes.
    /// @param proposalId An active proposal.
    /// @param support 0 against, 1 for, 2 abstain.
    function castVote(uint256 proposalId, uint8 support) external {
        _vote(msg.sender, proposalId, support, "");
    }

    /// @notice Votes, and says why.
    /// @param proposalId An active proposal.
    /// @param support 0 against, 1 for, 2 abstain.
    /// @param reason Text for the event.
    function castVoteWithReason(uint256 proposalId, uint8 support, string calldata reason) external {
        _vote(msg.sender, proposalId, support, reason);
    }

    /// @notice Votes for a signer.
    /// @param proposalId An active proposal.
    /// @param support 0 against, 1 for, 2 abstain.
    /// @param v The signature's recovery byte.
    /// @param r The signature's first half.
    /// @param s The signature's second half.
    function castVoteBySig(uint256 proposalId, uint8 support, uint8 v, bytes32 r, bytes32 s) external {
        bytes32 ballot = keccak256(abi.encode(BALLOT_TYPEHASH, proposalId, support));
        address voter = TypedSignatures.signer(name, ballot, v, r, s);
        _check(voter != address(0), "castVoteBySig: invalid signature");
        _vote(voter, proposalId, support, "");
    }

    /// @notice Reads how an account voted.
    /// @param proposalId The proposal.
    /// @param voter The account.
    /// @return ballot Its vote, or zeros.
    function getReceipt(uint256 proposalId, address voter) external view returns (Ballot memory ballot) {
        return _ballots[proposalId][voter];
    }

    /// @notice Reads where a proposal stands.
    /// @param proposalId The proposal.
    /// @return current 0 pending, 1 active, 2 canceled, 3 defeated, 4 succeeded, 5 queued, 6 expired, 7 executed.
    function state(uint256 proposalId) public view returns (ProposalState current) {
        _check(proposalId > initialProposalId && proposalId <= proposalCount, "state: invalid proposal id");
        Proposal storage proposal = proposals[proposalId];

        if (proposal.canceled) return ProposalState.Canceled;
        if (block.number <= proposal.startBlock) return ProposalState.Pending;
        if (block.number <= proposal.endBlock) return ProposalState.Active;
        if (proposal.forVotes <= proposal.againstVotes || proposal.forVotes < quorumVotes) return ProposalState.Defeated;
        if (proposal.eta == 0) return ProposalState.Succeeded;
        if (proposal.executed) return ProposalState.Executed;
        return block.timestamp < proposal.eta + timelock.GRACE_PERIOD() ? ProposalState.Queued : ProposalState.Expired;
    }

    function _vote(address voter, uint256 proposalId, uint8 support, string memory reason) private {
        _check(state(proposalId) == ProposalState.Active, "castVoteInternal: voting is closed");
        _check(support <= ABSTAIN, "castVoteInternal: invalid vote type");
        _check(!_ballots[proposalId][voter].hasVoted, "castVoteInternal: voter already voted");

        Proposal storage proposal = proposals[proposalId];
        uint96 votes = comp.getPriorVotes(voter, proposal.startBlock);
        if (support == AGAINST) proposal.againstVotes += votes;
        else if (support == FOR) proposal.forVotes += votes;
        else proposal.abstainVotes += votes;

        _ballots[proposalId][voter] = Ballot(true, support, votes);
        emit VoteCast(voter, proposalId, support, votes, reason);
    }
}
