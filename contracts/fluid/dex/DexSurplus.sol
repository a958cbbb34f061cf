// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {PPM, WAD} from "../base/Units.sol";
import {DexCurve, Reserves} from "./DexCurve.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexAction, PricesAndExchangePrice} from "./DexStructs.sol";

/// @title What an amount of one token is worth of a whole side
/// @notice A part of it is notionally swapped, so that the two tokens are in the side's proportion. Results have 18 decimals.
library DexSurplus {
    using DexCurve for Reserves;

    function fractionOf(DexAction action, PricesAndExchangePrice memory range, Reserves memory side, uint256 i, uint256 surplus)
        internal
        pure
        returns (uint256)
    {
        if (action == DexAction.Deposit || action == DexAction.Payback) return _paidIn(action, side, i, surplus);
        uint256[2] memory held = [side.held[0], side.held[1]];
        held[i] = action == DexAction.Borrow ? held[i] + surplus : held[i] - surplus;
        uint256 part = action == DexAction.Borrow
            ? _borrowed(side.held[i], side.held[1 - i], DexCurve.debt(range, held), i, surplus)
            : _withdrawn(side.held[i], side.held[1 - i], DexCurve.collateral(range, held), i, surplus);
        _requireInside(action, part, surplus);
        return (action == DexAction.Borrow ? part + 1 : part) * WAD / side.held[i];
    }

    /// What shares give in token i alone. The side comes without them, and had so much before.
    function withdrawnInOne(Reserves memory side, uint256[2] memory before, uint256 i) internal pure returns (uint256) {
        return before[i] - side.held[i] - 1 + side.output(1 - i, before[1 - i] - side.held[1 - i] - 1);
    }

    /// What shares cost in token i alone. The side comes without them, and owed so much before.
    function paidBackInOne(Reserves memory side, uint256[2] memory before, uint256 i) internal pure returns (uint256 amount) {
        uint256 product = side.imaginary[0] * side.imaginary[1];
        uint256 offset = side.imaginary[1 - i] - side.real[1 - i];
        uint256 real = product / (side.imaginary[i] - side.real[i]) - offset - before[1 - i];
        amount = before[i] - real * (product / offset) / (offset + real);
        DexErrors.ensure(amount <= before[i] * (PPM - 1) / PPM, DexErrors.badNotionalSwap(DexAction.Payback));
    }

    function _paidIn(DexAction action, Reserves memory side, uint256 i, uint256 surplus) private pure returns (uint256) {
        bool isDeposit = action == DexAction.Deposit;
        uint256 swapped = _swapped(side, i, surplus, isDeposit ? side.held[i] + surplus : side.held[i] - surplus);
        _requireInside(action, swapped, surplus);
        uint256 bought = side.output(i, swapped);
        uint256 own = (surplus - swapped) * WAD / (isDeposit ? side.held[i] + swapped : side.held[i] - swapped);
        return Math.min(own, bought * WAD / (isDeposit ? side.held[1 - i] - bought : side.held[1 - i] + bought));
    }

    function _swapped(Reserves memory side, uint256 i, uint256 surplus, uint256 heldAfter) private pure returns (uint256) {
        uint256 h = (heldAfter * side.imaginary[1 - i] + (side.imaginary[i] - surplus) * side.held[1 - i]) / side.held[1 - i];
        return (Math.sqrt(h * h + 4 * surplus * side.imaginary[i]) - h) / 2;
    }

    function _withdrawn(uint256 own, uint256 other, Reserves memory later, uint256 i, uint256 surplus) private pure returns (uint256) {
        uint256 otherOffset = later.imaginary[1 - i] - later.held[1 - i];
        uint256 h = (other * (later.imaginary[i] - later.held[i]) + 2 * own * other + own * otherOffset) / (2 * other);
        return h - Math.sqrt(h * h - (own * otherOffset / other + own) * surplus);
    }

    function _borrowed(uint256 own, uint256 other, Reserves memory later, uint256 i, uint256 surplus) private pure returns (uint256) {
        uint256 h = (own * later.imaginary[1 - i] + other * later.imaginary[i] + other * surplus) / (2 * other);
        return h - Math.sqrt(h * h - own * later.imaginary[1 - i] * surplus / other);
    }

    function _requireInside(DexAction action, uint256 part, uint256 surplus) private pure {
        DexErrors.ensure(part >= surplus / PPM && part <= surplus * (PPM - 1) / PPM, DexErrors.badNotionalSwap(action));
    }
}
