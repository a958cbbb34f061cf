// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IInterestRateModel} from "./IInterestRateModel.sol";
import {RateCurves} from "./RateCurves.sol";

/// @title A borrow rate that a test sets
/// @notice The rate does not depend on utilisation.
contract FixedRateModel is IInterestRateModel {
    /// @inheritdoc IInterestRateModel
    bool public constant isInterestRateModel = true;

    /// @notice The borrow rate per block, scaled by 1e18.
    uint256 public borrowRate;

    /// @notice Creates the model.
    /// @param rateMantissa The borrow rate per block, scaled by 1e18.
    constructor(uint256 rateMantissa) {
        borrowRate = rateMantissa;
    }

    /// @notice Changes the rate without accruing any market. Open to all.
    /// @param rateMantissa The borrow rate per block, scaled by 1e18.
    function setBorrowRate(uint256 rateMantissa) external {
        borrowRate = rateMantissa;
    }

    /// @inheritdoc IInterestRateModel
    function getBorrowRate(uint256, uint256, uint256) external view returns (uint256 rateMantissa) {
        return borrowRate;
    }

    /// @inheritdoc IInterestRateModel
    function getSupplyRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves,
        uint256 reserveFactorMantissa
    ) external view returns (uint256 rateMantissa) {
        uint256 utilizationWad = RateCurves.utilizationDown(cash, borrows, reserves);
        return RateCurves.supplyRateDown(utilizationWad, borrowRate, reserveFactorMantissa);
    }
}
