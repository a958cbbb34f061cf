// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";

/// @title A rate with two kinks
/// @notice Slopes may be negative. Products are cut towards zero, and a negative rate counts as zero.
library TwoKinksCurve {
    /// The rates are per period.
    struct Shape {
        int256 base;
        int256 slope;
        int256 kink1;
        int256 slope2;
        int256 base2;
        int256 kink2;
        int256 jumpSlope;
    }

    error InvalidKink();
    error NegativeValueNotAllowed();

    function perPeriod(Shape memory yearly, uint256 periodsPerYear) internal pure returns (Shape memory) {
        require(yearly.base >= 0 && yearly.base2 >= 0, NegativeValueNotAllowed());
        require(yearly.kink1 > 0 && yearly.kink2 > yearly.kink1, InvalidKink());
        int256 n = int256(periodsPerYear);
        return Shape(yearly.base / n, yearly.slope / n, yearly.kink1, yearly.slope2 / n, yearly.base2 / n, yearly.kink2, yearly.jumpSlope / n);
    }

    function firstRise(Shape memory shape) internal pure returns (int256) {
        return _line(shape.kink1, shape.slope, shape.base);
    }

    function secondRise(Shape memory shape) internal pure returns (int256) {
        return _line(shape.kink2 - shape.kink1, shape.slope2, shape.base2);
    }

    function rateAt(Shape memory shape, uint256 utilizationWad) internal pure returns (uint256) {
        int256 used = int256(utilizationWad);
        int256 rate;
        if (used < shape.kink1) rate = _line(used, shape.slope, shape.base);
        else if (used < shape.kink2) rate = firstRise(shape) + _line(used - shape.kink1, shape.slope2, shape.base2);
        else rate = firstRise(shape) + _line(used - shape.kink2, shape.jumpSlope, secondRise(shape));
        return rate < 0 ? 0 : uint256(rate);
    }

    function _line(int256 runWad, int256 slope, int256 base) private pure returns (int256) {
        return (runWad * slope) / int256(WAD) + base;
    }
}
