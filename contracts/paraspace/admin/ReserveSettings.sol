// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The fields of a reserve's configuration word
/// @notice A field is named by its first bit times 256, plus its width.
library ReserveSettings {
    uint256 internal constant LTV = 16;
    uint256 internal constant THRESHOLD = (16 << 8) | 16;
    uint256 internal constant BONUS = (32 << 8) | 16;
    uint256 internal constant DECIMALS = (48 << 8) | 8;
    uint256 internal constant ACTIVE = (56 << 8) | 1;
    uint256 internal constant FROZEN = (57 << 8) | 1;
    uint256 internal constant BORROWING = (58 << 8) | 1;
    uint256 internal constant PAUSED = (60 << 8) | 1;
    uint256 internal constant RESERVE_FACTOR = (64 << 8) | 16;
    uint256 internal constant BORROW_CAP = (80 << 8) | 36;
    uint256 internal constant SUPPLY_CAP = (116 << 8) | 36;
    uint256 internal constant PROTOCOL_FEE = (152 << 8) | 16;
    uint256 internal constant ASSET_TYPE = (168 << 8) | 4;

    function get(uint256 word, uint256 field) internal pure returns (uint256) {
        return (word >> (field >> 8)) & largest(field);
    }

    function put(uint256 word, uint256 field, uint256 value) internal pure returns (uint256) {
        return (word & ~(largest(field) << (field >> 8))) | (value << (field >> 8));
    }

    function largest(uint256 field) internal pure returns (uint256) {
        return (1 << uint8(field)) - 1;
    }
}
