// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {MessageEndpoint} from "../../common/messaging/MessageEndpoint.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IAccessControlManager} from "../../venus/access/IAccessControlManager.sol";

/// @title Where proposals may go, and how many
/// @notice The access control manager guards these settings.
abstract contract ProposalSenderSettings is TextOwnable, TextPausable {
    /// @notice The endpoint.
    MessageEndpoint public immutable LZ_ENDPOINT;

    /// @notice Who says what is allowed.
    address public accessControlManager;
    /// @notice The executor's address on a chain, followed by this contract's.
    mapping(uint16 chainId => bytes) public trustedRemoteLookup;
    /// @notice The most commands for a chain in a day.
    mapping(uint16 chainId => uint256) public chainIdToMaxDailyLimit;

    /// @notice The manager changed.
    event NewAccessControlManager(address indexed oldAccessControlManager, address indexed newAccessControlManager);
    /// @notice A daily limit changed.
    event SetMaxDailyLimit(uint16 indexed chainId, uint256 oldMaxLimit, uint256 newMaxLimit);
    /// @notice A path changed.
    event SetTrustedRemoteAddress(uint16 indexed remoteChainId, bytes oldRemoteAddress, bytes newRemoteAddress);
    /// @notice A path was removed.
    event TrustedRemoteRemoved(uint16 indexed chainId);

    constructor(address endpoint, address manager) {
        accessControlManager = Checks.nonzero(manager);
        LZ_ENDPOINT = MessageEndpoint(Checks.nonzero(endpoint));
    }

    /// @notice Stops proposals.
    function pause() external {
        _checkAllowed("pause()");
        _pause();
    }

    /// @notice Ends the pause.
    function unpause() external {
        _checkAllowed("unpause()");
        _unpause();
    }

    /// @notice Changes a daily limit.
    function setMaxDailyLimit(uint16 chainId, uint256 limit) external {
        _checkAllowed("setMaxDailyLimit(uint16,uint256)");
        emit SetMaxDailyLimit(chainId, chainIdToMaxDailyLimit[chainId], limit);
        chainIdToMaxDailyLimit[chainId] = limit;
    }

    /// @notice Names a chain's executor.
    function setTrustedRemoteAddress(uint16 remoteChainId, bytes calldata newRemoteAddress) external {
        _checkAllowed("setTrustedRemoteAddress(uint16,bytes)");
        _check(remoteChainId != 0, "chainId must not be zero");
        Checks.nonzero(address(bytes20(newRemoteAddress)));
        _check(newRemoteAddress.length == 20, "remote address must be 20 bytes long");
        bytes memory path = abi.encodePacked(newRemoteAddress, address(this));
        emit SetTrustedRemoteAddress(remoteChainId, trustedRemoteLookup[remoteChainId], path);
        trustedRemoteLookup[remoteChainId] = path;
    }

    /// @notice Forgets a chain's executor.
    function removeTrustedRemote(uint16 remoteChainId) external {
        _checkAllowed("removeTrustedRemote(uint16)");
        _check(trustedRemoteLookup[remoteChainId].length != 0, "trusted remote not found");
        delete trustedRemoteLookup[remoteChainId];
        emit TrustedRemoteRemoved(remoteChainId);
    }

    /// @notice Stores a setting at the endpoint.
    function setConfig(uint16 version, uint16 chainId, uint256 configType, bytes calldata config) external {
        _checkAllowed("setConfig(uint16,uint16,uint256,bytes)");
        LZ_ENDPOINT.setConfig(version, chainId, configType, config);
    }

    /// @notice Chooses the endpoint's library.
    function setSendVersion(uint16 version) external {
        _checkAllowed("setSendVersion(uint16)");
        LZ_ENDPOINT.setSendVersion(version);
    }

    /// @notice Changes the manager. Owner only.
    function setAccessControlManager(address accessControlManager_) external onlyOwner {
        emit NewAccessControlManager(accessControlManager, Checks.nonzero(accessControlManager_));
        accessControlManager = accessControlManager_;
    }

    /// @notice Does nothing.
    function renounceOwnership() external override {} // solhint-disable-line no-empty-blocks

    /// @notice Reads a setting at the endpoint.
    function getConfig(uint16 version, uint16 chainId, uint256 configType) external view returns (bytes memory) {
        return LZ_ENDPOINT.getConfig(version, chainId, address(this), configType);
    }

    function _checkAllowed(string memory signature) internal view {
        require(IAccessControlManager(accessControlManager).isAllowedToCall(msg.sender, signature), "access denied");
    }

    function _check(bool condition, string memory reason) internal pure {
        if (!condition) revert(string.concat("OmnichainProposalSender: ", reason));
    }
}
