// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Errors} from "../Errors.sol";
import {BASIS, HalfUp, RAY} from "../math/HalfUp.sol";

/// @title A borrow rate with a kink
/// @notice All figures are rays, and rates are yearly.
contract DefaultReserveInterestRateStrategy {
    using HalfUp for uint256;

    struct CalculateInterestRatesParams {
        uint256 liquidityAdded;
        uint256 liquidityTaken;
        uint256 totalVariableDebt;
        uint256 reserveFactor;
        address reserve;
        address xToken;
    }

    /// @notice The utilization at the kink.
    uint256 public immutable OPTIMAL_USAGE_RATIO;

    /// @notice The rate when nothing is lent.
    uint256 public immutable getBaseVariableBorrowRate;

    /// @notice What the rate gains up to the kink.
    uint256 public immutable getVariableRateSlope1;

    /// @notice What it gains from there until all is lent.
    uint256 public immutable getVariableRateSlope2;

    /// @notice Fixes the curve.
    constructor(uint256 optimalUsageRatio, uint256 baseRate, uint256 slope1, uint256 slope2) {
        require(optimalUsageRatio != 0 && optimalUsageRatio <= RAY, Errors.INVALID_OPTIMAL_USAGE_RATIO);
        OPTIMAL_USAGE_RATIO = optimalUsageRatio;
        getBaseVariableBorrowRate = baseRate;
        getVariableRateSlope1 = slope1;
        getVariableRateSlope2 = slope2;
    }

    /// @notice The rates of a reserve once the given cash has come and gone.
    function calculateInterestRates(
        CalculateInterestRatesParams calldata params
    ) external view returns (uint256 liquidityRate, uint256 borrowRate) {
        uint256 usage;
        if (params.totalVariableDebt != 0) {
            uint256 cash = IERC20(params.reserve).balanceOf(params.xToken) + params.liquidityAdded;
            usage = params.totalVariableDebt.rayDiv(cash - params.liquidityTaken + params.totalVariableDebt);
        }
        uint256 kink = OPTIMAL_USAGE_RATIO;
        borrowRate = usage <= kink
            ? getVariableRateSlope1.rayMul(usage).rayDiv(kink)
            : getVariableRateSlope1 + getVariableRateSlope2.rayMul((usage - kink).rayDiv(RAY - kink));
        borrowRate += getBaseVariableBorrowRate;
        liquidityRate = borrowRate.rayMul(usage).percentMul(BASIS - params.reserveFactor);
    }
}
