// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HalfUp, RAY} from "./HalfUp.sol";

/// @title What a yearly rate makes of one ray
/// @notice Supply grows linearly between updates, and debt by the first terms of the binomial series.
library Growth {
    using HalfUp for uint256;

    uint256 private constant YEAR = 365 days;

    function linear(uint256 rateRay, uint256 elapsed) internal pure returns (uint256) {
        return RAY + (rateRay * elapsed) / YEAR;
    }

    function compounded(uint256 rateRay, uint256 elapsed) internal pure returns (uint256) {
        if (elapsed < 2) return linear(rateRay, elapsed);
        uint256 squared = rateRay.rayMul(rateRay) / (YEAR * YEAR);
        uint256 cubed = squared.rayMul(rateRay) / YEAR;
        uint256 pairs = elapsed * (elapsed - 1);
        return linear(rateRay, elapsed) + (pairs * squared) / 2 + (pairs * (elapsed - 2) * cubed) / 6;
    }
}
