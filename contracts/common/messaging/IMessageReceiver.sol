// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A contract that hears from other chains
/// @notice See MessageEndpoint.
interface IMessageReceiver {
    /// @notice A message arrived. The path is the sender's address followed by the receiver's.
    function lzReceive(uint16 srcChainId, bytes calldata path, uint64 nonce, bytes calldata payload) external;
}
