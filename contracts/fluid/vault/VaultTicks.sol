// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Bits} from "../base/Bits.sol";
import {Lossy} from "../base/Lossy.sol";
import {RATIO_ONE} from "../base/Units.sol";
import {DebtFactors} from "./DebtFactors.sol";
import {TickWords} from "./TickWords.sol";
import {NO_TICK, Ticks} from "./Ticks.sol";
import {VaultStorage} from "./VaultStorage.sol";
import {Branch, BranchStatus, Head, Position, VaultWords} from "./VaultWords.sol";

/// What liquidations have left of a position.
struct Remains {
    int256 tick;
    uint256 grossDebt;
    uint256 rawCollateral;
    uint256 branchId;
}

/// @title A vault's ticks
/// @notice Finds ticks with debt, and follows a liquidated tick through its branches.
abstract contract VaultTicks is VaultStorage {
    using TickWords for uint256;
    using VaultWords for uint256;

    function _markTick(int256 tick, bool hasDebt) internal {
        _ticksWithDebt[tick >> 8] = Bits.flag(_ticksWithDebt[tick >> 8], uint256(tick & 255), hasDebt);
    }

    /// The highest tick with debt from one tick down to just above another.
    function _highestTick(int256 from, int256 above) internal view returns (int256) {
        int256 page = from >> 8;
        int256 lastPage = SignedMath.max(above, -Ticks.MAX_TICK) >> 8;
        uint256 bits = _ticksWithDebt[page] & (type(uint256).max >> uint256(255 - (from & 255)));
        while (bits == 0 && page > lastPage) bits = _ticksWithDebt[--page];
        int256 tick = bits == 0 ? NO_TICK : page * 256 + int256(Math.log2(bits));
        return tick > above ? tick : NO_TICK;
    }

    /// A position's gross debt as operate counts it: a little more than the tick's ratio gives, for the lost bits.
    function _grossDebtUp(Position memory position) internal pure returns (uint256) {
        uint256 lastBit = 1 << Lossy.exponent(position.rawCollateral, Lossy.AMOUNT_BITS);
        return Ticks.ratioAt(position.tick) * (position.rawCollateral + lastBit) / RATIO_ONE + 1;
    }

    function _remainsOf(int256 tick, uint256 tickId, uint256 grossDebt, uint256 tickWord) internal view returns (Remains memory remains) {
        (bool wasAbsorbed, uint256 branchId, uint256 factor) = (tickWord.id() == tickId ? tickWord : _pastTicks[tick][tickId]).record();
        remains.tick = NO_TICK;
        if (wasAbsorbed) return remains;

        Branch memory branch = _branches[branchId].toBranch();
        while (branch.status == BranchStatus.Merged) {
            factor = DebtFactors.multiply(factor, branch.factor);
            if (factor == DebtFactors.SATURATED) break;
            branchId = branch.baseId;
            branch = _branches[branchId].toBranch();
        }
        remains.branchId = branchId;
        if (branch.status != BranchStatus.Liquidated) return remains;

        uint256 left = DebtFactors.remainder(grossDebt, factor, branch.factor);
        if (left <= grossDebt / 100) return remains;
        // The cut keeps the positions of a branch from adding up to more than it has.
        (remains.tick, remains.grossDebt) = (branch.tick, left * 9999 / 10000);
        remains.rawCollateral = remains.grossDebt * RATIO_ONE / Ticks.ratioAt(branch.tick, branch.partials);
    }

    /// Makes the point of a liquidated branch the top, and drops the fresh branch that was on it, if any.
    function _returnToBranch(Head memory head, uint256 branchId, int256 tick) internal {
        if (!head.topIsLiquidated) {
            delete _branches[head.branchId];
            --head.branchCount;
        }
        (head.topIsLiquidated, head.top, head.branchId) = (true, tick, branchId);
    }

    /// Makes a tick the top, on a fresh branch with this base.
    function _startBranch(Head memory head, int256 top, uint256 baseId, int256 baseTick) internal {
        if (head.topIsLiquidated) head.branchId = ++head.branchCount;
        _branches[head.branchId] = VaultWords.freshBranch(baseId, baseTick);
        (head.topIsLiquidated, head.top) = (false, top);
    }
}
