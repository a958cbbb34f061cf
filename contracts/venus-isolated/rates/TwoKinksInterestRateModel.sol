// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {TwoKinksCurve} from "../../venus/rates/TwoKinksCurve.sol";
import {InterestRateModel} from "./InterestRateModel.sol";

/// @title A rate with two kinks
/// @notice For an isolated pool.
contract TwoKinksInterestRateModel is InterestRateModel {
    /// @notice The rate when nothing is borrowed.
    int256 public immutable BASE_RATE_PER_BLOCK_OR_SECOND;
    /// @notice The slope up to the first kink.
    int256 public immutable MULTIPLIER_PER_BLOCK_OR_SECOND;
    /// @notice The utilisation of the first kink.
    int256 public immutable KINK_1;
    /// @notice The slope between the kinks.
    int256 public immutable MULTIPLIER_2_PER_BLOCK_OR_SECOND;
    /// @notice The step at the first kink.
    int256 public immutable BASE_RATE_2_PER_BLOCK_OR_SECOND;
    /// @notice The utilisation of the second kink.
    int256 public immutable KINK_2;
    /// @notice The slope past the second kink.
    int256 public immutable JUMP_MULTIPLIER_PER_BLOCK_OR_SECOND;

    /// @notice Creates the model from yearly figures.
    constructor(TwoKinksCurve.Shape memory yearly, bool timeBased, uint256 blocksPerYear) PeriodClock(timeBased, blocksPerYear) {
        TwoKinksCurve.Shape memory shape = TwoKinksCurve.perPeriod(yearly, blocksOrSecondsPerYear);
        (BASE_RATE_PER_BLOCK_OR_SECOND, MULTIPLIER_PER_BLOCK_OR_SECOND, KINK_1) = (shape.base, shape.slope, shape.kink1);
        (BASE_RATE_2_PER_BLOCK_OR_SECOND, MULTIPLIER_2_PER_BLOCK_OR_SECOND, KINK_2) = (shape.base2, shape.slope2, shape.kink2);
        JUMP_MULTIPLIER_PER_BLOCK_OR_SECOND = shape.jumpSlope;
    }

    /* solhint-disable func-name-mixedcase */
    /// @notice The rate just before the first kink.
    function RATE_1() external view returns (int256) {
        return TwoKinksCurve.firstRise(_shape());
    }

    /// @notice What the rate gains from there to the second kink.
    function RATE_2() external view returns (int256) {
        return TwoKinksCurve.secondRise(_shape());
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return TwoKinksCurve.rateAt(_shape(), utilizationWad);
    }

    function _shape() private view returns (TwoKinksCurve.Shape memory shape) {
        (shape.base, shape.slope, shape.kink1) = (BASE_RATE_PER_BLOCK_OR_SECOND, MULTIPLIER_PER_BLOCK_OR_SECOND, KINK_1);
        (shape.base2, shape.slope2, shape.kink2) = (BASE_RATE_2_PER_BLOCK_OR_SECOND, MULTIPLIER_2_PER_BLOCK_OR_SECOND, KINK_2);
        shape.jumpSlope = JUMP_MULTIPLIER_PER_BLOCK_OR_SECOND;
    }
}
