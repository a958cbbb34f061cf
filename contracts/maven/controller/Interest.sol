// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {LoanTerms, Pool, RAY} from "../Types.sol";

/// @title A pool's rate and borrow index
/// @notice The time since the last refresh is charged at the rate that this refresh finds.
library Interest {
    uint256 private constant YEAR = 365 days;

    function refreshed(Pool memory pool, LoanTerms memory terms, uint256 secondsPerLevel) internal view returns (Pool memory) {
        if (pool.tokenPoolTotal == 0) return pool;
        pool.utilisationRate = (pool.totalBorrowed * RAY) / pool.tokenPoolTotal;
        if (pool.totalBorrowed != 0) pool.currentInterestRate = _rateAt(pool.utilisationRate, terms);
        pool.currentInterestRate = Math.min(pool.currentInterestRate, terms.maxInterestRate);
        uint256 elapsed = (block.number - pool.lastUpdatedBlockLevel) * secondsPerLevel;
        if (elapsed != 0) pool.borrowIndex = Math.mulDiv(pool.borrowIndex, _growth(pool.currentInterestRate, elapsed), RAY);
        pool.lastUpdatedBlockLevel = block.number;
        return pool;
    }

    function _rateAt(uint256 utilisation, LoanTerms memory terms) private pure returns (uint256) {
        (uint256 optimal, uint256 lowSlope) = (terms.optimalUtilisationRate, terms.interestRateBelowOptimalUtilisation);
        if (utilisation <= optimal) return terms.baseInterestRate + (((utilisation * RAY) / optimal) * lowSlope) / RAY;
        uint256 excess = ((utilisation - optimal) * RAY) / (RAY - optimal);
        return terms.baseInterestRate + lowSlope + (excess * terms.interestRateAboveOptimalUtilisation) / RAY;
    }

    // The higher terms are divided by the year once too often, so below about 3,144% this is simple interest.
    function _growth(uint256 yearlyRate, uint256 elapsed) private pure returns (uint256) {
        uint256 perSecond = yearlyRate / YEAR;
        uint256 squared = (perSecond * perSecond) / RAY / (YEAR * YEAR);
        uint256 cubed = (squared * perSecond) / RAY / YEAR;
        uint256 pairs = elapsed * (elapsed - 1);
        return RAY + perSecond * elapsed + (pairs * squared) / 2 + (pairs * Math.saturatingSub(elapsed, 2) * cubed) / 6;
    }
}
