// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../venus/access/Checks.sol";
import {AppOwner} from "../messaging/AppOwner.sol";

/// @title The owner of the executor
/// @notice Send it the executor's own calls.
contract OmnichainExecutorOwner is AppOwner {
    /// @notice A function was registered or removed.
    event FunctionRegistryChanged(string indexed signature, bool active);

    /// @notice Binds the code to an executor.
    constructor(address executor) AppOwner(_given(executor)) {}

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(_given(accessControlManager_));
    }

    /// @notice Names the sender on the governor's chain. Guarded.
    function setTrustedRemoteAddress(uint16 srcChainId, bytes calldata srcAddress) external {
        _checkAllowed("setTrustedRemoteAddress(uint16,bytes)");
        require(srcChainId != 0, "ChainId must not be zero");
        Checks.nonzero(address(bytes20(srcAddress)));
        require(srcAddress.length == 20, "Source address must be 20 bytes long");
        _app.setTrustedRemoteAddress(srcChainId, srcAddress);
    }

    /// @notice Hands the executor over. Guarded.
    function transferBridgeOwnership(address newOwner) external {
        _checkAllowed("transferBridgeOwnership(address)");
        _app.transferOwnership(_given(newOwner));
    }

    // solhint-disable func-name-mixedcase
    /// @notice The executor.
    function OMNICHAIN_GOVERNANCE_EXECUTOR() external view returns (address) {
        return address(_app);
    }
    // solhint-enable func-name-mixedcase

    function _announce(string calldata signature, bool active) internal override {
        emit FunctionRegistryChanged(signature, active);
    }

    function _given(address account) private pure returns (address) {
        require(account != address(0), "Address must not be zero");
        return account;
    }
}
