// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A vault's oracle
/// @notice It quotes amounts, so that decimals are its own concern.
interface IPriceOracle {
    /// @notice Values an amount of one token in another.
    function getQuote(uint256 amount, address base, address quote) external view returns (uint256);
}
