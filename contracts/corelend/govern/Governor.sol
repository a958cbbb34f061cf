// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {Timelock} from "./Timelock.sol";

/// @title Proposals, token-weighted votes, and execution through the timelock
/// @notice Votes and the quorum's supply are those at the end of the block that holds the proposal.
contract Governor {
    enum State { Pending, Active, Canceled, Defeated, Succeeded, Queued, Executed }

    enum Support { Against, For, Abstain }

    /// The threshold is the votes that a proposer needs. The quorum is a part of the total supply.
    struct Settings {
        uint48 votingDelayBlocks;
        uint48 votingPeriodBlocks;
        uint16 quorumBasisPoints;
        uint256 proposalThreshold;
    }

    /// Votes are taken after the start block, up to and with the end block. The tallies are in the order of Support.
    struct Proposal {
        address proposer;
        uint256 snapshotBlock;
        uint256 startBlock;
        uint256 endBlock;
        uint16 quorumBasisPoints;
        bool isCanceled;
        uint256[3] tallies;
        address[] targets;
        uint256[] values;
        bytes[] calldatas;
    }

    uint16 private constant ALL_BASIS_POINTS = 10_000;

    /// @notice Where votes come from.
    IVotes public immutable token;

    /// @notice What runs passed proposals.
    Timelock public immutable timelock;

    /// @notice The shortest voting delay that governance can ever set.
    uint48 public immutable minVotingDelayBlocks;

    /// @notice The shortest voting period that governance can ever set.
    uint48 public immutable minVotingPeriodBlocks;

    /// @notice What new proposals get.
    Settings public settings;

    /// @notice The id of the latest proposal; the first has 1.
    uint256 public proposalCount;

    /// @notice Whether an account has voted on a proposal.
    mapping(uint256 id => mapping(address voter => bool)) public hasVoted;

    mapping(uint256 id => Proposal proposal) private _proposals;

    /// @notice A proposal was made.
    event ProposalCreated(uint256 indexed id, address indexed proposer, uint256 startBlock, uint256 endBlock, string description);

    /// @notice A vote was cast.
    event VoteCast(uint256 indexed id, address indexed voter, Support support, uint256 votes);

    /// @notice A proposal went to the timelock.
    event ProposalQueued(uint256 indexed id, uint256 readyAt);

    /// @notice A proposal ran.
    event ProposalExecuted(uint256 indexed id);

    /// @notice A proposal was withdrawn.
    event ProposalCanceled(uint256 indexed id);

    /// @notice The settings changed.
    event SettingsSet(Settings settings);

    /// @notice The caller lacks the role.
    error Unauthorized(address caller);

    /// @notice A time is under its minimum, the period is 0, or the quorum is over the whole supply.
    error InvalidSettings();

    /// @notice There is no call, or the lists differ in length.
    error InvalidCalls();

    /// @notice The caller had too few votes in the block before.
    error BelowThreshold(uint256 votes, uint256 threshold);

    /// @notice There is no such proposal.
    error UnknownProposal(uint256 id);

    /// @notice The proposal is not at the stage for this.
    error WrongState(State state);

    /// @notice The caller has voted already.
    error AlreadyVoted();

    modifier inState(uint256 id, State expected) {
        require(state(id) == expected, WrongState(state(id)));
        _;
    }

    /// @notice Creates the governor, which then needs the timelock's proposer and executor roles.
    constructor(IVotes token_, Timelock timelock_, Settings memory settings_, uint48 minDelayBlocks, uint48 minPeriodBlocks) {
        (token, timelock, minVotingDelayBlocks, minVotingPeriodBlocks) = (token_, timelock_, minDelayBlocks, minPeriodBlocks);
        _store(settings_);
    }

    /// @notice Changes the settings of later proposals. Only a passed proposal can.
    function setSettings(Settings calldata settings_) external {
        require(msg.sender == address(timelock), Unauthorized(msg.sender));
        _store(settings_);
    }

    /// @notice Makes a proposal. The caller's votes are those of the block before, so a flash loan does not help.
    function propose(
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        string memory description
    ) external returns (uint256 id) {
        require(targets.length > 0 && targets.length == values.length && targets.length == calldatas.length, InvalidCalls());
        uint256 votes = token.getPastVotes(msg.sender, block.number - 1);
        require(votes >= settings.proposalThreshold, BelowThreshold(votes, settings.proposalThreshold));

        Proposal storage proposal = _proposals[id = ++proposalCount];
        (proposal.proposer, proposal.snapshotBlock, proposal.quorumBasisPoints) = (msg.sender, block.number, settings.quorumBasisPoints);
        proposal.startBlock = block.number + settings.votingDelayBlocks;
        proposal.endBlock = proposal.startBlock + settings.votingPeriodBlocks;
        (proposal.targets, proposal.values, proposal.calldatas) = (targets, values, calldatas);
        emit ProposalCreated(id, msg.sender, proposal.startBlock, proposal.endBlock, description);
    }

    /// @notice Votes with all that was delegated to the caller at the snapshot.
    function castVote(uint256 id, Support support) external inState(id, State.Active) returns (uint256 votes) {
        require(!hasVoted[id][msg.sender], AlreadyVoted());
        hasVoted[id][msg.sender] = true;
        votes = token.getPastVotes(msg.sender, _proposals[id].snapshotBlock);
        _proposals[id].tallies[uint256(support)] += votes;
        emit VoteCast(id, msg.sender, support, votes);
    }

    /// @notice Withdraws a proposal before its vote opens. Proposer only.
    function cancel(uint256 id) external inState(id, State.Pending) {
        require(msg.sender == _proposals[id].proposer, Unauthorized(msg.sender));
        _proposals[id].isCanceled = true;
        emit ProposalCanceled(id);
    }

    /// @notice Hands a passed proposal to the timelock. Open to all.
    function queue(uint256 id) external inState(id, State.Succeeded) {
        Proposal storage proposal = _proposals[id];
        uint256 delay = timelock.getMinDelay();
        timelock.scheduleBatch(proposal.targets, proposal.values, proposal.calldatas, 0, bytes32(id), delay);
        emit ProposalQueued(id, block.timestamp + delay);
    }

    /// @notice Runs a queued proposal whose delay has passed. Open to all.
    function execute(uint256 id) external payable inState(id, State.Queued) {
        Proposal storage proposal = _proposals[id];
        timelock.executeBatch{value: msg.value}(proposal.targets, proposal.values, proposal.calldatas, 0, bytes32(id));
        emit ProposalExecuted(id);
    }

    /// @notice Reads a proposal.
    function getProposal(uint256 id) external view returns (Proposal memory) {
        return _known(id);
    }

    /// @notice Reads the votes for, with the abstentions, that a proposal needs. It reverts in the proposal's own block.
    function quorum(uint256 id) public view returns (uint256 votes) {
        Proposal storage proposal = _known(id);
        return (token.getPastTotalSupply(proposal.snapshotBlock) * proposal.quorumBasisPoints) / ALL_BASIS_POINTS;
    }

    /// @notice Reads a proposal's stage.
    function state(uint256 id) public view returns (State) {
        Proposal storage proposal = _known(id);
        if (proposal.isCanceled) return State.Canceled;
        if (block.number <= proposal.startBlock) return State.Pending;
        if (block.number <= proposal.endBlock) return State.Active;

        uint256 inFavour = proposal.tallies[uint256(Support.For)];
        bool hasQuorum = inFavour + proposal.tallies[uint256(Support.Abstain)] >= quorum(id);
        if (!hasQuorum || inFavour <= proposal.tallies[uint256(Support.Against)]) return State.Defeated;

        bytes32 operation = timelock.hashOperationBatch(proposal.targets, proposal.values, proposal.calldatas, 0, bytes32(id));
        return timelock.isOperationDone(operation) ? State.Executed : timelock.isOperation(operation) ? State.Queued : State.Succeeded;
    }

    function _store(Settings memory given) private {
        require(
            given.votingDelayBlocks >= minVotingDelayBlocks
                && given.votingPeriodBlocks >= minVotingPeriodBlocks
                && given.votingPeriodBlocks > 0
                && given.quorumBasisPoints <= ALL_BASIS_POINTS,
            InvalidSettings()
        );
        settings = given;
        emit SettingsSet(given);
    }

    function _known(uint256 id) private view returns (Proposal storage) {
        require(id > 0 && id <= proposalCount, UnknownProposal(id));
        return _proposals[id];
    }
}
