// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "../base/Bits.sol";
import {Lossy} from "../base/Lossy.sol";
import {BPS, PRICE_ONE, RAY, YEAR} from "../base/Units.sol";
import {FluidLiquidityCalcsError} from "./LiquidityErrors.sol";

/// A token's rate and prices, as of the timestamp.
struct TokenState {
    uint256 borrowRate;
    uint256 fee;
    uint256 utilization;
    uint256 threshold;
    uint256 timestamp;
    uint256 supplyPrice;
    uint256 borrowPrice;
    // Twice the smaller kind of total over the larger, plus 1 if the interest-free kind is the larger.
    uint256 supplyMix;
    uint256 borrowMix;
}

/// One side's total: the raw amount that bears interest, and the amount that bears none.
struct Total {
    uint256 raw;
    uint256 free;
}

/// @title A token's books at the Liquidity layer
/// @notice Interest is simple between two updates of the stored state.
library TokenBooks {
    using Bits for uint256;
    using Lossy for uint256;

    uint256 private constant NOT_LISTED = 70001;

    function unpack(uint256 word) internal pure returns (TokenState memory state) {
        (state.borrowRate, state.fee) = (word.get(0, 16), word.get(16, 14));
        (state.utilization, state.threshold, state.timestamp) = (word.get(30, 14), word.get(44, 14), word.get(58, 33));
        (state.supplyPrice, state.borrowPrice) = (word.get(91, 64), word.get(155, 64));
        (state.supplyMix, state.borrowMix) = (word.get(219, 15), word.get(234, 15));
    }

    function pack(TokenState memory state) internal pure returns (uint256 word) {
        word = word.set(0, 16, state.borrowRate).set(16, 14, state.fee).set(30, 14, state.utilization);
        word = word.set(44, 14, state.threshold).set(58, 33, state.timestamp);
        word = word.set(91, 64, state.supplyPrice).set(155, 64, state.borrowPrice);
        return word.set(219, 15, state.supplyMix).set(234, 15, state.borrowMix);
    }

    function unpackTotals(uint256 word) internal pure returns (Total memory supply, Total memory borrow) {
        return (Total(word.getAmount(0), word.getAmount(64)), Total(word.getAmount(128), word.getAmount(192)));
    }

    function packTotals(Total memory supply, Total memory borrow) internal pure returns (uint256 word) {
        return word.setAmount(0, supply.raw).setAmount(64, supply.free).setAmount(128, borrow.raw).setAmount(192, borrow.free);
    }

    /// The state with its prices as they are now. Its timestamp stays.
    function accrued(uint256 word) internal view returns (TokenState memory state) {
        state = unpack(word);
        require(state.supplyPrice != 0 && state.borrowPrice != 0, FluidLiquidityCalcsError(NOT_LISTED));
        uint256 rateTimesSeconds = state.borrowRate * (block.timestamp - state.timestamp);
        if (rateTimesSeconds == 0 || state.borrowMix == 1) return state;

        state.borrowPrice += state.borrowPrice * rateTimesSeconds / (YEAR * BPS);
        if (state.supplyMix == 1) return state;
        state.supplyPrice += state.supplyPrice * rateTimesSeconds * _yieldBps(state) * (BPS - state.fee) / (YEAR * 1e12);
    }

    function amountOf(Total memory total, uint256 price) internal pure returns (uint256) {
        return total.raw * price / PRICE_ONE + total.free;
    }

    function mixOf(Total memory total, uint256 price) internal pure returns (uint256) {
        uint256 bearing = total.raw * price / PRICE_ONE;
        if (total.free > bearing) return 2 * (BPS * bearing / total.free) + 1;
        return bearing == 0 ? 0 : 2 * (BPS * total.free / bearing);
    }

    function revenue(TokenState memory state, uint256 totals, uint256 balance) internal pure returns (uint256) {
        (Total memory supply, Total memory borrow) = unpackTotals(totals);
        uint256 supplied = amountOf(supply, state.supplyPrice);
        return supplied == 0 ? balance : Math.saturatingSub(balance + amountOf(borrow, state.borrowPrice), supplied);
    }

    /// The debt that bears interest over the supply that earns it.
    function _yieldBps(TokenState memory state) private pure returns (uint256) {
        (uint256 supplyRatio, uint256 borrowRatio) = (state.supplyMix >> 1, state.borrowMix >> 1);
        uint256 debtPerEarningRay = state.supplyMix.has(0)
            ? state.utilization * (RAY + RAY * BPS / supplyRatio) / BPS
            : RAY * state.utilization * (BPS + supplyRatio) / (BPS * BPS);
        uint256 smallerPartRay = borrowRatio * RAY / (BPS + borrowRatio);
        return BPS * debtPerEarningRay * (state.borrowMix.has(0) ? smallerPartRay : RAY - smallerPartRay) / (RAY * RAY);
    }
}
