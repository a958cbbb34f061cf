// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {PPM, RAY, WAD} from "../base/Units.sol";
import {DexErrors} from "./DexErrors.sol";
import {PricesAndExchangePrice} from "./DexStructs.sol";

/// One side of a pool, by token, in 12 decimals.
struct Reserves {
    // What the side has supplied, or owes.
    uint256[2] held;
    // What can be traded away before the price leaves the range.
    uint256[2] real;
    // The constant product that it trades on.
    uint256[2] imaginary;
}

/// @title The reserves that a range of prices gives
/// @notice The formulas hold for a mean price under 1. Above that the two tokens change places.
library DexCurve {
    // Above this, a product times a price could overflow.
    uint256 private constant LARGE_PRODUCT = 1e50;

    function collateral(PricesAndExchangePrice memory range, uint256[2] memory held) internal pure returns (Reserves memory side) {
        (uint256 a, uint256 mean) = _orient(range);
        uint256 width = (a == 0 ? range.upperRange : RAY * RAY / range.lowerRange) - mean;
        uint256 half = (mean * held[a] + RAY * held[1 - a]) / (2 * width);
        uint256 product = held[0] * held[1];
        uint256 offset = half + Math.sqrt(half * half + (product < LARGE_PRODUCT ? product * RAY / width : (product / width) * RAY));
        (side.held, side.real) = ([held[0], held[1]], [held[0], held[1]]);
        (side.imaginary[a], side.imaginary[1 - a]) = (held[a] + offset, held[1 - a] + offset * mean / RAY);
    }

    function debt(PricesAndExchangePrice memory range, uint256[2] memory held) internal pure returns (Reserves memory side) {
        (uint256 a, uint256 mean) = _orient(range);
        uint256 lower = a == 0 ? range.lowerRange : RAY * RAY / range.upperRange;
        uint256 real = _realDebtReserve(held[a], held[1 - a], mean, lower);
        uint256 depth = real * RAY - held[a] * lower;
        DexErrors.ensure(depth >= PPM, DexErrors.DEBT_RESERVES_TOO_LOW);
        uint256 imaginary = real < 1e25 ? real * real * RAY / depth : real * real / (depth / RAY);

        side.held = [held[0], held[1]];
        (side.real[1 - a], side.imaginary[1 - a]) = (real, imaginary);
        side.imaginary[a] = imaginary * held[a] / real - held[a];
        side.real[a] = side.imaginary[a] * held[1 - a] / (imaginary + held[1 - a]);
    }

    /// What comes out of the other token for an amount of token i.
    function output(Reserves memory side, uint256 i, uint256 amountIn) internal pure returns (uint256) {
        return amountIn * side.imaginary[1 - i] / (side.imaginary[i] + amountIn);
    }

    /// What goes in of token i for an amount of the other.
    function input(Reserves memory side, uint256 i, uint256 amountOut) internal pure returns (uint256) {
        return amountOut * side.imaginary[i] / (side.imaginary[1 - i] - amountOut);
    }

    function priceAfter(Reserves memory side, uint256 i, uint256 amountIn, uint256 amountOut) internal pure returns (uint256) {
        (uint256 grown, uint256 shrunk) = (side.imaginary[i] + amountIn, side.imaginary[1 - i] - amountOut);
        return i == 0 ? shrunk * RAY / grown : grown * RAY / shrunk;
    }

    /// How much a token's collateral reserve must change for both sides to end at one price, if the two together change by so much.
    function route(Reserves memory supplied, Reserves memory owed, uint256 token, int256 change) internal pure returns (int256) {
        int256 alpha = int256(Math.sqrt(supplied.imaginary[0] * supplied.imaginary[1] * WAD));
        int256 beta = int256(Math.sqrt(owed.imaginary[0] * owed.imaginary[1] * WAD));
        return ((int256(owed.imaginary[token]) + change) * alpha - int256(supplied.imaginary[token]) * beta) / (alpha + beta);
    }

    /// The token must be worth at least one part in so many of the other, at the centre.
    function requireEnough(uint256[2] memory amounts, uint256 token, uint256 center, uint256 parts) internal pure {
        uint256 least = token == 0 ? amounts[1] * RAY / (center * parts) : amounts[0] * center / (RAY * parts);
        DexErrors.ensure(amounts[token] >= least, DexErrors.SCARCE);
    }

    /// Grows or shrinks everything by a fraction.
    function move(Reserves memory side, bool grows, uint256 shares, uint256 total) internal pure {
        for (uint256 i = 0; i < 2; ++i) {
            side.held[i] = _moved(side.held[i], grows, shares, total);
            side.real[i] = _moved(side.real[i], grows, shares, total);
            side.imaginary[i] = _moved(side.imaginary[i], grows, shares, total);
        }
    }

    function _moved(uint256 amount, bool grows, uint256 shares, uint256 total) private pure returns (uint256) {
        return grows ? amount + amount * shares / total : amount - amount * shares / total;
    }

    /// The token that takes token 0's part in the formulas, and the mean as they see it.
    function _orient(PricesAndExchangePrice memory range) private pure returns (uint256 token, uint256 mean) {
        return range.geometricMean < RAY ? (0, range.geometricMean) : (1, RAY * RAY / range.geometricMean);
    }

    function _realDebtReserve(uint256 debtA, uint256 debtB, uint256 mean, uint256 lower) private pure returns (uint256) {
        int256 half = (int256(mean * debtA) - int256(RAY * debtB)) / int256(2 * RAY);
        uint256 product = debtA * debtB;
        uint256 root = Math.sqrt(uint256(half * half) + (product < LARGE_PRODUCT ? product * lower / RAY : (product / RAY) * lower));
        return uint256(half + int256(root));
    }
}
