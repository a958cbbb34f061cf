// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Lossy} from "../base/Lossy.sol";

/// @title The layout of a tick's word
/// @notice A tick has an id for each time it is used, and either its gross debt or the record of its liquidation.
library TickWords {
    using Bits for uint256;

    function isLiquidated(uint256 word) internal pure returns (bool) {
        return word.has(0);
    }

    function id(uint256 word) internal pure returns (uint256) {
        return word.get(1, 24);
    }

    /// Whether the positions that joined the tick under an id have been liquidated.
    function hasLiquidated(uint256 word, uint256 tickId) internal pure returns (bool) {
        return isLiquidated(word) || id(word) > tickId;
    }

    function debt(uint256 word) internal pure returns (uint256) {
        return Lossy.getAmount(word, 25);
    }

    function withDebt(uint256 tickId, uint256 gross) internal pure returns (uint256 word) {
        return Lossy.setAmount(word.set(1, 24, tickId), 25, gross);
    }

    function liquidated(uint256 word, uint256 branchId, uint256 factor) internal pure returns (uint256) {
        return (1 | (id(word) << 1)).set(26, 30, branchId).set(56, 50, factor);
    }

    function absorbed(uint256 word) internal pure returns (uint256) {
        return liquidated(word, 0, 0).flag(25, true);
    }

    function record(uint256 word) internal pure returns (bool wasAbsorbed, uint256 branchId, uint256 factor) {
        return (word.has(25), word.get(26, 30), word.get(56, 50));
    }
}
