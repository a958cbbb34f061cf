// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a market asks of its rate model
/// @notice Rates are per block and scaled by 1e18.
interface IInterestRateModel {
    /// @notice Marks the contract as a rate model.
    /// @return isModel True for a rate model.
    function isInterestRateModel() external view returns (bool isModel);

    /// @notice Gives the rate that borrowers pay.
    /// @param cash The market's cash.
    /// @param borrows The market's sum of debts.
    /// @param reserves The market's reserves.
    /// @return rateMantissa The rate per block, scaled by 1e18.
    function getBorrowRate(uint256 cash, uint256 borrows, uint256 reserves) external view returns (uint256 rateMantissa);

    /// @notice Gives the rate that suppliers earn.
    /// @param cash The market's cash.
    /// @param borrows The market's sum of debts.
    /// @param reserves The market's reserves.
    /// @param reserveFactorMantissa The part of interest that goes to the reserves, scaled by 1e18.
    /// @return rateMantissa The rate per block, scaled by 1e18.
    function getSupplyRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves,
        uint256 reserveFactorMantissa
    ) external view returns (uint256 rateMantissa);
}
