// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Lossy} from "../base/Lossy.sol";
import {RATIO_ONE, RAY} from "../base/Units.sol";
import {DebtFactors} from "./DebtFactors.sol";
import {TickWords} from "./TickWords.sol";
import {NO_TICK, Ticks} from "./Ticks.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultTicks} from "./VaultTicks.sol";
import {Branch, BranchStatus, Head, VaultWords} from "./VaultWords.sol";

/// What a liquidator buys, raw.
struct Sale {
    uint256 budget;
    // Collateral for a unit of debt, with the penalty, times 10^27.
    uint256 collateralPerDebt;
    int256 thresholdTick;
    uint256 debt;
    uint256 collateral;
}

/// @title Liquidation over ticks and branches
/// @notice Debt at the top is sold until its ratio has fallen to the next stop, whose debt then joins it. No position is visited.
abstract contract LiquidationWalk is VaultTicks {
    using TickWords for uint256;
    using VaultWords for uint256;

    enum StopKind {
        Tick,
        BranchPoint,
        Threshold
    }

    struct Stop {
        StopKind kind;
        int256 tick;
        uint256 partials;
        uint256 ratio;
    }

    /// All that has been taken in, which stands at one ratio.
    struct Walk {
        uint256 branchId;
        Branch branch;
        uint256 debt;
        uint256 collateral;
    }

    uint256 private constant MIN_DEBT_LEFT = 100;

    function _walk(Head memory head, Sale memory sale) internal {
        Walk memory walk = Walk(head.branchId, _branches[head.branchId].toBranch(), 0, 0);
        Stop memory stop = head.topIsLiquidated ? _pointOf(walk.branch) : _atTick(StopKind.Tick, head.top);
        if (!head.topIsLiquidated) walk.branch.factor = DebtFactors.INITIAL;
        else VaultErrors.ensure(stop.tick != sale.thresholdTick + 1 || stop.partials != 1, VaultErrors.NOTHING_TO_LIQUIDATE);

        while (true) {
            _takeIn(walk, stop);
            Stop memory next = _nextStop(walk.branch, stop.tick, sale.thresholdTick);
            if (_sellDownTo(walk, sale, stop.ratio, next)) break;
            if (next.kind == StopKind.BranchPoint) _mergeIntoBase(walk);
            stop = next;
        }

        VaultErrors.ensure(walk.debt >= MIN_DEBT_LEFT, VaultErrors.BRANCH_DEBT_TOO_LOW);
        (walk.branch.status, walk.branch.debt) = (BranchStatus.Liquidated, Lossy.amountUp(walk.debt));
        _branches[walk.branchId] = VaultWords.pack(walk.branch);
        (head.topIsLiquidated, head.top, head.branchId) = (true, walk.branch.tick, walk.branchId);
    }

    function _takeIn(Walk memory walk, Stop memory stop) private {
        uint256 debt = walk.branch.debt;
        if (stop.kind == StopKind.Tick) {
            debt = _ticks[stop.tick].debt();
            _ticks[stop.tick] = _ticks[stop.tick].liquidated(walk.branchId, walk.branch.factor);
            _markTick(stop.tick, false);
        }
        walk.debt += debt;
        walk.collateral += debt * RATIO_ONE / stop.ratio;
    }

    function _mergeIntoBase(Walk memory walk) private {
        Branch memory base = _branches[walk.branch.baseId].toBranch();
        (walk.branch.status, walk.branch.factor) = (BranchStatus.Merged, DebtFactors.divide(base.factor, walk.branch.factor));
        _branches[walk.branchId] = VaultWords.pack(walk.branch);
        (walk.branchId, walk.branch) = (walk.branch.baseId, base);
    }

    function _nextStop(Branch memory branch, int256 from, int256 thresholdTick) private view returns (Stop memory) {
        int256 tick = _highestTick(from, thresholdTick);
        if (branch.baseTick > tick && branch.baseTick > thresholdTick) return _pointOf(_branches[branch.baseId].toBranch());
        return tick == NO_TICK ? _atTick(StopKind.Threshold, thresholdTick) : _atTick(StopKind.Tick, tick);
    }

    /// Gives true if the walk ends here, and then the branch has its point.
    function _sellDownTo(Walk memory walk, Sale memory sale, uint256 ratio, Stop memory next) private pure returns (bool ends) {
        uint256 debt = (walk.debt - next.ratio * walk.debt / ratio) * RAY / (RAY - sale.collateralPerDebt * next.ratio / RATIO_ONE);
        uint256 collateral = debt * sale.collateralPerDebt / RAY;
        if (debt == walk.debt) --debt;

        ends = debt >= sale.budget || next.kind == StopKind.Threshold;
        if (debt >= sale.budget) {
            (debt, collateral) = (sale.budget, sale.budget * sale.collateralPerDebt / RAY);
            _endShort(walk.branch, (walk.debt - debt) * RATIO_ONE / (walk.collateral - collateral), next);
        } else if (ends) {
            (walk.branch.tick, walk.branch.partials) = (next.tick + 1, 1);
        }

        walk.branch.factor = DebtFactors.scale(walk.branch.factor, walk.debt - debt, walk.debt);
        walk.debt -= debt;
        walk.collateral -= collateral;
        sale.budget -= debt;
        sale.debt += debt;
        sale.collateral += collateral;
    }

    function _endShort(Branch memory branch, uint256 ratio, Stop memory next) private pure {
        (int256 below, uint256 floorRatio) = Ticks.tickAt(ratio);
        if (below < next.tick && next.kind != StopKind.BranchPoint) {
            // Rounding has carried it past the stop, whose debt it has not taken in.
            (branch.tick, branch.partials) = (below + 2, 1);
            return;
        }
        uint256 partials = (ratio - floorRatio) * Ticks.PARTIALS / (Ticks.oneTickUp(floorRatio) - floorRatio);
        (branch.tick, branch.partials) = (below + 1, Math.max(1, Math.min(partials, Ticks.PARTIALS - 1)));
        bool meetsBase = next.kind == StopKind.BranchPoint && branch.tick == next.tick && branch.partials <= next.partials;
        VaultErrors.ensure(!meetsBase, VaultErrors.ENDS_BELOW_BASE);
    }

    function _pointOf(Branch memory branch) private pure returns (Stop memory) {
        return Stop(StopKind.BranchPoint, branch.tick, branch.partials, Ticks.ratioAt(branch.tick, branch.partials));
    }

    function _atTick(StopKind kind, int256 tick) private pure returns (Stop memory) {
        return Stop(kind, tick, 0, Ticks.ratioAt(tick));
    }
}
