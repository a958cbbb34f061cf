// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {CommandLists, Commands} from "../governor/Commands.sol";
import {DailyWindow} from "../messaging/DailyWindow.sol";
import {ProposalSenderSettings} from "./ProposalSenderSettings.sol";

// The endpoint's send is no transfer of coins, and has no result.
// solhint-disable check-send-result, reentrancy

/// @title Sends a VIP's commands to a remote chain
/// @notice A failed check reverts. If only the endpoint refuses, the message and its fee are kept for a retry.
contract OmnichainProposalSender is ProposalSenderSettings, TextGuard {
    /// @notice The latest remote proposal, over all chains.
    uint256 public proposalCount;
    /// @notice The hash of a message that the endpoint refused.
    mapping(uint256 proposalId => bytes32) public storedExecutionHashes;
    /// @notice The commands of a chain's current day.
    mapping(uint16 chainId => uint256) public chainIdToLast24HourCommandsSent;
    /// @notice When that day began.
    mapping(uint16 chainId => uint256) public chainIdToLast24HourWindowStart;
    /// @notice When a chain was last sent a proposal.
    mapping(uint16 chainId => uint256) public chainIdToLastProposalSentTimestamp;

    /// @notice A proposal left.
    event ExecuteRemoteProposal(uint16 indexed remoteChainId, uint256 proposalId, bytes payload);
    /// @notice The endpoint refused a proposal.
    event StorePayload(uint256 indexed proposalId, uint16 indexed remoteChainId, bytes payload, bytes adapterParams, uint256 value, bytes reason);
    /// @notice A kept message was retried or given up.
    event ClearPayload(uint256 indexed proposalId, bytes32 executionHash);
    /// @notice A kept fee was paid out.
    event FallbackWithdraw(address indexed receiver, uint256 value);

    /// @notice Makes the deployer the owner.
    constructor(address lzEndpoint, address accessControlManager_) ProposalSenderSettings(lzEndpoint, accessControlManager_) {}

    /// @notice Sends commands; the value is the endpoint's fee. Guarded.
    /// @param payload The encoded targets, values, signatures, calldatas and route.
    function execute(uint16 remoteChainId, bytes memory payload, bytes memory adapterParams, address zroPaymentAddress) external payable whenNotPaused {
        _checkAllowed("execute(uint16,bytes,bytes,address)");
        _check(msg.value != 0, "value cannot be zero");
        _check(payload.length != 0, "empty payload");
        bytes memory path = _pathTo(remoteChainId);
        _count(remoteChainId, payload);

        uint256 id = ++proposalCount;
        payload = abi.encode(payload, id);
        try LZ_ENDPOINT.send{value: msg.value}(remoteChainId, path, payload, payable(msg.sender), zroPaymentAddress, adapterParams) {
            emit ExecuteRemoteProposal(remoteChainId, id, payload);
        } catch (bytes memory reason) {
            storedExecutionHashes[id] = keccak256(abi.encode(remoteChainId, payload, adapterParams, msg.value));
            emit StorePayload(id, remoteChainId, payload, adapterParams, msg.value, reason);
        }
    }

    /// @notice Sends a kept message, as StorePayload gave it, with any value added to its fee. It counts against the limit again. Guarded.
    function retryExecute(
        uint256 proposalId, uint16 remoteChainId, bytes memory payload, bytes memory adapterParams, address zroPaymentAddress, uint256 originalValue
    ) external payable whenNotPaused nonReentrant {
        _checkAllowed("retryExecute(uint256,uint16,bytes,bytes,address,uint256)");
        bytes memory path = _pathTo(remoteChainId);
        _check(storedExecutionHashes[proposalId] != 0, "no stored payload");
        _check(payload.length != 0, "empty payload");
        _count(remoteChainId, abi.decode(payload, (bytes)));
        emit ClearPayload(proposalId, _take(proposalId, abi.encode(remoteChainId, payload, adapterParams, originalValue)));
        originalValue += msg.value;
        LZ_ENDPOINT.send{value: originalValue}(remoteChainId, path, payload, payable(msg.sender), zroPaymentAddress, adapterParams);
    }

    /// @notice Gives a kept message up, and pays its fee out. Owner only.
    function fallbackWithdraw(
        address to, uint256 proposalId, uint16 remoteChainId, bytes memory payload, bytes memory adapterParams, uint256 originalValue
    ) external onlyOwner nonReentrant {
        Checks.nonzero(to);
        _check(originalValue != 0, "invalid native amount");
        _check(payload.length != 0, "empty payload");
        _check(storedExecutionHashes[proposalId] != 0, "no stored payload");
        emit FallbackWithdraw(to, originalValue);
        emit ClearPayload(proposalId, _take(proposalId, abi.encode(remoteChainId, payload, adapterParams, originalValue)));
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, ) = to.call{value: originalValue}("");
        require(success, "Call failed");
    }

    /// @notice The endpoint's fee for a message.
    function estimateFees(uint16 remoteChainId, bytes memory payload, bool useZro, bytes memory adapterParams) external view returns (uint256 nativeFee, uint256 zroFee) {
        return LZ_ENDPOINT.estimateFees(remoteChainId, address(this), payload, useZro, adapterParams);
    }

    function _take(uint256 proposalId, bytes memory execution) private returns (bytes32 stored) {
        stored = storedExecutionHashes[proposalId];
        _check(keccak256(execution) == stored, "invalid execution params");
        delete storedExecutionHashes[proposalId];
    }

    function _count(uint16 chainId, bytes memory payload) private {
        (Commands memory list, ) = CommandLists.decode(payload);
        _check(list.isEven(), "proposal function information arity mismatch");
        (uint256 start, uint256 sent) = DailyWindow.add(chainIdToLast24HourWindowStart[chainId], chainIdToLast24HourCommandsSent[chainId], list.targets.length);
        require(sent <= chainIdToMaxDailyLimit[chainId], "Daily Transaction Limit Exceeded");
        require(chainIdToLastProposalSentTimestamp[chainId] != block.timestamp, "Multiple bridging in a proposal");
        (chainIdToLast24HourWindowStart[chainId], chainIdToLast24HourCommandsSent[chainId]) = (start, sent);
        chainIdToLastProposalSentTimestamp[chainId] = block.timestamp;
    }

    function _pathTo(uint16 chainId) private view returns (bytes memory path) {
        path = trustedRemoteLookup[chainId];
        _check(path.length != 0, "destination chain is not a trusted source");
    }
}
