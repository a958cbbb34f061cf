// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepSlots} from "../../common/proxy/TwoStepSlots.sol";

/// @title The storage that the VAI vault shares with its proxy
/// @notice Both name this as their first base.
abstract contract VAIVaultSlots is TwoStepSlots {
    /// @notice The code that runs.
    function vaiVaultImplementation() external view returns (address) {
        return implementation;
    }

    /// @notice The code that may take over.
    function pendingVAIVaultImplementation() external view returns (address) {
        return _offeredCode;
    }
}
