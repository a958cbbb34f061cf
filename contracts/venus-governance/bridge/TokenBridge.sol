// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {Message, MessageInbox} from "../messaging/MessageInbox.sol";
import {MessagingApp} from "../messaging/MessagingApp.sol";
import {BridgeLimits} from "./BridgeLimits.sol";
import {BridgeSending} from "./BridgeSending.sol";
import {IBridgedTokenReceiver} from "./IBridgedTokenReceiver.sol";

/// @title What both ends of the bridge share
/// @notice An arrival that is refused waits for anyone's retry.
abstract contract TokenBridge is BridgeSending, MessageInbox {
    // A packet is its type, the recipient and the amount; one with a call goes on with the sender, the gas and the payload.
    uint256 private constant RECIPIENT_AT = 13;
    uint256 private constant AMOUNT_AT = 33;
    uint256 private constant SENDER_AT = 41;
    uint256 private constant GAS_AT = 73;
    uint256 private constant PAYLOAD_AT = 81;

    /// @notice Whether the tokens of a transfer with a call have arrived at the bridge.
    mapping(uint16 srcChainId => mapping(bytes path => mapping(uint64 nonce => bool))) public creditedPackets;

    /// @notice Tokens arrived.
    event ReceiveFromChain(uint16 indexed _srcChainId, address indexed _to, uint256 _amount);
    /// @notice A recipient's call went through.
    event CallOFTReceivedSuccess(uint16 indexed _srcChainId, bytes _srcAddress, uint64 _nonce, bytes32 _hash);
    /// @notice A call's recipient has no code, so the tokens stay at the bridge.
    event NonContractAddress(address _address);
    /// @notice A failed message was given up.
    event DropFailedMessage(uint16 srcChainId, bytes indexed srcAddress, uint64 nonce);
    /// @notice A path was removed.
    event TrustedRemoteRemoved(uint16 chainId);
    /// @notice Tokens were swept.
    event SweepToken(address indexed token, address indexed to, uint256 sweepAmount);

    error InsufficientBalance(uint256 sweepAmount, uint256 balance);

    constructor(address token_, uint8 sharedDecimals_, address endpoint, address oracle_) MessagingApp(endpoint) BridgeLimits(token_, oracle_) BridgeSending(sharedDecimals_) {}

    /// @notice Handles a failed arrival again. Open to all.
    function retryMessage(uint16 srcChainId, bytes calldata srcAddress, uint64 nonce, bytes calldata payload) external payable {
        _checkTrusted(srcChainId, srcAddress);
        _retry(Message(srcChainId, srcAddress, nonce, payload));
    }

    /// @notice Pays a recipient and calls it, in a frame of its own. Only this contract calls it.
    function callOnOFTReceived(
        uint16 srcChainId, bytes memory srcAddress, uint64 nonce, bytes32 from, address to, uint256 amount, bytes memory payload, uint256 gasForCall
    ) external {
        require(msg.sender == address(this), "OFTCore: caller must be OFTCore");
        amount = _move(address(this), to, amount);
        emit ReceiveFromChain(srcChainId, to, amount);
        IBridgedTokenReceiver(to).onOFTReceived{gas: gasForCall}(srcChainId, srcAddress, nonce, from, amount, payload);
    }

    /// @notice Gives a failed arrival up. Owner only.
    function dropFailedMessage(uint16 srcChainId, bytes calldata srcAddress, uint64 nonce) external onlyOwner {
        delete failedMessages[srcChainId][srcAddress][nonce];
        emit DropFailedMessage(srcChainId, srcAddress, nonce);
    }

    /// @notice Forgets the bridge on a chain. Owner only.
    function removeTrustedRemote(uint16 remoteChainId) external onlyOwner {
        delete trustedRemoteLookup[remoteChainId];
        emit TrustedRemoteRemoved(remoteChainId);
    }

    /// @notice Sends any token away, locked XVS included. Owner only.
    function sweepToken(IERC20 token_, address to, uint256 amount) external onlyOwner {
        uint256 held = token_.balanceOf(address(this));
        require(amount <= held, InsufficientBalance(amount, held));
        emit SweepToken(address(token_), to, amount);
        SafeERC20.safeTransfer(token_, to, amount);
    }

    /// @notice ERC-165, with LayerZero's OFT version 2.
    function supportsInterface(bytes4 interfaceId) external pure returns (bool) {
        return interfaceId == this.sendFrom.selector ^ this.sendAndCall.selector || interfaceId == type(IERC165).interfaceId;
    }

    /// Releases or mints, and gives what the recipient got.
    function _credit(address to, uint256 amount) internal virtual returns (uint256);

    /// Gives what arrived.
    function _move(address from, address to, uint256 amount) internal whenNotPaused returns (uint256) {
        uint256 before = IERC20(token).balanceOf(to);
        if (from == address(this)) SafeERC20.safeTransfer(IERC20(token), to, amount);
        else SafeERC20.safeTransferFrom(IERC20(token), from, to, amount);
        return IERC20(token).balanceOf(to) - before;
    }

    function _tryHandling(Message memory message) internal override {
        _attemptOrReport(message, _handlingOf(message));
    }

    function _handle(Message memory message) internal override {
        bytes memory packet = message.payload;
        require(packet.length != 0, "toUint8_outOfBounds");
        require(uint8(packet[0]) <= PT_SEND_AND_CALL, "OFTCore: unknown packet type");
        bool hasCall = uint8(packet[0]) == PT_SEND_AND_CALL;
        require(hasCall || packet.length == SENDER_AT, "OFTCore: invalid payload");
        require(packet.length >= AMOUNT_AT, "toAddress_outOfBounds");
        require(packet.length >= SENDER_AT, "toUint64_outOfBounds");
        require(!hasCall || packet.length >= PAYLOAD_AT, packet.length < GAS_AT ? "toBytes32_outOfBounds" : "toUint64_outOfBounds");

        address to = address(bytes20(Bytes.slice(packet, RECIPIENT_AT, AMOUNT_AT)));
        uint256 amount = uint64(bytes8(Bytes.slice(packet, AMOUNT_AT, SENDER_AT))) * _sharedUnit;
        if (hasCall) return _handleCall(message, to, amount);
        if (to == address(0)) to = address(0xdead);
        emit ReceiveFromChain(message.srcChainId, to, _admit(message.srcChainId, to, amount));
    }

    function _handleCall(Message memory message, address to, uint256 amount) private {
        // A retry must not credit twice, and may use all its gas.
        bool isRetry = creditedPackets[message.srcChainId][message.path][message.nonce];
        if (!isRetry) {
            amount = _admit(message.srcChainId, address(this), amount);
            creditedPackets[message.srcChainId][message.path][message.nonce] = true;
        }

        if (to.code.length == 0) emit NonContractAddress(to);
        else if (_attemptOrReport(message, _callOf(message, to, amount, isRetry))) {
            emit CallOFTReceivedSuccess(message.srcChainId, message.path, message.nonce, keccak256(message.payload));
        }
    }

    function _admit(uint16 srcChainId, address to, uint256 amount) private whenNotPaused returns (uint256) {
        _countArrival(to, srcChainId, amount);
        return _credit(to, amount);
    }

    function _attemptOrReport(Message memory message, bytes memory data) private returns (bool) {
        (bool success, bytes memory reason) = _attempt(message, data, gasleft());
        if (!success) emit MessageFailed(message.srcChainId, message.path, message.nonce, message.payload, reason);
        return success;
    }

    function _callOf(Message memory message, address to, uint256 amount, bool isRetry) private view returns (bytes memory) {
        uint256 gasForCall = isRetry ? gasleft() : uint64(bytes8(Bytes.slice(message.payload, GAS_AT, PAYLOAD_AT)));
        bytes32 from = bytes32(Bytes.slice(message.payload, SENDER_AT, GAS_AT));
        bytes memory payload = Bytes.slice(message.payload, PAYLOAD_AT);
        return abi.encodeWithSelector(this.callOnOFTReceived.selector, message.srcChainId, message.path, message.nonce, from, to, amount, payload, gasForCall);
    }
}
