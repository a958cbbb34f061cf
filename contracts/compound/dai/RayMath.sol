// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

uint256 constant RAY = 1e27;

/// @title Fixed-point arithmetic with 27 decimals
/// @notice Rounds as Maker's savings rate does.
library RayMath {
    /// Squares and multiplies, and rounds each product to nearest.
    function powRayNearest(uint256 baseRay, uint256 exponent) internal pure returns (uint256 powerRay) {
        powerRay = exponent % 2 == 1 ? baseRay : RAY;
        for (exponent /= 2; exponent != 0; exponent /= 2) {
            baseRay = _mulRayNearest(baseRay, baseRay);
            if (exponent % 2 == 1) powerRay = _mulRayNearest(powerRay, baseRay);
        }
    }

    function _mulRayNearest(uint256 a, uint256 b) private pure returns (uint256) {
        return (a * b + RAY / 2) / RAY;
    }
}
