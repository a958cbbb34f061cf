// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A vault's interest rate model
/// @notice Rates are per second, with 27 decimals.
interface IIRM {
    /// @notice Gives the rate, and may remember it.
    function computeInterestRate(address vault, uint256 cash, uint256 borrows) external returns (uint256);

    /// @notice Gives the rate that computeInterestRate would.
    function computeInterestRateView(address vault, uint256 cash, uint256 borrows) external view returns (uint256);
}
