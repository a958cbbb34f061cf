// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a pool tells Prime
/// @notice It is told after each change of a balance.
interface IPrime {
    /// @notice Brings an account's yield and score in a market up to date.
    function accrueInterestAndUpdateScore(address user, address market) external;
}
