// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// As the last word but one of operate's data, before the caller's address, it lets two transfers cancel out.
bytes32 constant SKIP_TRANSFERS = keccak256("SKIP_TRANSFERS");

/// @title The Liquidity layer, to its users
/// @notice One function supplies, withdraws, borrows and pays back.
interface ILiquidity {
    /// @notice Changes the caller's supply and debt by signed amounts, and gives the exchange prices.
    function operate(address token, int256 supplyAmount, int256 borrowAmount, address withdrawTo, address borrowTo, bytes calldata callbackData)
        external
        payable
        returns (uint256 supplyExchangePrice, uint256 borrowExchangePrice);
}
