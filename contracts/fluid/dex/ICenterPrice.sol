// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title An outside source of a pool's centre
/// @notice Such as the exchange rate of a staking token.
interface ICenterPrice {
    /// @notice Token 1 for token 0, in whole tokens, times 10^27.
    function centerPrice() external returns (uint256 price);
}
