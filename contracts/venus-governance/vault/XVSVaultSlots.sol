// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepSlots} from "../../common/proxy/TwoStepSlots.sol";

/// @title The storage that the vault shares with its proxy
/// @notice Both name this as their first base.
abstract contract XVSVaultSlots is TwoStepSlots {
    /// @notice The code that may take over.
    function pendingXVSVaultImplementation() external view returns (address) {
        return _offeredCode;
    }
}
