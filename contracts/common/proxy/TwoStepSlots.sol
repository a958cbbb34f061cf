// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ProxySlots} from "./ProxySlots.sol";

/// @title The storage that a TwoStepProxy shares with its code
/// @notice Both name this as their first base. Each protocol has its own name for the getter.
abstract contract TwoStepSlots is ProxySlots {
    address internal _offeredCode;
}
