// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StorageSlot} from "@openzeppelin/contracts/utils/StorageSlot.sol";

/// @title Storage that any contract may read
/// @notice Fluid's contracts have few views: resolvers decode their words instead.
abstract contract OpenStorage {
    /// @notice Reads a storage slot.
    function readFromStorage(bytes32 slot) external view returns (uint256 word) {
        return StorageSlot.getUint256Slot(slot).value;
    }
}
