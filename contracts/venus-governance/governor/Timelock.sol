// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockCore} from "../../common/governance/TimelockCore.sol";

/// @title A route's timelock on the governor's chain
/// @notice Runs the governor's calls after a delay of 1 hour to 30 days, and pays their value from its own balance.
contract Timelock is TimelockCore {
    /// @notice Creates the timelock.
    constructor(address admin_, uint256 delay_) TimelockCore(admin_, delay_, 1 hours) {}

    /// @notice Accepts coins, whatever the call.
    fallback() external payable {}
}
