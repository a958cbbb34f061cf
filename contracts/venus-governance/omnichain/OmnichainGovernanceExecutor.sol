// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockCore} from "../../common/governance/TimelockCore.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {CommandLists, Commands, ROUTE_COUNT} from "../governor/Commands.sol";
import {DailyWindow} from "../messaging/DailyWindow.sol";
import {Message, MessageInbox} from "../messaging/MessageInbox.sol";
import {MessagingApp} from "../messaging/MessagingApp.sol";

/// @title Runs the governor's commands on a remote chain
/// @notice A proposal is queued as it arrives, in the timelock of its route.
contract OmnichainGovernanceExecutor is MessageInbox, TextGuard {
    enum Stage { Canceled, Queued, Executed }

    struct RemoteProposal {
        uint256 id;
        uint256 eta;
        bool canceled;
        bool executed;
        uint8 proposalType;
    }

    uint256 private constant GAS_TO_KEEP_A_MESSAGE = 30_000;

    /// @notice Who may cancel.
    address public guardian;
    /// @notice The governor's chain.
    uint16 public srcChainId;
    /// @notice The latest proposal to arrive.
    uint256 public lastProposalReceived;
    /// @notice The most commands in a day.
    uint256 public maxDailyReceiveLimit;
    /// @notice The commands of the current day.
    uint256 public last24HourCommandsReceived;
    /// @notice When that day began.
    uint256 public last24HourReceiveWindowStart;
    /// @notice The proposals, by the sender's numbering.
    mapping(uint256 proposalId => RemoteProposal) public proposals;
    /// @notice A route's TimelockV8.
    mapping(uint256 route => TimelockCore) public proposalTimelocks;
    /// @notice Whether a proposal is waiting.
    mapping(uint256 proposalId => bool) public queued;

    mapping(uint256 proposalId => Commands) private _commands;

    /// @notice A proposal arrived.
    event ProposalReceived(uint256 indexed proposalId, address[] targets, uint256[] values, string[] signatures, bytes[] calldatas, uint8 proposalType);
    /// @notice A proposal entered its timelock.
    event ProposalQueued(uint256 indexed id, uint256 eta);
    /// @notice A proposal runs.
    event ProposalExecuted(uint256 indexed id);
    /// @notice A proposal was withdrawn.
    event ProposalCanceled(uint256 indexed id);
    /// @notice A proposal was refused, and waits for the owner's retry.
    event ReceivePayloadFailed(uint16 indexed srcChainId, bytes indexed srcAddress, uint64 nonce, bytes reason);
    /// @notice A route's timelock changed.
    event TimelockAdded(uint8 routeType, address indexed oldTimelock, address indexed newTimelock);
    /// @notice The governor's chain changed.
    event SetSrcChainId(uint16 indexed oldSrcChainId, uint16 indexed newSrcChainId);
    /// @notice A timelock was offered to a new admin.
    event SetTimelockPendingAdmin(address pendingAdmin, uint8 proposalType);
    /// @notice The guardian changed.
    event NewGuardian(address indexed oldGuardian, address indexed newGuardian);
    /// @notice The daily limit changed.
    event SetMaxDailyReceiveLimit(uint256 oldMaxLimit, uint256 newMaxLimit);

    error InvalidProposalId();

    /// @notice Makes the deployer the owner.
    constructor(address endpoint, address guardian_, uint16 srcChainId_) MessagingApp(endpoint) {
        (guardian, srcChainId) = (Checks.nonzero(guardian_), srcChainId_);
    }

    /// @notice Runs a queued proposal whose delay has passed. Open to all.
    function execute(uint256 proposalId) external nonReentrant {
        _check(state(proposalId) == Stage.Queued, "execute: proposal can only be executed if it is queued");
        RemoteProposal storage proposal = proposals[proposalId];
        proposal.executed = true;
        emit ProposalExecuted(proposalId);
        _commands[proposalId].execute(proposalTimelocks[proposal.proposalType], proposal.eta);
        delete queued[proposalId];
    }

    /// @notice Withdraws a queued proposal. Guardian only.
    function cancel(uint256 proposalId) external {
        _check(state(proposalId) == Stage.Queued, "cancel: proposal should be queued and not executed");
        _check(msg.sender == guardian, "cancel: sender must be guardian");
        RemoteProposal storage proposal = proposals[proposalId];
        proposal.canceled = true;
        delete queued[proposalId];
        emit ProposalCanceled(proposalId);
        _commands[proposalId].cancel(proposalTimelocks[proposal.proposalType], proposal.eta);
    }

    /// @notice Handles a refused proposal again. Owner only.
    function retryMessage(uint16 srcChainId_, bytes calldata srcAddress, uint64 nonce, bytes calldata payload) external payable onlyOwner nonReentrant {
        _check(isTrustedRemote(srcChainId_, srcAddress), "retryMessage: not a trusted remote");
        _retry(Message(srcChainId_, srcAddress, nonce, payload));
    }

    /// @notice Names the three timelocks. Owner only.
    function addTimelocks(TimelockCore[] calldata timelocks) external onlyOwner {
        _check(timelocks.length == ROUTE_COUNT, "addTimelocks:number of timelocks should match the number of governance routes");
        for (uint8 route = 0; route < ROUTE_COUNT; ++route) {
            emit TimelockAdded(route, address(proposalTimelocks[route]), Checks.nonzero(address(timelocks[route])));
            proposalTimelocks[route] = timelocks[route];
        }
    }

    /// @notice Offers a timelock to a new admin. Owner only.
    function setTimelockPendingAdmin(address pendingAdmin, uint8 proposalType) external onlyOwner {
        _check(proposalType < ROUTE_COUNT, "setTimelockPendingAdmin: invalid proposal type");
        proposalTimelocks[proposalType].setPendingAdmin(pendingAdmin);
        emit SetTimelockPendingAdmin(pendingAdmin, proposalType);
    }

    /// @notice Changes the guardian. Owner or guardian only.
    function setGuardian(address newGuardian) external {
        _check(msg.sender == guardian || msg.sender == owner, "setGuardian: owner or guardian only");
        emit NewGuardian(guardian, Checks.nonzero(newGuardian));
        guardian = newGuardian;
    }

    /// @notice Changes the governor's chain. Owner only.
    function setSrcChainId(uint16 srcChainId_) external onlyOwner {
        emit SetSrcChainId(srcChainId, srcChainId_);
        srcChainId = srcChainId_;
    }

    /// @notice Changes the daily limit. Owner only.
    function setMaxDailyReceiveLimit(uint256 limit) external onlyOwner {
        emit SetMaxDailyReceiveLimit(maxDailyReceiveLimit, limit);
        maxDailyReceiveLimit = limit;
    }

    /// @notice 0 canceled, 1 queued, 2 executed. One that is past its grace period stays queued.
    function state(uint256 proposalId) public view returns (Stage) {
        if (proposals[proposalId].canceled) return Stage.Canceled;
        if (proposals[proposalId].executed) return Stage.Executed;
        require(queued[proposalId], InvalidProposalId());
        return Stage.Queued;
    }

    function _tryHandling(Message memory message) internal override {
        _check(message.srcChainId == srcChainId, "_blockingLzReceive: invalid source chain id");
        (bool success, bytes memory reason) = _attempt(message, _handlingOf(message), gasleft() - GAS_TO_KEEP_A_MESSAGE);
        if (!success) emit ReceivePayloadFailed(message.srcChainId, message.path, message.nonce, reason);
    }

    function _handle(Message memory message) internal override whenNotPaused {
        (bytes memory payload, uint256 id) = abi.decode(message.payload, (bytes, uint256));
        (Commands memory list, uint8 route) = CommandLists.decode(payload);
        _check(proposals[id].id == 0, "_nonblockingLzReceive: duplicate proposal");
        _check(list.isEven(), "_nonblockingLzReceive: proposal function information arity mismatch");
        _check(route < ROUTE_COUNT, "_nonblockingLzReceive: invalid proposal type");
        (last24HourReceiveWindowStart, last24HourCommandsReceived) = DailyWindow.add(last24HourReceiveWindowStart, last24HourCommandsReceived, list.targets.length);
        require(last24HourCommandsReceived <= maxDailyReceiveLimit, "Daily Transaction Limit Exceeded");

        _commands[id] = list;
        (lastProposalReceived, queued[id]) = (id, true);
        emit ProposalReceived(id, list.targets, list.values, list.signatures, list.calldatas, route);
        uint256 eta = block.timestamp + proposalTimelocks[route].delay();
        proposals[id] = RemoteProposal(id, eta, false, false, route);
        emit ProposalQueued(id, eta);
        list.queue(proposalTimelocks[route], eta, "OmnichainGovernanceExecutor::queueOrRevertInternal: identical proposal action already queued at eta");
    }

    function _check(bool condition, string memory reason) private pure {
        if (!condition) revert(string.concat("OmnichainGovernanceExecutor::", reason));
    }
}
