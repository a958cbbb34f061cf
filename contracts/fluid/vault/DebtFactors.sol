// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @title How much of a debt the liquidations of a branch have left
/// @notice A factor is a coefficient of exactly 35 bits above a 15-bit exponent of two, which is offset by 16384.
library DebtFactors {
    uint256 private constant OFFSET = 16384;
    uint256 private constant MAX_EXPONENT = (1 << 15) - 1;
    uint256 internal constant INITIAL = (((1 << 35) - 1) << 15) | OFFSET;
    // A product too large to store: nothing of the debt is left.
    uint256 internal constant SATURATED = (1 << 50) - 1;

    function scale(uint256 factor, uint256 left, uint256 whole) internal pure returns (uint256) {
        return _normalize((factor >> 15) * ((left << 64) / whole), factor & MAX_EXPONENT, 64);
    }

    function divide(uint256 a, uint256 b) internal pure returns (uint256) {
        return _normalize(((a >> 15) << 64) / (b >> 15), (a & MAX_EXPONENT) + OFFSET, (b & MAX_EXPONENT) + 64);
    }

    function multiply(uint256 a, uint256 b) internal pure returns (uint256) {
        return _normalize((a >> 15) * (b >> 15), (a & MAX_EXPONENT) + (b & MAX_EXPONENT), OFFSET);
    }

    /// What is left of a debt that joined a branch at one factor, now that the branch has another.
    function remainder(uint256 debt, uint256 joined, uint256 reached) internal pure returns (uint256) {
        (uint256 from, uint256 to) = (joined & MAX_EXPONENT, reached & MAX_EXPONENT);
        return from < to || from - to > 128 ? 0 : debt * (reached >> 15) / ((joined >> 15) << (from - to));
    }

    function _normalize(uint256 coefficient, uint256 exponent, uint256 excess) private pure returns (uint256) {
        uint256 dropped = Math.log2(coefficient) + 1 - 35;
        exponent = exponent + dropped - excess;
        return exponent > MAX_EXPONENT ? SATURATED : ((coefficient >> dropped) << 15) | exponent;
    }
}
