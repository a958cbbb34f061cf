// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A contract that pays a pool when it is called back
/// @notice Holders of shares always are; a trader may be.
interface IDexUser {
    /// @notice Must send the amount to the Liquidity layer.
    function dexCallback(address token, uint256 amount) external;
}
