// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Gives a pool its prices
/// @notice It reverts where it has none that it trusts.
interface IOracleRouter {
    /// @notice Reads the dollars for one whole token, scaled by 1e18.
    function getPrice(address token) external view returns (uint256 priceWad);
}
