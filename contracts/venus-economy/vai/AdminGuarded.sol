// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepSlots} from "../../common/proxy/TwoStepSlots.sol";

/// @title The guards that the VAI controller and its vault share
/// @notice The deployer is the admin of the code's own account.
abstract contract AdminGuarded is TwoStepSlots {
    bool private transient _entered;

    modifier onlyAdmin() {
        require(msg.sender == admin, "only admin can");
        _;
    }

    modifier nonReentrant() {
        require(!_entered, "re-entered");
        _entered = true;
        _;
        _entered = false;
    }

    constructor() {
        admin = msg.sender;
    }
}
