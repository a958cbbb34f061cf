// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Something that prices tokens
/// @notice A price is the dollars for the smallest unit of a token, scaled by 1e36.
interface IPriceSource {
    /// @notice Reads a token's price, or reverts.
    function getPrice_e36(address token) external view returns (uint256);
}
