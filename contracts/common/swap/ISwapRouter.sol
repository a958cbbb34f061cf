// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A router in the style of Uniswap v2
/// @notice What protocols call of one.
interface ISwapRouter {
    /// @notice Swaps the caller's tokens along a path, and gives the amount at each of its steps.
    function swapExactTokensForTokens(
        uint256 amountIn,
        uint256 amountOutMin,
        address[] calldata path,
        address to,
        uint256 deadline
    ) external returns (uint256[] memory amounts);
}
