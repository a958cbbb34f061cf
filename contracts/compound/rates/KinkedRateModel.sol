// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RateCurves} from "../../common/rates/RateCurves.sol";
import {UtilizationRateModel} from "./UtilizationRateModel.sol";

/// @title A borrow rate with a second, steeper slope
/// @notice The jump models differ only in how they arrive at these parameters.
abstract contract KinkedRateModel is UtilizationRateModel {
    /// @notice The slope of the rate per block above the kink, scaled by 1e18.
    uint256 public jumpMultiplierPerBlock;

    /// @notice The utilisation at which the second slope starts, scaled by 1e18.
    uint256 public kink;

    /// @notice The curve was set.
    /// @param baseRatePerBlock The rate when nothing is borrowed.
    /// @param multiplierPerBlock The slope up to the kink.
    /// @param jumpMultiplierPerBlock The slope above the kink.
    /// @param kink The utilisation at the kink.
    event NewInterestParams(
        uint256 baseRatePerBlock, uint256 multiplierPerBlock, uint256 jumpMultiplierPerBlock, uint256 kink
    );

    function _setCurvePerBlock(uint256 baseWad, uint256 slopeWad, uint256 jumpSlopeWad, uint256 kinkWad) internal {
        (baseRatePerBlock, multiplierPerBlock, jumpMultiplierPerBlock, kink) = (baseWad, slopeWad, jumpSlopeWad, kinkWad);
        emit NewInterestParams(baseWad, slopeWad, jumpSlopeWad, kinkWad);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return RateCurves.kinkedDown(utilizationWad, baseRatePerBlock, multiplierPerBlock, kink, jumpMultiplierPerBlock);
    }
}
