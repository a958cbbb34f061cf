// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The callee of `sendAndCall`
/// @notice It has the tokens when it is called.
interface IBridgedTokenReceiver {
    /// @notice Tokens arrived, with a message.
    function onOFTReceived(uint16 srcChainId, bytes calldata srcAddress, uint64 nonce, bytes32 from, uint256 amount, bytes calldata payload) external;
}
