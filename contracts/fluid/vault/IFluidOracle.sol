// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A vault's oracle
/// @notice Prices are units of debt for a unit of collateral, times 10^27.
interface IFluidOracle {
    /// @notice The price for borrowing and withdrawing.
    function getExchangeRateOperate() external view returns (uint256 exchangeRate);

    /// @notice The price for liquidating.
    function getExchangeRateLiquidate() external view returns (uint256 exchangeRate);
}
