// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Uniswap v3's SwapRouter
/// @notice The part that is used here.
interface IUniswapRouter {
    struct Swap {
        address tokenIn;
        address tokenOut;
        uint24 fee;
        address recipient;
        uint256 deadline;
        uint256 amountIn;
        uint256 amountOutMinimum;
        uint160 sqrtPriceLimitX96;
    }

    /// @notice Sells an exact amount in one pool, and gives what it bought.
    function exactInputSingle(Swap calldata params) external returns (uint256);
}
