// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Sets a pool's interest rate
/// @notice It knows nothing of a pool but its utilization.
interface IRateModel {
    /// @notice Gives the rate per second for a utilization. Both are scaled by 1e18.
    function getBorrowRate(uint256 utilization) external view returns (uint256 ratePerSecond);
}
