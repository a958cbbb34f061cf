// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The two admin slots
/// @notice Comes first in the storage of every contract that may sit behind a proxy, so that both sides see one admin.
abstract contract AdminSlots {
    /// @notice The account that may change parameters.
    address public admin;

    /// @notice The account that was offered the admin role and has not accepted it yet.
    address public pendingAdmin;

    /// @notice The admin role was offered, or the offer was used up.
    /// @param oldPendingAdmin The previous candidate.
    /// @param newPendingAdmin The new candidate, or zero.
    event NewPendingAdmin(address oldPendingAdmin, address newPendingAdmin);

    /// @notice The admin role changed hands.
    /// @param oldAdmin The previous admin.
    /// @param newAdmin The new admin.
    event NewAdmin(address oldAdmin, address newAdmin);

    function _offerAdminRole(address candidate) internal {
        emit NewPendingAdmin(pendingAdmin, candidate);
        pendingAdmin = candidate;
    }

    function _handOverAdminRole() internal {
        emit NewAdmin(admin, pendingAdmin);
        admin = pendingAdmin;
        _offerAdminRole(address(0));
    }

    function _isCalledByPendingAdmin() internal view returns (bool) {
        return msg.sender == pendingAdmin && msg.sender != address(0);
    }
}
