// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Lossy} from "../base/Lossy.sol";
import {BPS, PRICE_ONE, RATIO_ONE, RAY, WAD} from "../base/Units.sol";
import {LiquidationWalk, Sale} from "./LiquidationWalk.sol";
import {TickWords} from "./TickWords.sol";
import {NO_TICK, Ticks} from "./Ticks.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {Branch, BranchStatus, Head, Settings, VaultPrices, VaultWords} from "./VaultWords.sol";

/// @title The books of liquidate and absorb
/// @notice It runs in the vault, and moves no tokens.
contract VaultLiquidationModule is LiquidationWalk {
    using TickWords for uint256;
    using VaultWords for uint256;

    uint256 private constant MIN_AMOUNT = 10_000;

    /// @notice Absorbs what is above the maximum, then sells collateral for up to the amount of debt. With no amount it only absorbs.
    function liquidate(uint256 amount, uint256 minCollateralPerDebt, bool isQuote, bool buysAbsorbed)
        external
        payable
        returns (uint256 debt, uint256 collateral)
    {
        (Head memory head, VaultPrices memory prices) = (_head.toHead(), _pricesNow(_settings));
        (Sale memory sale, bool hasAbsorbed) = _prepare(head, prices);
        if (hasAbsorbed && amount == 0) {
            _head = VaultWords.pack(head);
            return (0, 0);
        }

        VaultErrors.ensure(amount >= MIN_AMOUNT && amount <= type(uint128).max, VaultErrors.BAD_LIQUIDATION_AMOUNT);
        sale.budget = amount * PRICE_ONE / prices.borrow;
        VaultErrors.ensure(head.rawDebt / 1e9 <= sale.budget, VaultErrors.BAD_LIQUIDATION_AMOUNT);
        if (buysAbsorbed) _sellAbsorbed(sale);
        if (head.top > sale.thresholdTick && sale.budget > 0) _walk(head, sale);

        // The budget was rounded down, so the debt cannot exceed the amount.
        (debt, collateral) = (sale.debt * prices.borrow / PRICE_ONE, sale.collateral * prices.supply / PRICE_ONE);
        VaultErrors.ensure(debt > 0, VaultErrors.NOTHING_TO_LIQUIDATE);
        VaultErrors.ensure(collateral * WAD / debt >= minCollateralPerDebt, VaultErrors.SLIPPAGE);
        require(!isQuote, FluidLiquidateResult(collateral, debt));

        (head.rawCollateral, head.rawDebt) = (head.rawCollateral - sale.collateral, Lossy.amountUp(head.rawDebt - sale.debt));
        _head = VaultWords.pack(head);
    }

    /// @notice Absorbs what is above the maximum, if anything is.
    function absorb() external {
        Head memory head = _head.toHead();
        _prepare(head, _pricesNow(_settings));
        _head = VaultWords.pack(head);
    }

    /// Reads the oracle, and absorbs.
    function _prepare(Head memory head, VaultPrices memory prices) private returns (Sale memory sale, bool hasAbsorbed) {
        VaultErrors.ensure(head.top != NO_TICK, VaultErrors.NO_TOP);
        uint256 price = _oracle().getExchangeRateLiquidate();
        VaultErrors.ensure(price > 0 && price <= 1e54, VaultErrors.BAD_ORACLE_PRICE);
        price = VaultWords.rawPrice(prices, price);

        Settings memory settings = _settings.toSettings();
        sale.collateralPerDebt = (RAY * RAY / price) * (BPS + settings.penaltyBps) / BPS;
        (sale.thresholdTick,) = Ticks.tickAt(Ticks.limitRatio(price, settings.liquidationThreshold));
        (int256 maxTick,) = Ticks.tickAt(Ticks.limitRatio(price, settings.liquidationMaxLimit));
        hasAbsorbed = head.top > maxTick;
        if (hasAbsorbed) _absorb(head, maxTick);
    }

    function _absorb(Head memory head, int256 maxTick) private {
        Sale memory taken;
        int256 tick = _absorbTicks(taken, head.top, maxTick);
        uint256 branchId = head.topIsLiquidated ? head.branchId : _branches[head.branchId].toBranch().baseId;

        // Branch 0 is never written, and reads as having no tick.
        Branch memory branch = _branches[branchId].toBranch();
        while (branch.tick > maxTick) {
            taken.debt += branch.debt;
            taken.collateral += branch.debt * RATIO_ONE / Ticks.ratioAt(branch.tick, branch.partials);
            branch.status = BranchStatus.Closed;
            _branches[branchId] = VaultWords.pack(branch);
            branchId = branch.baseId;
            branch = _branches[branchId].toBranch();
        }

        if (branch.tick > tick) _returnToBranch(head, branchId, branch.tick);
        else _startBranch(head, tick, branchId, branch.tick);
        _storeAbsorbed(Bits.get(_absorbed, 0, 128) + taken.debt, (_absorbed >> 128) + taken.collateral);
        emit LogAbsorb(taken.collateral, taken.debt);
    }

    /// Gives the highest tick that is left.
    function _absorbTicks(Sale memory taken, int256 top, int256 maxTick) private returns (int256 tick) {
        for (tick = _highestTick(top, NO_TICK); tick > maxTick; tick = _highestTick(tick, NO_TICK)) {
            uint256 debt = _ticks[tick].debt();
            taken.debt += debt;
            taken.collateral += debt * RATIO_ONE / Ticks.ratioAt(tick);
            _ticks[tick] = _ticks[tick].absorbed();
            _markTick(tick, false);
        }
    }

    /// The absorbed pool is sold at its own ratio, with no penalty.
    function _sellAbsorbed(Sale memory sale) private {
        (uint256 debt, uint256 collateral) = (Bits.get(_absorbed, 0, 128), _absorbed >> 128);
        (sale.debt, sale.collateral) = debt > sale.budget ? (sale.budget, collateral * sale.budget / debt) : (debt, collateral);
        sale.budget -= sale.debt;
        _storeAbsorbed(debt - sale.debt, collateral - sale.collateral);
    }

    function _storeAbsorbed(uint256 debt, uint256 collateral) private {
        _absorbed = Bits.set(Bits.set(0, 0, 128, debt), 128, 128, collateral);
    }
}
