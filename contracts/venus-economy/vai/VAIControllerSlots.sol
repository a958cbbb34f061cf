// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepSlots} from "../../common/proxy/TwoStepSlots.sol";

/// @title The storage that the VAI controller shares with its proxy
/// @notice Both name this as their first base.
abstract contract VAIControllerSlots is TwoStepSlots {
    /// @notice The code that runs.
    function vaiControllerImplementation() external view returns (address) {
        return implementation;
    }

    /// @notice The code that may take over.
    function pendingVAIControllerImplementation() external view returns (address) {
        return _offeredCode;
    }
}
