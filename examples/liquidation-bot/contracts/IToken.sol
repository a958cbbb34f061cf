// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title An ERC-20 token
/// @notice What the bot calls of one.
interface IToken {
    /// @notice Lets a spender take tokens.
    function approve(address spender, uint256 amount) external returns (bool);

    /// @notice Sends tokens.
    function transfer(address to, uint256 amount) external returns (bool);

    /// @notice Takes approved tokens.
    function transferFrom(address from, address to, uint256 amount) external returns (bool);

    /// @notice Reads a balance.
    function balanceOf(address account) external view returns (uint256);
}
