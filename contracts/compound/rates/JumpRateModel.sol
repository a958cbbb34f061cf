// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {KinkedRateModel} from "./KinkedRateModel.sol";

/// @title A kinked borrow rate, given by its two slopes
/// @notice The parameters can never change.
contract JumpRateModel is KinkedRateModel {
    /// @notice Creates the model. All arguments are scaled by 1e18.
    /// @param baseRatePerYear The yearly rate when nothing is borrowed.
    /// @param multiplierPerYear The slope of the yearly rate up to the kink.
    /// @param jumpMultiplierPerYear The slope of the yearly rate above the kink.
    /// @param kink_ The utilisation at the kink.
    constructor(uint256 baseRatePerYear, uint256 multiplierPerYear, uint256 jumpMultiplierPerYear, uint256 kink_) {
        _setCurvePerBlock(
            baseRatePerYear / blocksPerYear,
            multiplierPerYear / blocksPerYear,
            jumpMultiplierPerYear / blocksPerYear,
            kink_
        );
    }
}
