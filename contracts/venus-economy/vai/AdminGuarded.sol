// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReenteredGuard} from "../../common/legacy/ReenteredGuard.sol";
import {TwoStepSlots} from "../../common/proxy/TwoStepSlots.sol";

/// @title The guards that the VAI controller and its vault share
/// @notice The deployer is the admin of the code's own account.
abstract contract AdminGuarded is TwoStepSlots, ReenteredGuard {
    modifier onlyAdmin() {
        require(msg.sender == admin, "only admin can");
        _;
    }

    constructor() {
        admin = msg.sender;
    }
}
