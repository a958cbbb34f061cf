// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A protocol on the Liquidity layer
/// @notice It pays what it owes when it is called back.
interface ILiquidityUser {
    /// @notice Must send the amount to the Liquidity layer.
    function liquidityCallback(address token, uint256 amount, bytes calldata data) external;
}
