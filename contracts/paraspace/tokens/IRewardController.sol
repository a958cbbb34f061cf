// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What pays rewards for balances
/// @notice It hears of each change, with the figures before it.
interface IRewardController {
    /// @notice A scaled balance is changing.
    function handleAction(address user, uint256 totalSupply, uint256 userBalance) external;
}
