// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {BPS} from "../base/Units.sol";
import {FluidLiquidityCalcsError} from "./LiquidityErrors.sol";

/// @title The borrow rate over utilisation
/// @notice Its word has the number of kinks in 4 bits, then 16 bits each for the rate at 0, each kink and its rate, and the rate at 100%.
library RateCurve {
    uint256 internal constant MAX_RATE = type(uint16).max;
    uint256 private constant NEGATIVE_RATE = 70003;
    int256 private constant SLOPE_ONE = 1e12;

    function kinks(uint256 word) internal pure returns (uint256) {
        return Bits.get(word, 0, 4);
    }

    function field(uint256 word, uint256 index) internal pure returns (uint256) {
        return Bits.get(word, 4 + 16 * index, 16);
    }

    /// The rate before its cap. A kink belongs to the piece on its right, and the last piece goes on past 100%.
    function rateAt(uint256 word, uint256 utilization) internal pure returns (uint256) {
        uint256 piece = 0;
        while (piece < kinks(word) && utilization >= field(word, 2 * piece + 1)) ++piece;
        (int256 x1, int256 y1) = _point(word, piece);
        (int256 x2, int256 y2) = _point(word, piece + 1);
        int256 scaled = y1 * SLOPE_ONE + ((y2 - y1) * SLOPE_ONE / (x2 - x1)) * (int256(utilization) - x1);
        require(scaled >= 0, FluidLiquidityCalcsError(NEGATIVE_RATE));
        return uint256(scaled / SLOPE_ONE);
    }

    function _point(uint256 word, uint256 index) private pure returns (int256 utilization, int256 rate) {
        if (index == 0) return (0, int256(field(word, 0)));
        if (index > kinks(word)) return (int256(BPS), int256(field(word, 2 * index - 1)));
        return (int256(field(word, 2 * index - 1)), int256(field(word, 2 * index)));
    }
}
