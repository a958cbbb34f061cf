// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the market and the liquidation queue ask of the overseer
/// @notice The overseer calls both of them, so they know it by this much only.
interface IOverseer {
    /// @notice Gives the rate per block above which interest goes to the reserves.
    function targetDepositRate() external view returns (uint256);

    /// @notice Gives the most that a borrower may owe.
    function borrowLimit(address borrower, uint256 blockTime) external view returns (uint256);

    /// @notice Gives a whitelisted token's custody and loan-to-value ratio.
    function collateralTerms(address collateralToken) external view returns (address custodyContract, uint256 maxLtv);
}
