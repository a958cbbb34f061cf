// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {RateCurves} from "../../common/rates/RateCurves.sol";

/// @title What Compound's rate models have in common
/// @notice The borrow rate is a curve over utilisation, and the supply rate follows from it.
abstract contract UtilizationRateModel is IInterestRateModel {
    /// @inheritdoc IInterestRateModel
    bool public constant isInterestRateModel = true;

    /// @notice The blocks that make a year: one every 15 seconds.
    uint256 public constant blocksPerYear = 2_102_400;

    /// @notice The borrow rate per block when nothing is borrowed, scaled by 1e18.
    uint256 public baseRatePerBlock;

    /// @notice The slope of the rate per block over utilisation, scaled by 1e18.
    uint256 public multiplierPerBlock;

    /// @inheritdoc IInterestRateModel
    function getBorrowRate(uint256 cash, uint256 borrows, uint256 reserves) external view returns (uint256 rateMantissa) {
        return _borrowRateAt(utilizationRate(cash, borrows, reserves));
    }

    /// @inheritdoc IInterestRateModel
    function getSupplyRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves,
        uint256 reserveFactorMantissa
    ) public view virtual returns (uint256 rateMantissa) {
        uint256 utilizationWad = utilizationRate(cash, borrows, reserves);
        return RateCurves.supplyRateDown(utilizationWad, _borrowRateAt(utilizationWad), reserveFactorMantissa);
    }

    /// @notice Gives the part of suppliers' assets that is lent out.
    /// @param cash The market's cash.
    /// @param borrows The market's sum of debts.
    /// @param reserves The market's reserves.
    /// @return utilizationMantissa The part, scaled by 1e18. Above one when reserves are lent out too.
    function utilizationRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves
    ) public pure returns (uint256 utilizationMantissa) {
        return RateCurves.utilizationDown(cash, borrows, reserves);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view virtual returns (uint256);
}
