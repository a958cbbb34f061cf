// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Where the reserve sends a share of the income
/// @notice The tokens are sent first, and then it is told.
interface IIncomeDestination {
    /// @notice Books what has arrived of a pool's asset.
    function updateAssetsState(address comptroller, address asset) external;
}
