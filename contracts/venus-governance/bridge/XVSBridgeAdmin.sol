// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../venus/access/Checks.sol";
import {AppOwner} from "../messaging/AppOwner.sol";

/// @title The owner of a bridge
/// @notice Send it the bridge's own calls.
contract XVSBridgeAdmin is AppOwner {
    /// @notice A function was registered or removed.
    event FunctionRegistryChanged(string signature, bool active);

    /// @notice Binds the code to a bridge.
    constructor(address bridge) AppOwner(Checks.nonzero(bridge)) {}

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Names the bridge on another chain. Guarded.
    function setTrustedRemoteAddress(uint16 remoteChainId, bytes calldata remoteAddress) external {
        _checkAllowed("setTrustedRemoteAddress(uint16,bytes)");
        _checkRemote(remoteChainId, remoteAddress);
        _app.setTrustedRemoteAddress(remoteChainId, remoteAddress);
    }

    /// @notice Hands the bridge over. Guarded.
    function transferBridgeOwnership(address newOwner) external {
        _checkAllowed("transferBridgeOwnership(address)");
        _app.transferOwnership(newOwner);
    }

    /// @notice Whether a path is the bridge's trusted one.
    function isTrustedRemote(uint16 remoteChainId, bytes calldata remoteAddress) external view returns (bool) {
        _checkRemote(remoteChainId, remoteAddress);
        return _app.isTrustedRemote(remoteChainId, remoteAddress);
    }

    // solhint-disable func-name-mixedcase
    /// @notice The bridge.
    function XVSBridge() external view returns (address) {
        return address(_app);
    }
    // solhint-enable func-name-mixedcase

    function _announce(string calldata signature, bool active) internal override {
        emit FunctionRegistryChanged(signature, active);
    }

    function _checkRemote(uint16 chainId, bytes calldata remoteAddress) private pure {
        require(chainId != 0, "ChainId must not be zero");
        Checks.nonzero(address(bytes20(remoteAddress)));
    }
}
