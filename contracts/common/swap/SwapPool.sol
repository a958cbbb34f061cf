// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @title A constant-product pool of two tokens, with a fee of 0.3%
/// @notice Its own token is a share of both reserves. Tokens are sent in first, and then `mint` or `swap` is called.
contract SwapPool is ERC20 {
    using SafeERC20 for IERC20;

    uint256 private constant PER_MILLE = 1000;
    uint256 private constant KEPT_PER_MILLE = 997;

    /// @notice One of the two tokens.
    IERC20 public immutable token0;

    /// @notice The other.
    IERC20 public immutable token1;

    /// @notice The pool's units of `token0`.
    uint256 public reserve0;

    /// @notice The pool's units of `token1`.
    uint256 public reserve1;

    /// @notice Creates an empty pool.
    constructor(IERC20 token0_, IERC20 token1_) ERC20("Swap pool share", "LP") {
        token0 = token0_;
        token1 = token1_;
    }

    /// @notice Gives shares for what was sent in. What is sent beyond the pool's ratio goes to all holders.
    function mint(address to) external returns (uint256 shares) {
        (uint256 added0, uint256 added1) = _received();
        uint256 supply = totalSupply();
        shares = supply == 0
            ? Math.sqrt(added0 * added1)
            : Math.min(Math.mulDiv(added0, supply, reserve0), Math.mulDiv(added1, supply, reserve1));
        _mint(to, shares);
        _sync();
    }

    /// @notice Turns the caller's shares back into both tokens.
    function burn(uint256 shares, address to) external returns (uint256 amount0, uint256 amount1) {
        amount0 = Math.mulDiv(shares, reserve0, totalSupply());
        amount1 = Math.mulDiv(shares, reserve1, totalSupply());
        _burn(msg.sender, shares);
        token0.safeTransfer(to, amount0);
        token1.safeTransfer(to, amount1);
        _sync();
    }

    /// @notice Pays out the other token for what was sent in of `tokenIn`.
    function swap(address tokenIn, address to) external returns (uint256 amountOut) {
        (uint256 added0, uint256 added1) = _received();
        amountOut = quote(tokenIn, tokenIn == address(token0) ? added0 : added1);
        (tokenIn == address(token0) ? token1 : token0).safeTransfer(to, amountOut);
        _sync();
    }

    /// @notice Reads what a swap would pay, rounded down.
    function quote(address tokenIn, uint256 amountIn) public view returns (uint256 amountOut) {
        (uint256 reserveIn, uint256 reserveOut) = tokenIn == address(token0) ? (reserve0, reserve1) : (reserve1, reserve0);
        uint256 keptIn = amountIn * KEPT_PER_MILLE;
        return Math.mulDiv(keptIn, reserveOut, reserveIn * PER_MILLE + keptIn);
    }

    function _sync() private {
        reserve0 = token0.balanceOf(address(this));
        reserve1 = token1.balanceOf(address(this));
    }

    function _received() private view returns (uint256 added0, uint256 added1) {
        return (token0.balanceOf(address(this)) - reserve0, token1.balanceOf(address(this)) - reserve1);
    }
}
