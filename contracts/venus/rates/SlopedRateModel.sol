// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CoreRateModel} from "./CoreRateModel.sol";

/// @title A curve that starts as a line
/// @notice Rates are per block, scaled by 1e18.
abstract contract SlopedRateModel is CoreRateModel {
    /// @notice The blocks in a year.
    uint256 public immutable blocksPerYear;
    /// @notice The rate when nothing is borrowed.
    uint256 public immutable baseRatePerBlock;
    /// @notice The slope over utilisation.
    uint256 public immutable multiplierPerBlock;

    constructor(uint256 baseRatePerYear, uint256 multiplierPerYear, uint256 blocksPerYear_) {
        blocksPerYear = blocksPerYear_;
        baseRatePerBlock = baseRatePerYear / blocksPerYear_;
        multiplierPerBlock = multiplierPerYear / blocksPerYear_;
    }
}
