// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {IMessageReceiver} from "../../common/messaging/IMessageReceiver.sol";
import {MessagingApp} from "./MessagingApp.sol";

struct Message {
    uint16 srcChainId;
    bytes path;
    uint64 nonce;
    bytes payload;
}

/// @title A receiver whose refusals do not block the path
/// @notice It keeps the hash of a message that failed, for a retry.
abstract contract MessageInbox is IMessageReceiver, MessagingApp {
    uint256 private constant MAX_REASON_BYTES = 150;

    /// @notice The hash of a failed message's payload.
    mapping(uint16 srcChainId => mapping(bytes path => mapping(uint64 nonce => bytes32))) public failedMessages;

    /// @notice A message failed, and waits for a retry.
    event MessageFailed(uint16 _srcChainId, bytes _srcAddress, uint64 _nonce, bytes _payload, bytes _reason);
    /// @notice A retry went through.
    event RetryMessageSuccess(uint16 _srcChainId, bytes _srcAddress, uint64 _nonce, bytes32 _payloadHash);

    /// @inheritdoc IMessageReceiver
    function lzReceive(uint16 srcChainId_, bytes calldata path, uint64 nonce, bytes calldata payload) external {
        require(msg.sender == address(lzEndpoint), "LzApp: invalid endpoint caller");
        _checkTrusted(srcChainId_, path);
        _tryHandling(Message(srcChainId_, path, nonce, payload));
    }

    /// @notice Handles a message in a frame of its own. Only this contract calls it.
    function nonblockingLzReceive(uint16 srcChainId_, bytes calldata path, uint64 nonce, bytes calldata payload) external {
        require(msg.sender == address(this), "NonblockingLzApp: caller must be LzApp");
        _handle(Message(srcChainId_, path, nonce, payload));
    }

    function _tryHandling(Message memory message) internal virtual;

    function _handle(Message memory message) internal virtual;

    function _retry(Message memory message) internal {
        bytes32 stored = failedMessages[message.srcChainId][message.path][message.nonce];
        require(stored != 0, "NonblockingLzApp: no stored message");
        require(stored == keccak256(message.payload), "NonblockingLzApp: invalid payload");
        delete failedMessages[message.srcChainId][message.path][message.nonce];
        _handle(message);
        emit RetryMessageSuccess(message.srcChainId, message.path, message.nonce, stored);
    }

    /// Calls this contract, and keeps the message if that fails.
    function _attempt(Message memory message, bytes memory data, uint256 gasLimit) internal returns (bool success, bytes memory reason) {
        // solhint-disable-next-line avoid-low-level-calls
        (success, reason) = address(this).call{gas: gasLimit}(data);
        if (!success) failedMessages[message.srcChainId][message.path][message.nonce] = keccak256(message.payload);
        reason = Bytes.slice(reason, 0, MAX_REASON_BYTES);
    }

    function _handlingOf(Message memory message) internal view returns (bytes memory) {
        return abi.encodeCall(this.nonblockingLzReceive, (message.srcChainId, message.path, message.nonce, message.payload));
    }

    function _checkTrusted(uint16 srcChainId_, bytes calldata path) internal view {
        require(path.length != 0 && isTrustedRemote(srcChainId_, path), "LzApp: invalid source sending contract");
    }
}
