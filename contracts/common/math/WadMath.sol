// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

uint256 constant WAD = 1e18;

/// @title Fixed-point arithmetic with 18 decimals
/// @notice The product is formed first and is checked, so an overflow panics even when the result would fit.
library WadMath {
    function mulWadDown(uint256 a, uint256 b) internal pure returns (uint256) {
        return (a * b) / WAD;
    }

    function divWadDown(uint256 a, uint256 b) internal pure returns (uint256) {
        return (a * WAD) / b;
    }
}
