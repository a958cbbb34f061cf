// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";

uint256 constant RAY = 1e27;
uint256 constant BASIS = 1e4;

/// @title Products and quotients that round half up
/// @notice Rays have 27 decimals, wads 18, and percentages are in basis points.
library HalfUp {
    function rayMul(uint256 a, uint256 b) internal pure returns (uint256) {
        return (a * b + RAY / 2) / RAY;
    }

    function rayDiv(uint256 a, uint256 b) internal pure returns (uint256) {
        return (a * RAY + b / 2) / b;
    }

    function wadMul(uint256 a, uint256 b) internal pure returns (uint256) {
        return (a * b + WAD / 2) / WAD;
    }

    function wadDiv(uint256 a, uint256 b) internal pure returns (uint256) {
        return (a * WAD + b / 2) / b;
    }

    function percentMul(uint256 a, uint256 points) internal pure returns (uint256) {
        return (a * points + BASIS / 2) / BASIS;
    }

    function percentDiv(uint256 a, uint256 points) internal pure returns (uint256) {
        return (a * BASIS + points / 2) / points;
    }
}
