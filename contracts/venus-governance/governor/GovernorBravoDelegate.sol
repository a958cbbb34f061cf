// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Commands} from "./Commands.sol";
import {GovernorBallots} from "./GovernorBallots.sol";

/// @title Venus's governor
/// @notice Runs behind a GovernorBravoDelegator; use this ABI at its address.
contract GovernorBravoDelegate is GovernorBallots {
    enum Route { Normal, FastTrack, Critical }

    /// @notice An account's latest proposal.
    mapping(address proposer => uint256) public latestProposalIds;

    mapping(uint256 proposalId => Commands) private _commands;

    /// @notice A proposal was made. Voting opens after the start block.
    event ProposalCreated(
        uint256 id, address proposer, address[] targets, uint256[] values, string[] signatures, bytes[] calldatas,
        uint256 startBlock, uint256 endBlock, string description, uint8 proposalType
    );
    /// @notice A proposal entered its timelock.
    event ProposalQueued(uint256 id, uint256 eta);
    /// @notice A proposal ran.
    event ProposalExecuted(uint256 id);
    /// @notice A proposal was withdrawn.
    event ProposalCanceled(uint256 id);

    /// @notice Makes a proposal. The caller's votes a block ago must reach the route's threshold.
    function propose(
        address[] memory targets, uint256[] memory values, string[] memory signatures, bytes[] memory calldatas, string memory description, Route proposalType
    ) external returns (uint256 proposalId) {
        Commands memory list = Commands(targets, values, signatures, calldatas);
        _checkProposal(list, uint8(proposalType));
        latestProposalIds[msg.sender] = proposalId = ++proposalCount;
        _commands[proposalId] = list;
        _open(proposalId, uint8(proposalType));
        _announce(proposals[proposalId], list, description);
    }

    /// @notice Puts a proposal that has succeeded into its route's timelock. Open to all.
    function queue(uint256 proposalId) external {
        _check(state(proposalId) == Stage.Succeeded, ":queue: proposal can only be queued if it is succeeded");
        Vip storage vip = proposals[proposalId];
        vip.eta = block.timestamp + proposalTimelocks[vip.proposalType].delay();
        _commands[proposalId].queue(
            proposalTimelocks[vip.proposalType], vip.eta, "GovernorBravo::queueOrRevertInternal: identical proposal action already queued at eta"
        );
        emit ProposalQueued(proposalId, vip.eta);
    }

    /// @notice Runs a queued proposal whose delay has passed. Open to all.
    function execute(uint256 proposalId) external {
        _check(state(proposalId) == Stage.Queued, ":execute: proposal can only be executed if it is queued");
        Vip storage vip = proposals[proposalId];
        vip.executed = true;
        _commands[proposalId].execute(proposalTimelocks[vip.proposalType], vip.eta);
        emit ProposalExecuted(proposalId);
    }

    /// @notice Withdraws a proposal. The guardian and its author always may; others once the author is below the threshold.
    function cancel(uint256 proposalId) external {
        _check(state(proposalId) != Stage.Executed, ":cancel: cannot cancel executed proposal");
        Vip storage vip = proposals[proposalId];
        _check(msg.sender == guardian || msg.sender == vip.proposer || !_mayPropose(vip.proposer, vip.proposalType), ":cancel: proposer above threshold");
        vip.canceled = true;
        _commands[proposalId].cancel(proposalTimelocks[vip.proposalType], vip.eta);
        emit ProposalCanceled(proposalId);
    }

    /// @notice A proposal's calls.
    function getActions(uint256 proposalId) external view returns (address[] memory targets, uint256[] memory values, string[] memory signatures, bytes[] memory calldatas) {
        Commands storage list = _commands[proposalId];
        return (list.targets, list.values, list.signatures, list.calldatas);
    }

    function _open(uint256 proposalId, uint8 route) private {
        Vip storage vip = proposals[proposalId];
        (vip.id, vip.proposer, vip.proposalType) = (proposalId, msg.sender, route);
        vip.startBlock = block.number + proposalConfigs[route].votingDelay;
        vip.endBlock = vip.startBlock + proposalConfigs[route].votingPeriod;
    }

    function _announce(Vip storage vip, Commands memory list, string memory description) private {
        emit ProposalCreated(vip.id, msg.sender, list.targets, list.values, list.signatures, list.calldatas, vip.startBlock, vip.endBlock, description, vip.proposalType);
    }

    function _checkProposal(Commands memory list, uint8 route) private view {
        _check(initialProposalId != 0, ":propose: Governor Bravo not active");
        _check(_mayPropose(msg.sender, route), ":propose: proposer votes below proposal threshold");
        _check(list.isEven(), ":propose: proposal function information arity mismatch");
        _check(list.targets.length != 0, ":propose: must provide actions");
        _check(list.targets.length <= proposalMaxOperations, ":propose: too many actions");
        if (latestProposalIds[msg.sender] == 0) return;
        Stage last = state(latestProposalIds[msg.sender]);
        _check(last > Stage.Active, string.concat(":propose: one live proposal per proposer, found an already ", last == Stage.Active ? "active" : "pending", " proposal"));
    }

    function _mayPropose(address account, uint8 route) private view returns (bool) {
        return xvsVault.getPriorVotes(account, block.number - 1) >= proposalConfigs[route].proposalThreshold;
    }
}
