// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Errors} from "../Errors.sol";
import {Governance} from "./Governance.sol";

/// @title An admin, and the governance contract beside it
/// @notice Either may replace both, and pause.
abstract contract Administered {
    address internal _admin;
    Governance internal _governance;

    modifier onlyAdmin() {
        require(msg.sender == _admin, Errors.ONLY_ADMINISTRATOR_ALLOWED);
        _;
    }

    modifier onlyAdminOrGovernance() {
        require(msg.sender == _admin || msg.sender == address(_governance), Errors.ONLY_ADMINISTRATOR_OR_GOVERNANCE_ALLOWED);
        _;
    }
}
