// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Initializable} from "@openzeppelin/contracts/proxy/utils/Initializable.sol";
import {AccessControlManager} from "./AccessControlManager.sol";

/// @title The code behind a proxy, with setters for the two roles
/// @notice The guardian acts quickly on limits; the governor decides on prices and factors.
abstract contract UnderAccessControl is Initializable {
    /// @notice Where the roles are kept.
    AccessControlManager public immutable ACM;

    modifier onlyGuardian() {
        ACM.checkRole(keccak256("guardian"), msg.sender);
        _;
    }

    modifier onlyGovernor() {
        ACM.checkRole(keccak256("governor"), msg.sender);
        _;
    }

    constructor(AccessControlManager acm) {
        ACM = acm;
        _disableInitializers();
    }
}
