// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {BridgeLimits} from "./BridgeLimits.sol";

/// @title The sending half of a bridge
/// @notice Amounts travel in shared decimals, so what lies below them stays with the sender.
abstract contract BridgeSending is BridgeLimits {
    struct LzCallParams {
        address payable refundAddress;
        address zroPaymentAddress;
        bytes adapterParams;
    }

    /// @notice The gas that a plain transfer needs beyond the least.
    uint256 public constant NO_EXTRA_GAS = 0;
    /// @notice The packet type of a plain transfer.
    uint8 public constant PT_SEND = 0;
    /// @notice The packet type of a transfer with a call.
    uint8 public constant PT_SEND_AND_CALL = 1;

    /// @notice The decimals of an amount in a message.
    uint8 public immutable sharedDecimals;
    uint256 internal immutable _sharedUnit;

    /// @notice Whether `sendAndCall` is open.
    bool public sendAndCallEnabled;

    /// @notice Tokens left.
    event SendToChain(uint16 indexed _dstChainId, address indexed _from, bytes32 indexed _toAddress, uint256 _amount);
    /// @notice `sendAndCall` was opened or closed.
    event UpdateSendAndCallEnabled(bool indexed enabled);

    constructor(uint8 sharedDecimals_) {
        uint8 decimals = IERC20Metadata(token).decimals();
        require(sharedDecimals_ <= decimals, "ProxyOFT: sharedDecimals must be <= decimals");
        (sharedDecimals, _sharedUnit) = (sharedDecimals_, 10 ** (decimals - sharedDecimals_));
    }

    /// @notice Sends the caller's tokens; the value is the endpoint's fee.
    function sendFrom(address from, uint16 dstChainId, bytes32 toAddress, uint256 amount, LzCallParams memory callParams) external payable {
        _checkGas(dstChainId, PT_SEND, callParams.adapterParams, NO_EXTRA_GAS);
        amount = _take(from, dstChainId, amount);
        _dispatch(dstChainId, _transferPacket(toAddress, amount), callParams);
        emit SendToChain(dstChainId, from, toAddress, amount);
    }

    /// @notice Sends the caller's tokens to a contract, which is then called.
    function sendAndCall(
        address from, uint16 dstChainId, bytes32 toAddress, uint256 amount, bytes memory payload, uint64 dstGasForCall, LzCallParams memory callParams
    ) external payable {
        require(sendAndCallEnabled, "sendAndCall is disabled");
        _checkGas(dstChainId, PT_SEND_AND_CALL, callParams.adapterParams, dstGasForCall);
        amount = _take(from, dstChainId, amount);
        _dispatch(dstChainId, _callPacket(toAddress, amount, payload, dstGasForCall), callParams);
        emit SendToChain(dstChainId, from, toAddress, amount);
    }

    /// @notice Opens or closes `sendAndCall`. Owner only.
    function updateSendAndCallEnabled(bool enabled) external onlyOwner {
        sendAndCallEnabled = enabled;
        emit UpdateSendAndCallEnabled(enabled);
    }

    /// @notice The endpoint's fee for `sendFrom`.
    function estimateSendFee(uint16 dstChainId, bytes32 toAddress, uint256 amount, bool useZro, bytes memory adapterParams) external view returns (uint256 nativeFee, uint256 zroFee) {
        return _fee(dstChainId, _transferPacket(toAddress, amount), useZro, adapterParams);
    }

    /// @notice The endpoint's fee for `sendAndCall`.
    function estimateSendAndCallFee(
        uint16 dstChainId, bytes32 toAddress, uint256 amount, bytes memory payload, uint64 dstGasForCall, bool useZro, bytes memory adapterParams
    ) external view returns (uint256 nativeFee, uint256 zroFee) {
        return _fee(dstChainId, _callPacket(toAddress, amount, payload, dstGasForCall), useZro, adapterParams);
    }

    /// Locks or burns, and gives what really left the sender.
    function _debit(address from, uint256 amount) internal virtual returns (uint256);

    function _withoutDust(uint256 amount) internal view returns (uint256) {
        return amount - (amount % _sharedUnit);
    }

    function _take(address from, uint16 dstChainId, uint256 amount) private whenNotPaused returns (uint256 taken) {
        require(from == msg.sender, "ProxyOFT: owner is not send caller");
        _countSending(from, dstChainId, _withoutDust(amount));
        taken = _debit(from, _withoutDust(amount));
        require(taken != 0, "OFTCore: amount too small");
    }

    function _dispatch(uint16 dstChainId, bytes memory packet, LzCallParams memory callParams) private {
        bytes memory path = trustedRemoteLookup[dstChainId];
        uint256 limit = payloadSizeLimitLookup[dstChainId];
        require(path.length != 0, "LzApp: destination chain is not a trusted source");
        require(packet.length <= (limit == 0 ? DEFAULT_PAYLOAD_SIZE_LIMIT : limit), "LzApp: payload size is too large");
        // solhint-disable-next-line check-send-result
        lzEndpoint.send{value: msg.value}(dstChainId, path, packet, callParams.refundAddress, callParams.zroPaymentAddress, callParams.adapterParams);
    }

    function _checkGas(uint16 dstChainId, uint8 packetType, bytes memory adapterParams, uint256 extraGas) private view {
        require(adapterParams.length >= 34, "LzApp: invalid adapterParams");
        uint256 least = minDstGasLookup[dstChainId][packetType];
        require(least != 0, "LzApp: minGasLimit not set");
        require(uint256(bytes32(Bytes.slice(adapterParams, 2, 34))) >= least + extraGas, "LzApp: gas limit is too low");
    }

    function _fee(uint16 dstChainId, bytes memory packet, bool useZro, bytes memory adapterParams) private view returns (uint256, uint256) {
        return lzEndpoint.estimateFees(dstChainId, address(this), packet, useZro, adapterParams);
    }

    function _transferPacket(bytes32 to, uint256 amount) private view returns (bytes memory) {
        return abi.encodePacked(PT_SEND, to, _shared(amount));
    }

    function _callPacket(bytes32 to, uint256 amount, bytes memory payload, uint64 gasForCall) private view returns (bytes memory) {
        return abi.encodePacked(PT_SEND_AND_CALL, to, _shared(amount), uint256(uint160(msg.sender)), gasForCall, payload);
    }

    function _shared(uint256 amount) private view returns (uint64) {
        require(amount / _sharedUnit <= type(uint64).max, "OFTCore: amountSD overflow");
        return uint64(amount / _sharedUnit);
    }
}
