// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {ComptrollerCode as Code} from "./ComptrollerCode.sol";
import {FailedCheck} from "./FailedCheck.sol";
import {UnitrollerSlots} from "./UnitrollerSlots.sol";

/// @title The Comptroller's proxy
/// @notice Holds the state, and passes every other call to the logic. A refusal emits Failure and returns a code.
contract Unitroller is UnitrollerSlots {
    /// @notice Logic was proposed, or the proposal was used up.
    /// @param oldPendingImplementation The previous candidate.
    /// @param newPendingImplementation The new candidate, or zero.
    event NewPendingImplementation(address oldPendingImplementation, address newPendingImplementation);

    /// @notice The logic changed.
    /// @param oldImplementation The previous logic.
    /// @param newImplementation The new logic.
    event NewImplementation(address oldImplementation, address newImplementation);

    /// @notice Makes the deployer the admin.
    constructor() {
        admin = msg.sender;
    }

    /// @notice Passes the call to the logic.
    /// @param data The call data.
    /// @return answer What the logic returned.
    fallback(bytes calldata data) external returns (bytes memory answer) {
        return Forwarding.delegate(comptrollerImplementation, data);
    }

    /// @notice Proposes new logic, which takes over through its `_become`. Admin only.
    /// @param newPendingImplementation The candidate.
    /// @return errorCode 0, or 1 for another caller.
    function _setPendingImplementation(address newPendingImplementation) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.PENDING_IMPLEMENTATION_CALLER);
        _proposeLogic(newPendingImplementation);
        return Code.NO_ERROR;
    }

    /// @notice Makes the caller the logic, if it was proposed.
    /// @return errorCode 0, or 1 for another caller.
    function _acceptImplementation() external returns (uint256 errorCode) {
        if (msg.sender != pendingComptrollerImplementation || msg.sender == address(0)) {
            return _fail(Code.UNAUTHORIZED, FailedCheck.ACCEPT_IMPLEMENTATION_CALLER);
        }
        emit NewImplementation(comptrollerImplementation, msg.sender);
        comptrollerImplementation = msg.sender;
        _proposeLogic(address(0));
        return Code.NO_ERROR;
    }

    /// @notice Offers the admin role. Admin only.
    /// @param newPendingAdmin The candidate.
    /// @return errorCode 0, or 1 for another caller.
    function _setPendingAdmin(address newPendingAdmin) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.PENDING_ADMIN_CALLER);
        _offerAdminRole(newPendingAdmin);
        return Code.NO_ERROR;
    }

    /// @notice Takes the admin role that was offered to the caller.
    /// @return errorCode 0, or 1 for another caller.
    function _acceptAdmin() external returns (uint256 errorCode) {
        if (!_isCalledByPendingAdmin()) return _fail(Code.UNAUTHORIZED, FailedCheck.ACCEPT_ADMIN_CALLER);
        _handOverAdminRole();
        return Code.NO_ERROR;
    }

    function _proposeLogic(address candidate) private {
        emit NewPendingImplementation(pendingComptrollerImplementation, candidate);
        pendingComptrollerImplementation = candidate;
    }
}
