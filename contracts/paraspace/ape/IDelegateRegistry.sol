// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A registry of who votes for whom, as Snapshot has
/// @notice Each space has an id.
interface IDelegateRegistry {
    /// @notice Names the caller's delegate.
    function setDelegate(bytes32 id, address delegate) external;

    /// @notice Removes it.
    function clearDelegate(bytes32 id) external;

    /// @notice An account's delegate.
    function delegation(address delegator, bytes32 id) external view returns (address);
}
