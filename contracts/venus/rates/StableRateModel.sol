// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {RateCurves} from "../../common/rates/RateCurves.sol";

/// @title The rate of a stable loan, and when it may be reset
/// @notice Venus documents it as unreleased. Rates are per block, and all figures are scaled by 1e18.
contract StableRateModel {
    using WadMath for uint256;

    /// @notice What a stable loan always costs over a variable one.
    uint256 public immutable baseRatePerBlock;
    /// @notice What it costs more for each unit of the stable ratio over the optimum.
    uint256 public immutable stableRatePremium;
    /// @notice The part of all debt that may be stable at no further premium.
    uint256 public immutable optimalStableLoanRatio;
    /// @notice The utilisation from which loans may be reset.
    uint256 public immutable rebalanceUtilizationThreshold;
    /// @notice The part of the variable rate at that utilisation below which the average rate must lie.
    uint256 public immutable rebalanceRateFraction;

    /// @notice Creates the model. The base is yearly, and the premium per block.
    constructor(
        uint256 baseRatePerYear,
        uint256 stableRatePremium_,
        uint256 optimalStableLoanRatio_,
        uint256 rebalanceUtilizationThreshold_,
        uint256 rebalanceRateFraction_,
        uint256 blocksPerYear
    ) {
        require(optimalStableLoanRatio_ <= WAD && rebalanceUtilizationThreshold_ <= WAD && rebalanceRateFraction_ <= WAD, "ratio exceeds one");
        (baseRatePerBlock, stableRatePremium, optimalStableLoanRatio) = (baseRatePerYear / blocksPerYear, stableRatePremium_, optimalStableLoanRatio_);
        (rebalanceUtilizationThreshold, rebalanceRateFraction) = (rebalanceUtilizationThreshold_, rebalanceRateFraction_);
    }

    /// @notice The rate at which a stable loan is issued now.
    function getBorrowRate(uint256 stableBorrows, uint256 totalBorrows, uint256 variableBorrowRate) external view returns (uint256) {
        uint256 excessWad = Math.saturatingSub(stableLoanRatio(stableBorrows, totalBorrows), optimalStableLoanRatio);
        return variableBorrowRate + baseRatePerBlock + stableRatePremium.mulWadDown(excessWad);
    }

    /// @notice Whether a market's stable loans may be reset to today's rate.
    /// @param averageBorrowRate The rate of all its loans, stable and variable, weighted by size.
    function canRebalance(IInterestRateModel variableModel, uint256 cash, uint256 borrows, uint256 reserves, uint256 averageBorrowRate) external view returns (bool) {
        uint256 thresholdWad = rebalanceUtilizationThreshold;
        return RateCurves.utilizationDown(cash, borrows, reserves) >= thresholdWad
            && averageBorrowRate < variableModel.getBorrowRate(WAD - thresholdWad, thresholdWad, 0).mulWadDown(rebalanceRateFraction);
    }

    /// @notice The part of all debt that is stable.
    function stableLoanRatio(uint256 stableBorrows, uint256 totalBorrows) public pure returns (uint256) {
        return totalBorrows == 0 ? 0 : stableBorrows.divWadDown(totalBorrows);
    }
}
