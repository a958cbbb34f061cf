// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Where the oracle gets the prices of a collection's single tokens
/// @notice Prices are in wei of ether.
interface ITokenPriceSource {
    /// @notice The price of one token.
    function getTokenPrice(uint256 tokenId) external view returns (uint256);
}
