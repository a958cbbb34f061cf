// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TransparentUpgradeableProxy} from "@openzeppelin/contracts/proxy/transparent/TransparentUpgradeableProxy.sol";

/// @title The proxy in front of INIT's contracts
/// @notice They name each other, so each is initialized after all exist.
contract InitProxy is TransparentUpgradeableProxy {
    /// @notice Creates the proxy, and a ProxyAdmin for the owner.
    constructor(address code, address owner) TransparentUpgradeableProxy(code, owner, "") {}

    function _unsafeAllowUninitialized() internal pure override returns (bool) {
        return true;
    }
}
