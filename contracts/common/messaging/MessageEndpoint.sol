// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {IMessageReceiver} from "./IMessageReceiver.sol";

/// @title A chain's door to other chains, with the interface of LayerZero's version 1
/// @notice Messages leave as events, and a trusted relayer brings them in. A path is the remote contract's address followed by
/// the local one's. Each path's messages arrive in order, and one that reverts blocks the path until it is retried or dropped.
contract MessageEndpoint {
    struct StoredPayload {
        uint64 payloadLength;
        address dstAddress;
        bytes32 payloadHash;
    }

    uint256 private constant DEFAULT_GAS = 200_000;
    uint256 private constant GAS_TO_STORE = 100_000;

    /// @notice This chain's id among the endpoints.
    uint16 public immutable getChainId;
    /// @notice Who delivers messages and sets the fees.
    address public immutable relayer = msg.sender;

    /// @notice The wei for any message.
    uint256 public baseFee = 0.001 ether;
    /// @notice The wei for each unit of gas that it asks for.
    uint256 public feePerGas = 1 gwei;
    /// @notice The messages that a contract has sent to a chain.
    mapping(uint16 dstChainId => mapping(address sender => uint64)) public getOutboundNonce;
    /// @notice The messages that have arrived on a path.
    mapping(uint16 srcChainId => mapping(bytes path => uint64)) public getInboundNonce;
    /// @notice The message that blocks a path.
    mapping(uint16 srcChainId => mapping(bytes path => StoredPayload)) public storedPayload;
    /// @notice A contract's chosen library for sending. It has no effect.
    mapping(address app => uint16) public getSendVersion;
    /// @notice A contract's chosen library for receiving. It has no effect.
    mapping(address app => uint16) public getReceiveVersion;
    /// @notice What a contract stored with `setConfig`. It has no effect.
    mapping(uint16 version => mapping(uint16 chainId => mapping(address app => mapping(uint256 configType => bytes)))) public getConfig;

    /// @notice A message left.
    event PacketSent(uint16 indexed dstChainId, address sender, address receiver, uint64 nonce, uint256 gasLimit, bytes payload);
    /// @notice A message's receiver reverted.
    event PayloadStored(uint16 srcChainId, bytes srcAddress, address dstAddress, uint64 nonce, bytes payload, bytes reason);
    /// @notice A stored message went through.
    event PayloadCleared(uint16 srcChainId, bytes srcAddress, uint64 nonce, address dstAddress);
    /// @notice A receiver dropped a stored message.
    event UaForceResumeReceive(uint16 chainId, bytes srcAddress);

    modifier onlyRelayer() {
        require(msg.sender == relayer, "LayerZero: only the relayer");
        _;
    }

    /// @notice Makes the deployer the relayer.
    constructor(uint16 chainId) {
        getChainId = chainId;
    }

    /// @notice Sends a message, and refunds what exceeds the fee.
    /// @param adapterParams Empty, or the uint16 1 followed by the gas for the receiver.
    function send(uint16 dstChainId, bytes memory path, bytes memory payload, address payable refundAddress, address, bytes calldata adapterParams) external payable {
        require(path.length == 40, "LayerZero: incorrect remote address size");
        uint256 gasLimit = _gasOf(adapterParams);
        uint256 fee = baseFee + gasLimit * feePerGas;
        require(msg.value >= fee, "LayerZero: not enough native for fees");
        uint64 nonce = ++getOutboundNonce[dstChainId][msg.sender];
        emit PacketSent(dstChainId, msg.sender, address(bytes20(path)), nonce, gasLimit, payload);
        if (msg.value > fee) Address.sendValue(refundAddress, msg.value - fee);
    }

    /// @notice Delivers a path's next message. Relayer only.
    function receivePayload(uint16 srcChainId, bytes memory path, address receiver, uint64 nonce, uint256 gasLimit, bytes memory payload) external onlyRelayer {
        require(nonce == ++getInboundNonce[srcChainId][path], "LayerZero: wrong nonce");
        require(!hasStoredPayload(srcChainId, path), "LayerZero: in message blocking");
        // Otherwise an estimate would settle on the gas at which the receiver fails.
        require(gasleft() > gasLimit + gasLimit / 63 + GAS_TO_STORE, "LayerZero: not enough gas");

        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory reason) = receiver.call{gas: gasLimit}(abi.encodeCall(IMessageReceiver.lzReceive, (srcChainId, path, nonce, payload)));
        if (success) return;
        storedPayload[srcChainId][path] = StoredPayload(uint64(payload.length), receiver, keccak256(payload));
        emit PayloadStored(srcChainId, path, receiver, nonce, payload, reason);
    }

    /// @notice Delivers a stored message again, with the caller's gas. Open to all.
    function retryPayload(uint16 srcChainId, bytes calldata path, bytes calldata payload) external {
        StoredPayload memory stored = _take(srcChainId, path);
        require(keccak256(payload) == stored.payloadHash, "LayerZero: invalid payload");
        uint64 nonce = getInboundNonce[srcChainId][path];
        IMessageReceiver(stored.dstAddress).lzReceive(srcChainId, path, nonce, payload);
        emit PayloadCleared(srcChainId, path, nonce, stored.dstAddress);
    }

    /// @notice Drops a stored message. For its receiver.
    function forceResumeReceive(uint16 srcChainId, bytes calldata path) external {
        require(_take(srcChainId, path).dstAddress == msg.sender, "LayerZero: invalid caller");
        emit UaForceResumeReceive(srcChainId, path);
    }

    /// @notice Sets the fees. Relayer only.
    function setFees(uint256 baseFee_, uint256 feePerGas_) external onlyRelayer {
        (baseFee, feePerGas) = (baseFee_, feePerGas_);
    }

    /// @notice Stores a setting of the caller's.
    function setConfig(uint16 version, uint16 chainId, uint256 configType, bytes calldata config) external {
        getConfig[version][chainId][msg.sender][configType] = config;
    }

    /// @notice Stores the caller's library for sending.
    function setSendVersion(uint16 version) external {
        getSendVersion[msg.sender] = version;
    }

    /// @notice Stores the caller's library for receiving.
    function setReceiveVersion(uint16 version) external {
        getReceiveVersion[msg.sender] = version;
    }

    /// @notice What a message costs. Nothing is ever paid in ZRO.
    function estimateFees(uint16, address, bytes calldata, bool, bytes calldata adapterParams) external view returns (uint256 nativeFee, uint256 zroFee) {
        return (baseFee + _gasOf(adapterParams) * feePerGas, 0);
    }

    /// @notice Whether a path is blocked.
    function hasStoredPayload(uint16 srcChainId, bytes memory path) public view returns (bool) {
        return storedPayload[srcChainId][path].payloadHash != 0;
    }

    function _take(uint16 srcChainId, bytes calldata path) private returns (StoredPayload memory stored) {
        stored = storedPayload[srcChainId][path];
        require(stored.payloadHash != 0, "LayerZero: no stored payload");
        delete storedPayload[srcChainId][path];
    }

    function _gasOf(bytes calldata adapterParams) private pure returns (uint256 gasLimit) {
        if (adapterParams.length == 0) return DEFAULT_GAS;
        require(adapterParams.length == 34 && bytes2(adapterParams) == 0x0001, "Relayer: wrong _adapterParameters size");
        gasLimit = uint256(bytes32(adapterParams[2:]));
        require(gasLimit != 0, "Relayer: gas too low");
        require(gasLimit <= 15_000_000, "Relayer: gas too high");
    }
}
