// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {GovernorBravoVoting} from "./GovernorBravoVoting.sol";
import {ProposalActions} from "./ProposalActions.sol";

/// @title Compound's governor
/// @notice Proposes, queues, runs and cancels. Runs behind a GovernorBravoDelegator; use this ABI at its address.
contract GovernorBravoDelegate is GovernorBravoVoting {
    /// @notice The most calls that one proposal may hold.
    uint256 public constant proposalMaxOperations = 10;

    /// @notice An account's latest proposal.
    mapping(address proposer => uint256 proposalId) public latestProposalIds;

    mapping(uint256 proposalId => ProposalActions actions) private _actions;

    /// @notice A proposal was made.
    /// @param id The proposal.
    /// @param proposer Its author.
    /// @param targets The callees.
    /// @param values The wei for each call.
    /// @param signatures The functions' signatures, or empty ones.
    /// @param calldatas The arguments, or the whole call data.
    /// @param startBlock The block whose votes count; voting opens after it.
    /// @param endBlock The last block of voting.
    /// @param description The author's words.
    event ProposalCreated(
        uint256 id,
        address proposer,
        address[] targets,
        uint256[] values,
        string[] signatures,
        bytes[] calldatas,
        uint256 startBlock,
        uint256 endBlock,
        string description
    );

    /// @notice A proposal entered the Timelock.
    /// @param id The proposal.
    /// @param eta The earliest timestamp at which it can run.
    event ProposalQueued(uint256 id, uint256 eta);

    /// @notice A proposal ran. A call that answered with an error code counts as run.
    /// @param id The proposal.
    event ProposalExecuted(uint256 id);

    /// @notice A proposal was withdrawn.
    /// @param id The proposal.
    event ProposalCanceled(uint256 id);

    // Five calldata arguments of dynamic size would not fit the stack.
    // solhint-disable gas-calldata-parameters
    /// @notice Makes a proposal. The caller's votes a block ago must exceed the threshold, unless it is whitelisted.
    /// @param targets The callees.
    /// @param values The wei for each call.
    /// @param signatures The functions' signatures; an empty one means that the data has the selector.
    /// @param calldatas The arguments, or the whole call data.
    /// @param description Text for the event.
    /// @return proposalId The new proposal.
    function propose(
        address[] memory targets,
        uint256[] memory values,
        string[] memory signatures,
        bytes[] memory calldatas,
        string memory description
    ) external returns (uint256 proposalId) {
        proposalId = _open(ProposalActions(targets, values, signatures, calldatas));
        uint256 startBlock = proposals[proposalId].startBlock;
        uint256 endBlock = proposals[proposalId].endBlock;
        emit ProposalCreated(
            proposalId, msg.sender, targets, values, signatures, calldatas, startBlock, endBlock, description
        );
    }
    // solhint-enable gas-calldata-parameters

    /// @notice Puts a proposal that has succeeded into the Timelock. Open to all.
    /// @param proposalId The proposal.
    function queue(uint256 proposalId) external {
        _check(state(proposalId) == ProposalState.Succeeded, "queue: proposal can only be queued if it is succeeded");
        uint256 eta = block.timestamp + timelock.delay();
        proposals[proposalId].eta = eta;

        ProposalActions memory list = _actions[proposalId];
        for (uint256 i = 0; i < list.targets.length; ++i) {
            bytes32 key = keccak256(
                abi.encode(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], eta)
            );
            _check(
                !timelock.queuedTransactions(key),
                "queueOrRevertInternal: identical proposal action already queued at eta"
            );
            timelock.queueTransaction(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], eta);
        }
        emit ProposalQueued(proposalId, eta);
    }

    /// @notice Runs a queued proposal whose delay has passed. Open to all. The governor pays each call's value.
    /// @param proposalId The proposal.
    function execute(uint256 proposalId) external payable {
        _check(state(proposalId) == ProposalState.Queued, "execute: proposal can only be executed if it is queued");
        proposals[proposalId].executed = true;

        uint256 eta = proposals[proposalId].eta;
        ProposalActions memory list = _actions[proposalId];
        for (uint256 i = 0; i < list.targets.length; ++i) {
            uint256 value = list.values[i];
            timelock.executeTransaction{value: value}(list.targets[i], value, list.signatures[i], list.calldatas[i], eta);
        }
        emit ProposalExecuted(proposalId);
    }

    /// @notice Withdraws a proposal. Its author always may; others only once the author's votes are below the threshold.
    /// @param proposalId A proposal that has not run.
    function cancel(uint256 proposalId) external {
        _check(state(proposalId) != ProposalState.Executed, "cancel: cannot cancel executed proposal");
        Proposal storage proposal = proposals[proposalId];
        if (msg.sender != proposal.proposer) _checkMayCancelFor(proposal.proposer);
        proposal.canceled = true;

        ProposalActions memory list = _actions[proposalId];
        for (uint256 i = 0; i < list.targets.length; ++i) {
            timelock.cancelTransaction(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], proposal.eta);
        }
        emit ProposalCanceled(proposalId);
    }

    /// @notice Reads a proposal's calls.
    /// @param proposalId The proposal.
    /// @return targets The callees.
    /// @return values The wei for each call.
    /// @return signatures The functions' signatures, or empty ones.
    /// @return calldatas The arguments, or the whole call data.
    function getActions(
        uint256 proposalId
    )
        external
        view
        returns (address[] memory targets, uint256[] memory values, string[] memory signatures, bytes[] memory calldatas)
    {
        ProposalActions memory list = _actions[proposalId];
        return (list.targets, list.values, list.signatures, list.calldatas);
    }

    function _open(ProposalActions memory list) private returns (uint256 proposalId) {
        _check(initialProposalId != 0, "propose: Governor Bravo not active");
        _check(
            _votesABlockAgo(msg.sender) > proposalThreshold || isWhitelisted(msg.sender),
            "propose: proposer votes below proposal threshold"
        );
        _checkShape(list);
        _checkNoLiveProposal(msg.sender);

        proposalId = ++proposalCount;
        latestProposalIds[msg.sender] = proposalId;
        _actions[proposalId] = list;

        Proposal storage proposal = proposals[proposalId];
        (proposal.id, proposal.proposer) = (proposalId, msg.sender);
        proposal.startBlock = block.number + votingDelay;
        proposal.endBlock = proposal.startBlock + votingPeriod;
    }

    function _checkNoLiveProposal(address proposer) private view {
        uint256 latestId = latestProposalIds[proposer];
        if (latestId == 0) return;
        ProposalState latest = state(latestId);
        _check(latest != ProposalState.Active, "propose: one live proposal per proposer, found an already active proposal");
        _check(
            latest != ProposalState.Pending,
            "propose: one live proposal per proposer, found an already pending proposal"
        );
    }

    function _checkMayCancelFor(address proposer) private view {
        bool isBelowThreshold = _votesABlockAgo(proposer) < proposalThreshold;
        if (isWhitelisted(proposer)) {
            _check(isBelowThreshold && msg.sender == whitelistGuardian, "cancel: whitelisted proposer");
        } else {
            _check(isBelowThreshold, "cancel: proposer above threshold");
        }
    }

    function _votesABlockAgo(address account) private view returns (uint256) {
        return comp.getPriorVotes(account, block.number - 1);
    }

    function _checkShape(ProposalActions memory list) private pure {
        uint256 count = list.targets.length;
        _check(
            count == list.values.length && count == list.signatures.length && count == list.calldatas.length,
            "propose: proposal function information arity mismatch"
        );
        _check(count != 0, "propose: must provide actions");
        _check(count <= proposalMaxOperations, "propose: too many actions");
    }
}
