// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TransparentUpgradeableProxy} from "@openzeppelin/contracts/proxy/transparent/TransparentUpgradeableProxy.sol";

/// @title The proxy of an upgradeable contract
/// @notice OpenZeppelin's transparent proxy.
contract VenusProxy is TransparentUpgradeableProxy {
    /// @notice Creates the proxy, and runs the initializer as the deployer.
    /// @param upgrader The owner of the proxy's ProxyAdmin.
    constructor(address logic, address upgrader, bytes memory initializer) TransparentUpgradeableProxy(logic, upgrader, initializer) {}
}
