// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ProxySlots} from "../../common/proxy/ProxySlots.sol";

/// @title The storage that the vault shares with its proxy
/// @notice Both name this as their first base.
abstract contract XVSVaultSlots is ProxySlots {
    /// @notice The code that may take over.
    address public pendingXVSVaultImplementation;
}
