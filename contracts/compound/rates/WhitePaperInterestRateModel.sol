// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RateCurves} from "../../common/rates/RateCurves.sol";
import {UtilizationRateModel} from "./UtilizationRateModel.sol";

/// @title A borrow rate that rises in a straight line
/// @notice The parameters can never change.
contract WhitePaperInterestRateModel is UtilizationRateModel {
    /// @notice The yearly rate when nothing is borrowed, scaled by 1e18.
    uint256 public immutable baseRate;

    /// @notice The slope of the yearly rate over utilisation, scaled by 1e18.
    uint256 public immutable multiplier;

    /// @notice The curve was set.
    /// @param baseRatePerBlock The rate when nothing is borrowed.
    /// @param multiplierPerBlock The slope.
    event NewInterestParams(uint256 baseRatePerBlock, uint256 multiplierPerBlock);

    /// @notice Creates the model.
    /// @param baseRatePerYear The yearly rate when nothing is borrowed, scaled by 1e18.
    /// @param multiplierPerYear The slope of the yearly rate, scaled by 1e18.
    constructor(uint256 baseRatePerYear, uint256 multiplierPerYear) {
        (baseRate, multiplier) = (baseRatePerYear, multiplierPerYear);
        baseRatePerBlock = baseRatePerYear / blocksPerYear;
        multiplierPerBlock = multiplierPerYear / blocksPerYear;
        emit NewInterestParams(baseRatePerBlock, multiplierPerBlock);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return RateCurves.linearDown(utilizationWad, baseRatePerBlock, multiplierPerBlock);
    }
}
