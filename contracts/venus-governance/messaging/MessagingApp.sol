// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {MessageEndpoint} from "../../common/messaging/MessageEndpoint.sol";
import {Checks} from "../../venus/access/Checks.sol";

/// @title The settings of a contract that talks through an endpoint
/// @notice All are the owner's, who cannot renounce.
abstract contract MessagingApp is TextOwnable, TextPausable {
    /// @notice The longest message, unless a chain has its own limit.
    uint256 public constant DEFAULT_PAYLOAD_SIZE_LIMIT = 10_000;

    /// @notice The endpoint.
    MessageEndpoint public immutable lzEndpoint;

    /// @notice The counterpart's address on a chain, followed by this contract's.
    mapping(uint16 chainId => bytes) public trustedRemoteLookup;
    /// @notice The least gas that a message must ask for.
    mapping(uint16 chainId => mapping(uint16 packetType => uint256)) public minDstGasLookup;
    /// @notice A chain's own limit on a message's length, or 0.
    mapping(uint16 chainId => uint256) public payloadSizeLimitLookup;
    /// @notice A contract that relayers may consult. It has no effect here.
    address public precrime;

    /// @notice A whole path was set.
    event SetTrustedRemote(uint16 _remoteChainId, bytes _path);
    /// @notice A counterpart was named.
    event SetTrustedRemoteAddress(uint16 _remoteChainId, bytes _remoteAddress);
    /// @notice The least gas changed.
    event SetMinDstGas(uint16 _dstChainId, uint16 _type, uint256 _minDstGas);
    /// @notice The consulted contract changed.
    event SetPrecrime(address precrime);

    constructor(address endpoint) {
        lzEndpoint = MessageEndpoint(Checks.nonzero(endpoint));
    }

    /// @notice Stops messages.
    function pause() external onlyOwner {
        _pause();
    }

    /// @notice Ends the pause.
    function unpause() external onlyOwner {
        _unpause();
    }

    /// @notice Sets a whole path.
    function setTrustedRemote(uint16 remoteChainId, bytes calldata path) external onlyOwner {
        trustedRemoteLookup[remoteChainId] = path;
        emit SetTrustedRemote(remoteChainId, path);
    }

    /// @notice Names the counterpart on a chain.
    function setTrustedRemoteAddress(uint16 remoteChainId, bytes calldata remoteAddress) external onlyOwner {
        trustedRemoteLookup[remoteChainId] = abi.encodePacked(remoteAddress, address(this));
        emit SetTrustedRemoteAddress(remoteChainId, remoteAddress);
    }

    /// @notice Sets the least gas for a kind of message.
    function setMinDstGas(uint16 dstChainId, uint16 packetType, uint256 minGas) external onlyOwner {
        minDstGasLookup[dstChainId][packetType] = minGas;
        emit SetMinDstGas(dstChainId, packetType, minGas);
    }

    /// @notice Sets a chain's limit on a message's length.
    function setPayloadSizeLimit(uint16 dstChainId, uint256 size) external onlyOwner {
        payloadSizeLimitLookup[dstChainId] = size;
    }

    /// @notice Names the consulted contract.
    function setPrecrime(address precrime_) external onlyOwner {
        precrime = precrime_;
        emit SetPrecrime(precrime_);
    }

    /// @notice Stores a setting at the endpoint.
    function setConfig(uint16 version, uint16 chainId, uint256 configType, bytes calldata config) external onlyOwner {
        lzEndpoint.setConfig(version, chainId, configType, config);
    }

    /// @notice Chooses the endpoint's library for sending.
    function setSendVersion(uint16 version) external onlyOwner {
        lzEndpoint.setSendVersion(version);
    }

    /// @notice Chooses the endpoint's library for receiving.
    function setReceiveVersion(uint16 version) external onlyOwner {
        lzEndpoint.setReceiveVersion(version);
    }

    /// @notice Drops the message that blocks a path at the endpoint.
    function forceResumeReceive(uint16 srcChainId_, bytes calldata srcAddress) external onlyOwner {
        lzEndpoint.forceResumeReceive(srcChainId_, srcAddress);
    }

    /// @notice Does nothing.
    function renounceOwnership() external override {} // solhint-disable-line no-empty-blocks

    /// @notice Reads a setting at the endpoint.
    function getConfig(uint16 version, uint16 chainId, address, uint256 configType) external view returns (bytes memory) {
        return lzEndpoint.getConfig(version, chainId, address(this), configType);
    }

    /// @notice The counterpart on a chain.
    function getTrustedRemoteAddress(uint16 remoteChainId) external view returns (bytes memory) {
        bytes memory path = trustedRemoteLookup[remoteChainId];
        require(path.length != 0, "LzApp: no trusted path record");
        return Bytes.slice(path, 0, path.length - 20);
    }

    /// @notice Whether a path is the trusted one.
    function isTrustedRemote(uint16 srcChainId_, bytes calldata srcAddress) public view returns (bool) {
        return keccak256(trustedRemoteLookup[srcChainId_]) == keccak256(srcAddress);
    }
}
