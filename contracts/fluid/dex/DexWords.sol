// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Lossy} from "../base/Lossy.sol";
import {Slots} from "../base/Slots.sol";

/// @title The layout of a pool's words
/// @notice It is the original's, so tools that read a pool's storage work on ours. Names ending in AT are bit offsets.
library DexWords {
    uint256 internal constant PRICES_SLOT = 0;
    uint256 internal constant CONFIG_SLOT = 1;
    uint256 internal constant ORACLE_SLOT = 6;
    uint256 internal constant RANGE_GLIDES_SLOT = 7;
    uint256 internal constant CENTER_GLIDE_SLOT = 8;

    // The prices' word, whose bit 0 is the lock.
    uint256 internal constant PRICE_BITS = 32;
    uint256 internal constant PREVIOUS_PRICE_AT = 1;
    uint256 internal constant PRICE_AT = 41;
    uint256 internal constant CENTER_AT = 81;
    uint256 internal constant TIMESTAMP_AT = 121;

    // The configuration, whose bits 0 and 1 say which sides are on. A pair of fields has the upper or token 0's first.
    uint256 internal constant BOUND_BITS = 20;
    uint256 internal constant FEE_AT = 2;
    uint256 internal constant CUT_AT = 19;
    uint256 internal constant WIDTHS_GLIDE_AT = 26;
    uint256 internal constant WIDTHS_AT = 27;
    uint256 internal constant THRESHOLDS_GLIDE_AT = 67;
    uint256 internal constant THRESHOLDS_AT = 68;
    uint256 internal constant SOURCE_AT = 112;
    uint256 internal constant MAX_CENTER_AT = 172;
    uint256 internal constant MIN_CENTER_AT = 200;
    uint256 internal constant UTILIZATION_LIMITS_AT = 228;
    uint256 internal constant CENTER_GLIDE_AT = 248;
    uint256 internal constant PAUSED_AT = 255;

    /// Its word has the total in the lower half, and the cap in the upper.
    function sharesSlot(bool isDebt) internal pure returns (uint256) {
        return isDebt ? 4 : 2;
    }

    function accountSlot(address user, bool isDebt) internal pure returns (bytes32) {
        return Slots.byAddress(isDebt ? 5 : 3, user);
    }

    function isOn(uint256 config, bool isDebt) internal pure returns (bool) {
        return Bits.has(config, isDebt ? 1 : 0);
    }

    function feePpm(uint256 config) internal pure returns (uint256) {
        return Bits.get(config, FEE_AT, 17);
    }

    function cutPercent(uint256 config) internal pure returns (uint256) {
        return Bits.get(config, CUT_AT, 7);
    }

    /// In thousandths.
    function utilizationLimit(uint256 config, uint256 token) internal pure returns (uint256) {
        return Bits.get(config, UTILIZATION_LIMITS_AT + 10 * token, 10);
    }

    function price(uint256 prices, uint256 offset) internal pure returns (uint256) {
        return Lossy.getLossy(prices, offset, PRICE_BITS);
    }

    function withPrice(uint256 prices, uint256 offset, uint256 value) internal pure returns (uint256) {
        return Lossy.setLossy(prices, offset, PRICE_BITS, value);
    }

    /// The upper and lower width, in millionths, from the 40 bits that hold them.
    function widths(uint256 field) internal pure returns (uint256[3] memory) {
        return [Bits.get(field, 0, 20), Bits.get(field, 20, 20), 0];
    }

    /// The upper and lower threshold, in thousandths, and the seconds of a whole drift, from the 44 bits that hold them.
    function thresholds(uint256 field) internal pure returns (uint256[3] memory) {
        return [Bits.get(field, 0, 10), Bits.get(field, 10, 10), Bits.get(field, 20, 24)];
    }

    /// A glide is half a word: the old field, its duration and its start. The centre's has its rate for a field.
    function glide(uint256 field, uint256 duration) internal view returns (uint256) {
        return field | (duration << 44) | (block.timestamp << 64);
    }

    function glideTimes(uint256 half) internal pure returns (uint256 duration, uint256 start) {
        return (Bits.get(half, 44, 20), Bits.get(half, 64, 33));
    }
}
