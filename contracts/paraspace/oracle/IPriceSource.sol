// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Where the oracle gets one asset's price
/// @notice Prices are in wei of ether.
interface IPriceSource {
    /// @notice The price of a whole token, or a collection's floor.
    function latestAnswer() external view returns (int256);
}
