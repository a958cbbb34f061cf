// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the Comptroller asks of an oracle
/// @notice A price times an amount in the asset's smallest unit gives dollars scaled by 1e36.
interface IPriceOracle {
    /// @notice Reads the price of a market's asset.
    /// @param cToken The market.
    /// @return price Dollars per token, scaled by 10^(36 - decimals); 0 for no price.
    function getUnderlyingPrice(address cToken) external view returns (uint256 price);
}
