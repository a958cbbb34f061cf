// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "./Bits.sol";

/// @title Numbers stored as a coefficient and an 8-bit exponent of two
/// @notice A number that has been rounded either way is encoded without further loss.
library Lossy {
    uint256 internal constant AMOUNT_BITS = 56;
    uint256 internal constant LIMIT_BITS = 10;

    function exponent(uint256 value, uint256 bits) internal pure returns (uint256) {
        return value >> bits == 0 ? 0 : Math.log2(value) + 1 - bits;
    }

    /// Rounds down.
    function encode(uint256 value, uint256 bits) internal pure returns (uint256) {
        uint256 dropped = exponent(value, bits);
        return ((value >> dropped) << 8) | dropped;
    }

    function decode(uint256 word) internal pure returns (uint256) {
        return (word >> 8) << (word & 0xff);
    }

    /// Adds one to the coefficient whenever there is an exponent, even if no bit was lost.
    function up(uint256 value, uint256 bits) internal pure returns (uint256) {
        uint256 dropped = exponent(value, bits);
        return dropped == 0 ? value : ((value >> dropped) + 1) << dropped;
    }

    function amountUp(uint256 value) internal pure returns (uint256) {
        return up(value, AMOUNT_BITS);
    }

    function amountDown(uint256 value) internal pure returns (uint256) {
        return decode(encode(value, AMOUNT_BITS));
    }

    /// Reads a field with a coefficient of so many bits.
    function getLossy(uint256 word, uint256 offset, uint256 bits) internal pure returns (uint256) {
        return decode(Bits.get(word, offset, bits + 8));
    }

    function setLossy(uint256 word, uint256 offset, uint256 bits, uint256 value) internal pure returns (uint256) {
        return Bits.set(word, offset, bits + 8, encode(value, bits));
    }

    function getAmount(uint256 word, uint256 offset) internal pure returns (uint256) {
        return getLossy(word, offset, AMOUNT_BITS);
    }

    function setAmount(uint256 word, uint256 offset, uint256 value) internal pure returns (uint256) {
        return setLossy(word, offset, AMOUNT_BITS, value);
    }
}
