// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Fractions} from "./Fractions.sol";

/// @title The Cobb-Douglas score
/// @notice stake^alpha * capital^(1 - alpha), found as the capital times a power of the ratio of the two.
library Scores {
    error InvalidFixedPoint();

    function scoreDown(uint256 stake, uint256 capital, uint128 alphaNumerator, uint128 alphaDenominator) internal pure returns (uint256) {
        if (stake == 0 || capital == 0) return 0;
        if (stake == capital) return stake;
        uint256 one = uint256(Fractions.ONE);
        int256 logOfRatio = Fractions.ln(int256((Math.min(stake, capital) * one) / Math.max(stake, capital)));
        uint256 power = uint256(Fractions.exp((logOfRatio * int256(uint256(alphaNumerator))) / int256(uint256(alphaDenominator))));
        if (stake < capital) return (capital * power) / one;
        require(power != 0, InvalidFixedPoint());
        return (capital * one) / power;
    }
}
