// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ISwapRouter} from "./ISwapRouter.sol";
import {SwapPool} from "./SwapPool.sol";

/// @title Makes swap pools, and swaps through them
/// @notice Stands for an exchange in a test.
contract SwapRouter is ISwapRouter {
    using SafeERC20 for IERC20;

    /// @notice The pool of two tokens, in either order; zero if there is none.
    mapping(address tokenA => mapping(address tokenB => SwapPool pool)) public getPair;

    /// @notice The swap came after its deadline.
    error Expired();

    /// @notice Two neighbours on the path have no pool.
    error NoPool(address tokenIn, address tokenOut);

    /// @notice The swap would pay less than was asked.
    error TooLittleOut(uint256 amountOut);

    /// @notice Puts the caller's tokens into their pool, which is made if need be.
    function addLiquidity(
        address tokenA,
        address tokenB,
        uint256 amountA,
        uint256 amountB,
        address to
    ) external returns (uint256 shares) {
        SwapPool pool = getPair[tokenA][tokenB];
        if (address(pool) == address(0)) {
            pool = getPair[tokenA][tokenB] = getPair[tokenB][tokenA] = new SwapPool(IERC20(tokenA), IERC20(tokenB));
        }
        IERC20(tokenA).safeTransferFrom(msg.sender, address(pool), amountA);
        IERC20(tokenB).safeTransferFrom(msg.sender, address(pool), amountB);
        return pool.mint(to);
    }

    /// @inheritdoc ISwapRouter
    function swapExactTokensForTokens(
        uint256 amountIn,
        uint256 amountOutMin,
        address[] calldata path,
        address to,
        uint256 deadline
    ) external returns (uint256[] memory amounts) {
        require(block.timestamp <= deadline, Expired());
        amounts = new uint256[](path.length);
        amounts[0] = amountIn;
        IERC20(path[0]).safeTransferFrom(msg.sender, address(_poolAt(path, 1)), amountIn);
        for (uint256 i = 1; i < path.length; ++i) {
            address next = i + 1 < path.length ? address(_poolAt(path, i + 1)) : to;
            amounts[i] = _poolAt(path, i).swap(path[i - 1], next);
        }
        require(amounts[path.length - 1] >= amountOutMin, TooLittleOut(amounts[path.length - 1]));
    }

    function _poolAt(address[] calldata path, uint256 step) private view returns (SwapPool pool) {
        pool = getPair[path[step - 1]][path[step]];
        require(address(pool) != address(0), NoPool(path[step - 1], path[step]));
    }
}
