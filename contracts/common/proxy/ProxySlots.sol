// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AdminSlots} from "./AdminSlots.sol";

/// @title The storage that a delegator shares with its delegate
/// @notice Both must name this as their first base.
abstract contract ProxySlots is AdminSlots {
    /// @notice The contract whose code runs behind the proxy.
    address public implementation;
}
