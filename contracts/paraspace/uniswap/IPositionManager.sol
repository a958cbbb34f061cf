// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IUniswapFactory} from "./IUniswapFactory.sol";

struct UniswapPosition {
    uint96 nonce;
    address operator;
    address token0;
    address token1;
    uint24 fee;
    int24 tickLower;
    int24 tickUpper;
    uint128 liquidity;
    uint256 feeGrowthInside0;
    uint256 feeGrowthInside1;
    uint128 tokensOwed0;
    uint128 tokensOwed1;
}

/// @title Uniswap v3's NonfungiblePositionManager
/// @notice The part that is used here.
interface IPositionManager {
    struct Decrease {
        uint256 tokenId;
        uint128 liquidity;
        uint256 amount0Min;
        uint256 amount1Min;
        uint256 deadline;
    }

    struct Collection {
        uint256 tokenId;
        address recipient;
        uint128 amount0Max;
        uint128 amount1Max;
    }

    /// @notice Turns liquidity into tokens that the position is owed.
    function decreaseLiquidity(Decrease calldata params) external returns (uint256 amount0, uint256 amount1);

    /// @notice Pays what the position is owed.
    function collect(Collection calldata params) external returns (uint256 amount0, uint256 amount1);

    /// @notice A position, as last touched.
    function positions(uint256 tokenId) external view returns (UniswapPosition memory);

    /// @notice The factory of the pools.
    function factory() external view returns (IUniswapFactory);
}
