// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IUniswapPool} from "./IUniswapPool.sol";

/// @title Uniswap v3's factory
/// @notice The part that is used here.
interface IUniswapFactory {
    /// @notice The pool of two tokens with a fee.
    function getPool(address token0, address token1, uint24 fee) external view returns (IUniswapPool);
}
