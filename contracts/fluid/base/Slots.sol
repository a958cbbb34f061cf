// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OpenStorage} from "./OpenStorage.sol";

/// @title Reads the storage of another contract
/// @notice Slots are placed as Solidity places mappings.
library Slots {
    function read(address holder, bytes32 slot) internal view returns (uint256) {
        return OpenStorage(holder).readFromStorage(slot);
    }

    function readAt(address holder, uint256 slot) internal view returns (uint256) {
        return read(holder, bytes32(slot));
    }

    function byNumber(uint256 map, uint256 key) internal pure returns (bytes32) {
        return keccak256(abi.encode(key, map));
    }

    function byAddress(uint256 map, address key) internal pure returns (bytes32) {
        return byNumber(map, uint160(key));
    }

    function byAddresses(uint256 map, address outer, address inner) internal pure returns (bytes32) {
        return byAddress(uint256(byAddress(map, outer)), inner);
    }
}
