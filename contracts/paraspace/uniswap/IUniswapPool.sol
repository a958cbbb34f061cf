// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A Uniswap v3 pool
/// @notice The part that is used here, with only the leading results of each function.
interface IUniswapPool {
    /// @notice The pool's price.
    function slot0() external view returns (uint160 sqrtPriceX96, int24 tick);

    /// @notice The fees in the first token for each unit of liquidity, ever.
    function feeGrowthGlobal0X128() external view returns (uint256);

    /// @notice The same in the second token.
    function feeGrowthGlobal1X128() external view returns (uint256);

    /// @notice A tick's liquidity, and each token's fee growth on its far side from the price.
    function ticks(int24 tick) external view returns (uint128 gross, int128 net, uint256[2] memory feeGrowthOutside);
}
