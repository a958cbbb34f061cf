// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {UpgradeableBeacon} from "@openzeppelin/contracts/proxy/beacon/UpgradeableBeacon.sol";

/// @title The code that all Comptrollers, or all markets, share
/// @notice OpenZeppelin's beacon.
contract PoolBeacon is UpgradeableBeacon {
    /// @notice Creates the beacon.
    constructor(address logic, address upgrader) UpgradeableBeacon(logic, upgrader) {}
}
