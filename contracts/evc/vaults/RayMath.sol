// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

uint256 constant RAY = 1e27;

/// @title Arithmetic with 27 decimals
/// @notice All of it rounds half up.
library RayMath {
    function mulHalfUp(uint256 amount, uint256 factorRay) internal pure returns (uint256) {
        return (amount * factorRay + RAY / 2) / RAY;
    }

    function divHalfUp(uint256 amount, uint256 divisorRay) internal pure returns (uint256) {
        return (amount * RAY + divisorRay / 2) / divisorRay;
    }

    function powHalfUp(uint256 baseRay, uint256 exponent) internal pure returns (uint256 powerRay) {
        powerRay = exponent % 2 == 1 ? baseRay : RAY;
        for (uint256 rest = exponent / 2; rest != 0; rest /= 2) {
            baseRay = mulHalfUp(baseRay, baseRay);
            if (rest % 2 == 1) powerRay = mulHalfUp(powerRay, baseRay);
        }
    }
}
