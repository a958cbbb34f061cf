// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";

/// @title Who may change a market
/// @notice The default admin grants the roles.
contract ACLManager is AccessControl {
    /// @notice May do all that the other roles may, and rescue tokens.
    bytes32 public constant POOL_ADMIN_ROLE = keccak256("POOL_ADMIN");

    /// @notice May pause reserves.
    bytes32 public constant EMERGENCY_ADMIN_ROLE = keccak256("EMERGENCY_ADMIN");

    /// @notice May change a reserve's risk settings.
    bytes32 public constant RISK_ADMIN_ROLE = keccak256("RISK_ADMIN");

    /// @notice May list reserves and name their price sources.
    bytes32 public constant ASSET_LISTING_ADMIN_ROLE = keccak256("ASSET_LISTING_ADMIN");

    /// @notice The deployer is the default admin.
    constructor() {
        _grantRole(DEFAULT_ADMIN_ROLE, msg.sender);
    }

    /// @notice Whether an account is a pool admin.
    function isPoolAdmin(address account) public view returns (bool) {
        return hasRole(POOL_ADMIN_ROLE, account);
    }

    /// @notice Whether an account has a role, or is a pool admin.
    function mayActAs(bytes32 role, address account) external view returns (bool) {
        return isPoolAdmin(account) || hasRole(role, account);
    }
}
