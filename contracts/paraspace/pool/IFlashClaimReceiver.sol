// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A contract that borrows NFTs for one call
/// @notice It must let the pool take them back.
interface IFlashClaimReceiver {
    /// @notice Uses the NFTs, and gives true.
    function executeOperation(
        address[] calldata assets,
        uint256[][] calldata tokenIds,
        address initiator,
        bytes calldata params
    ) external returns (bool);
}
