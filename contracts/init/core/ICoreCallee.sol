// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the core calls back
/// @notice An implementation should check that its caller is the core.
interface ICoreCallee {
    /// @notice Gets a flash loan, and must send it back to the pools.
    function flashCallback(address[] calldata pools, uint256[] calldata amts, bytes calldata data) external;

    /// @notice Runs for the core's `callback`.
    function coreCallback(address sender, bytes calldata data) external payable returns (bytes memory result);
}
