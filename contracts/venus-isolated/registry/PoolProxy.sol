// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BeaconProxy} from "@openzeppelin/contracts/proxy/beacon/BeaconProxy.sol";

/// @title One Comptroller or one market
/// @notice OpenZeppelin's beacon proxy.
contract PoolProxy is BeaconProxy {
    /// @notice Creates the proxy, and runs the initializer as the deployer.
    constructor(address beacon, bytes memory initializer) BeaconProxy(beacon, initializer) {}
}
