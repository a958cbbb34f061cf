// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a guarded contract asks
/// @notice See AccessControlManager.
interface IAccessControlManager {
    /// @notice Whether an account may call a function of the contract that asks.
    function isAllowedToCall(address account, string calldata functionSig) external view returns (bool);
}
