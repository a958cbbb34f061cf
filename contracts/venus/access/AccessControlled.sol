// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "./Checks.sol";
import {IAccessControlManager} from "./IAccessControlManager.sol";
import {Proxied} from "./Proxied.sol";
import {TwoStepOwned} from "./TwoStepOwned.sol";

/// @title The base of guarded contracts
/// @notice It has an owner, and asks an AccessControlManager about each guarded function.
abstract contract AccessControlled is Proxied, TwoStepOwned {
    /// @notice Who says what is allowed.
    IAccessControlManager public accessControlManager;

    /// @notice The manager changed.
    event NewAccessControlManager(address oldAccessControlManager, address newAccessControlManager);

    /// @notice Changes the manager. Owner only.
    function setAccessControlManager(address accessControlManager_) external onlyOwner {
        _setAccessControlManager(accessControlManager_);
    }

    /// Makes the caller the owner.
    function _initializeAccess(address manager) internal {
        _setOwner(msg.sender);
        _setAccessControlManager(manager);
    }

    function _setAccessControlManager(address manager) internal {
        // The misspelling is the original's.
        require(manager != address(0), "invalid acess control manager address");
        emit NewAccessControlManager(address(accessControlManager), manager);
        accessControlManager = IAccessControlManager(manager);
    }

    function _checkAllowed(string memory signature) internal view {
        Checks.allowed(accessControlManager, signature);
    }
}
