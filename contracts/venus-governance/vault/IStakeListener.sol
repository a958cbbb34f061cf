// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the vault tells Prime
/// @notice See `XVSVault.setPrimeToken`.
interface IStakeListener {
    /// @notice A user's stake in the Prime pool changed.
    function xvsUpdated(address user) external;
}
