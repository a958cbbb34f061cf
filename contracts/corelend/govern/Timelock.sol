// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockController} from "@openzeppelin/contracts/governance/TimelockController.sol";

/// @title OpenZeppelin's timelock, with a floor under its delay
/// @notice The deployer is its admin until it has given the governor its roles and renounced.
contract Timelock is TimelockController {
    /// @notice The shortest delay that governance can ever set, in seconds.
    uint256 public immutable delayFloor;

    /// @notice The delay is under the floor.
    error DelayBelowFloor(uint256 delay, uint256 floor);

    /// @notice Creates the timelock.
    constructor(uint256 delay, uint256 floor) TimelockController(delay, new address[](0), new address[](0), msg.sender) {
        require(delay >= floor, DelayBelowFloor(delay, floor));
        delayFloor = floor;
    }

    /// @inheritdoc TimelockController
    function updateDelay(uint256 newDelay) public override {
        require(newDelay >= delayFloor, DelayBelowFloor(newDelay, delayFloor));
        super.updateDelay(newDelay);
    }
}
