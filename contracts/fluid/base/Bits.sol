// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Panic} from "@openzeppelin/contracts/utils/Panic.sol";

/// @title Fields of a packed word
/// @notice Clients read Fluid's words straight from storage, so their layout is part of its interface.
library Bits {
    function get(uint256 word, uint256 offset, uint256 size) internal pure returns (uint256) {
        unchecked {
            return (word >> offset) & ((1 << size) - 1);
        }
    }

    function has(uint256 word, uint256 offset) internal pure returns (bool) {
        return (word >> offset) & 1 == 1;
    }

    /// Panics if the value does not fit.
    function set(uint256 word, uint256 offset, uint256 size, uint256 value) internal pure returns (uint256) {
        if (value >> size != 0) Panic.panic(Panic.UNDER_OVERFLOW);
        return word ^ ((get(word, offset, size) ^ value) << offset);
    }

    function flag(uint256 word, uint256 offset, bool value) internal pure returns (uint256) {
        return set(word, offset, 1, value ? 1 : 0);
    }
}
