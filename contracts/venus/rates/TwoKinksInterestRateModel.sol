// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {CoreRateModel} from "./CoreRateModel.sol";
import {TwoKinksCurve} from "./TwoKinksCurve.sol";

/// @title A rate with two kinks
/// @notice For the core pool. Rates are per block, scaled by 1e18.
contract TwoKinksInterestRateModel is CoreRateModel {
    /// @notice The blocks in a year.
    int256 public immutable BLOCKS_PER_YEAR;
    /// @notice The rate when nothing is borrowed.
    int256 public immutable BASE_RATE_PER_BLOCK;
    /// @notice The slope up to the first kink.
    int256 public immutable MULTIPLIER_PER_BLOCK;
    /// @notice The utilisation of the first kink.
    int256 public immutable KINK_1;
    /// @notice The slope between the kinks.
    int256 public immutable MULTIPLIER_2_PER_BLOCK;
    /// @notice The step at the first kink.
    int256 public immutable BASE_RATE_2_PER_BLOCK;
    /// @notice The utilisation of the second kink.
    int256 public immutable KINK_2;
    /// @notice The slope past the second kink.
    int256 public immutable JUMP_MULTIPLIER_PER_BLOCK;
    /// @notice The rate just before the first kink.
    int256 public immutable RATE_1;
    /// @notice What the rate gains from there to the second kink.
    int256 public immutable RATE_2;

    /// @notice Creates the model from yearly figures.
    constructor(int256 base, int256 slope, int256 kink1, int256 slope2, int256 base2, int256 kink2, int256 jumpSlope, int256 blocksPerYear) {
        TwoKinksCurve.Shape memory shape = TwoKinksCurve.Shape(base, slope, kink1, slope2, base2, kink2, jumpSlope);
        shape = TwoKinksCurve.perPeriod(shape, uint256(blocksPerYear));
        BLOCKS_PER_YEAR = blocksPerYear;
        (BASE_RATE_PER_BLOCK, MULTIPLIER_PER_BLOCK, KINK_1) = (shape.base, shape.slope, shape.kink1);
        (BASE_RATE_2_PER_BLOCK, MULTIPLIER_2_PER_BLOCK, KINK_2) = (shape.base2, shape.slope2, shape.kink2);
        JUMP_MULTIPLIER_PER_BLOCK = shape.jumpSlope;
        (RATE_1, RATE_2) = (TwoKinksCurve.firstRise(shape), TwoKinksCurve.secondRise(shape));
    }

    /// @notice The part of suppliers' assets that is lent out, scaled by 1e18, and one at most.
    function utilizationRate(uint256 cash, uint256 borrows, uint256 reserves) public pure override returns (uint256) {
        return Math.min(super.utilizationRate(cash, borrows, reserves), WAD);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        TwoKinksCurve.Shape memory shape = TwoKinksCurve.Shape(
            BASE_RATE_PER_BLOCK, MULTIPLIER_PER_BLOCK, KINK_1, MULTIPLIER_2_PER_BLOCK, BASE_RATE_2_PER_BLOCK, KINK_2, JUMP_MULTIPLIER_PER_BLOCK
        );
        return TwoKinksCurve.rateAt(shape, utilizationWad);
    }
}
