// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

/// @title Who is guardian, and who is governor
/// @notice The deployer is the first admin of both roles.
contract AccessControlManager is AccessControl {
    constructor() {
        _grantRole(DEFAULT_ADMIN_ROLE, msg.sender);
    }

    /// @notice Reverts unless the account has the role.
    function checkRole(bytes32 role, address account) external view {
        _checkRole(role, account);
    }

    function _checkRole(bytes32 role, address account) internal view override {
        if (hasRole(role, account)) return;
        string memory who = string.concat("AccessControl: account ", Strings.toHexString(account));
        revert(string.concat(who, " is missing role ", Strings.toHexString(uint256(role), 32)));
    }
}
