// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockCore} from "../../common/governance/TimelockCore.sol";

/// @title The owner of everything in Compound
/// @notice Runs the governor's calls after a delay of 2 to 30 days.
contract Timelock is TimelockCore {
    /// @notice Creates the timelock.
    /// @param admin_ The account that queues and runs calls.
    /// @param delay_ The delay in seconds.
    constructor(address admin_, uint256 delay_) TimelockCore(admin_, delay_, 2 days) {}
}
