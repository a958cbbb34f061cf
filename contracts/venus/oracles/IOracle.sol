// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Stands for the chain's own coin.
address constant NATIVE_TOKEN = 0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB;

/// @title A source of prices
/// @notice A price is in dollars, scaled by 10^(36 - the asset's decimals).
interface IOracle {
    /// @notice The price of an asset.
    function getPrice(address asset) external view returns (uint256);
}
