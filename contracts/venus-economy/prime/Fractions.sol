// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Powers of a fraction, with 127 binary places
/// @notice Every rounding shows in a Prime score, so the series and their constants are fixed.
library Fractions {
    int256 internal constant ONE = 1 << 127;

    int256 private constant LEAST_LOG = -63 * ONE - (7 * ONE) / 8;
    int256 private constant EXP_OF_LEAST_LOG = 0x733048c5a;
    int256 private constant FACTORIAL_20 = 2_432_902_008_176_640_000;

    error LnNonRealResult(int256 x);

    /// The logarithm of a fraction of at most one.
    function ln(int256 x) internal pure returns (int256 result) {
        require(x > 0, LnNonRealResult(x));
        if (x == ONE) return 0;
        if (x <= EXP_OF_LEAST_LOG) return LEAST_LOG;

        // e^-32, e^-16, ..., e^-1/8. All but the last have only the 53 bits of a double.
        int256[9] memory steps = [
            int256(0x1c8464f76164760000000),
            0xf1aaddd7742e90000000000000,
            0xafe10820813d78000000000000000,
            0x2582ab704279ec00000000000000000,
            0x1152aaa3bf81cc000000000000000000,
            0x2f16ac6c59de70000000000000000000,
            0x4da2cbf1be5828000000000000000000,
            0x63afbe7ab2082c000000000000000000,
            0x70f5a893b608861e1f58934f97aea57d
        ];
        for (uint256 i = 0; i < steps.length; ++i) {
            if (x <= steps[i]) (result, x) = (result - ((32 * ONE) >> i), (x * ONE) / steps[i]);
        }

        // The series of ln(1 + y), two terms at a time.
        int256 y = x - ONE;
        (int256 oddPower, int256 square) = (y, (y * y) / ONE);
        for (int256 even = 2; even <= 16; even += 2) {
            result += (oddPower * ((even * ONE) / (even - 1) - y)) / (even * ONE);
            oddPower = (oddPower * square) / ONE;
        }
    }

    /// e to a power of at most zero.
    function exp(int256 x) internal pure returns (int256 result) {
        if (x < LEAST_LOG) return 0;
        int256 y = x % (ONE / 8);
        (int256 power, int256 weight) = (y, FACTORIAL_20);
        for (int256 i = 2; i <= 20; ++i) {
            (power, weight) = ((power * y) / ONE, weight / i);
            result += power * weight;
        }
        result = result / FACTORIAL_20 + y + ONE;

        // e^-c for c = 32, 16, ..., 1/8, each as e^(-c/2) over e^(c/2).
        int256[9] memory numerators = [
            int256(0xf1aaddd7742e56d32fb9f99744),
            0xafe10820813d65dfe6a33c07f738f,
            0x2582ab704279e8efd15e0265855c47a,
            0x1152aaa3bf81cb9fdb76eae12d029571,
            0x2f16ac6c59de6f8d5d6f63c1482a7c86,
            0x4da2cbf1be5827f9eb3ad1aa9866ebb3,
            0x63afbe7ab2082ba1a0ae5e4eb1b479dc,
            0x70f5a893b608861e1f58934f97aea57d,
            0x783eafef1c0a8f3978c7f81824d62ebf
        ];
        int256[9] memory denominators = [
            int256(0x43cbaf42a000812488fc5c220ad7b97bf6e99e),
            0x5d27a9f51c31b7c2f8038212a0574779991,
            0x1b4c902e273a58678d6d3bfdb93db96d02,
            0x3b1cc971a9bb5b9867477440d6d157750,
            0x15bf0a8b1457695355fb8ac404e7a79e3,
            0xd3094c70f034de4b96ff7d5b6f99fcd8,
            0xa45af1e1f40c333b3de1db4dd55f29a7,
            0x910b022db7ae67ce76b441c27035c6a1,
            0x88415abbe9a76bead8d00cf112e4d4a8
        ];
        for (uint256 i = 0; i < numerators.length; ++i) {
            if (-x & ((32 * ONE) >> i) != 0) result = (result * numerators[i]) / denominators[i];
        }
    }
}
