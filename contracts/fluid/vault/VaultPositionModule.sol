// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Account, Limits} from "../base/Limits.sol";
import {Lossy} from "../base/Lossy.sol";
import {Slots} from "../base/Slots.sol";
import {BPS, PRICE_ONE, RATIO_ONE, RAY} from "../base/Units.sol";
import {TickWords} from "./TickWords.sol";
import {NO_TICK, Ticks} from "./Ticks.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultFactory} from "./VaultFactory.sol";
import {Remains, VaultTicks} from "./VaultTicks.sol";
import {Branch, Head, Position, Settings, VaultPrices, VaultWords} from "./VaultWords.sol";

/// @title The books of operate
/// @notice Takes a position out of its tick or branch, changes it, and puts it in a tick. It runs in the vault, and moves no tokens.
contract VaultPositionModule is VaultTicks {
    using TickWords for uint256;
    using VaultWords for uint256;

    /// A position outside any tick. The debt is net of dust.
    struct Loan {
        int256 tick;
        uint256 rawCollateral;
        uint256 rawDebt;
    }

    struct Change {
        int256 collateral;
        int256 debt;
        Head head;
        Settings settings;
        VaultPrices prices;
        Loan was;
        Loan loan;
    }

    uint256 private constant MIN_DEBT = 10_000;
    uint256 private constant MIN_BRANCH_DEBT = 100;

    /// @notice Books signed changes. Gives the position's id, and the amounts that the largest forms come to.
    function operate(uint256 nftId, int256 collateral, int256 debt) external payable returns (uint256, int256, int256) {
        Change memory change;
        (change.collateral, change.debt, change.head) = (collateral, debt, _head.toHead());
        (nftId, change.was) = _open(change, nftId);
        (change.settings, change.prices) = (_settings.toSettings(), _pricesNow(_settings));
        change.loan = Loan(NO_TICK, _collateralAfter(change), _debtAfter(change));

        Position memory position = Position(NO_TICK, 0, change.loan.rawCollateral, 0);
        if (change.loan.rawDebt > 0) _place(change, position);
        if (change.loan.rawDebt > 0 && (change.collateral < 0 || change.debt > 0)) _requireCovered(change);
        _positions[nftId] = VaultWords.pack(position);
        if (change.collateral < 0) _requireOutsideGap(change);

        Head memory head = change.head;
        head.rawCollateral = head.rawCollateral + change.loan.rawCollateral - change.was.rawCollateral;
        head.rawDebt = Lossy.amountUp(head.rawDebt + change.loan.rawDebt - change.was.rawDebt);
        _head = VaultWords.pack(head);
        return (nftId, change.collateral, change.debt);
    }

    function _open(Change memory change, uint256 nftId) private returns (uint256, Loan memory) {
        VaultFactory factory = VaultFactory(_wiring.factory);
        if (nftId == 0) {
            ++change.head.positionCount;
            return (factory.mint(_wiring.vaultId, msg.sender), Loan(NO_TICK, 0, 0));
        }
        if (change.collateral < 0 || change.debt > 0) VaultErrors.ensure(factory.ownerOf(nftId) == msg.sender, VaultErrors.NOT_OWNER);
        VaultErrors.ensure(_positions[nftId] != 0, VaultErrors.FOREIGN_POSITION);

        Position memory position = _positions[nftId].toPosition();
        if (position.tick == NO_TICK) return (nftId, Loan(NO_TICK, position.rawCollateral, 0));
        return (nftId, _ticks[position.tick].hasLiquidated(position.tickId) ? _leaveBranch(position) : _leaveTick(change.head, position));
    }

    function _leaveTick(Head memory head, Position memory position) private returns (Loan memory) {
        (uint256 gross, uint256 tickDebt) = (_grossDebtUp(position), _ticks[position.tick].debt());
        VaultErrors.ensure(tickDebt > 0, VaultErrors.EMPTY_TICK);
        tickDebt = Math.saturatingSub(tickDebt, gross);
        _ticks[position.tick] = TickWords.withDebt(position.tickId, tickDebt < MIN_DEBT ? 0 : tickDebt);
        if (tickDebt < MIN_DEBT) {
            _markTick(position.tick, false);
            if (position.tick == head.top) _lowerTop(head);
        }
        return Loan(position.tick, position.rawCollateral, gross - position.dust);
    }

    function _lowerTop(Head memory head) private {
        Branch memory fresh = _branches[head.branchId].toBranch();
        int256 next = _highestTick(head.top, NO_TICK);
        if (next < fresh.baseTick) _returnToBranch(head, fresh.baseId, fresh.baseTick);
        else head.top = next;
    }

    function _leaveBranch(Position memory position) private returns (Loan memory) {
        Remains memory remains = _remainsOf(position.tick, position.tickId, _grossDebtUp(position), _ticks[position.tick]);
        if (remains.grossDebt <= position.dust) {
            _absorbedDust += position.dust - remains.grossDebt;
            return Loan(remains.tick, 0, 0);
        }
        Branch memory branch = _branches[remains.branchId].toBranch();
        branch.debt = Lossy.amountUp(Math.max(Math.saturatingSub(branch.debt, remains.grossDebt), MIN_BRANCH_DEBT));
        _branches[remains.branchId] = VaultWords.pack(branch);
        return Loan(remains.tick, remains.rawCollateral, remains.grossDebt - position.dust);
    }

    /// Puts the loan in the lowest tick above its ratio. What the tick's ratio adds to the debt is the dust.
    function _place(Change memory change, Position memory position) private {
        (Loan memory loan, Head memory head) = (change.loan, change.head);
        loan.rawDebt = _inflated(loan.rawDebt);
        VaultErrors.ensure(loan.rawDebt >= MIN_DEBT, VaultErrors.DEBT_TOO_LOW);
        (int256 below, uint256 floorRatio) = Ticks.tickAt(_ratioOf(loan));
        uint256 gross = Ticks.oneTickUp(floorRatio) * loan.rawCollateral / RATIO_ONE;
        position.tick = loan.tick = below + 1;
        position.dust = gross - loan.rawDebt;
        position.tickId = _joinTick(loan.tick, gross);

        bool isWorse = change.debt < 0
            ? loan.rawDebt > change.was.rawDebt
            : change.debt == 0 && change.collateral > 0 && _ratioOf(loan) > _ratioOf(change.was);
        VaultErrors.ensure(!isWorse, VaultErrors.WORSE_FOR_PAYING);
        if (loan.tick < head.top) return;
        if (head.topIsLiquidated) _startBranch(head, loan.tick, head.branchId, head.top);
        else head.top = loan.tick;
    }

    function _joinTick(int256 tick, uint256 gross) private returns (uint256 tickId) {
        uint256 word = _ticks[tick];
        tickId = word.id();
        if (word.isLiquidated()) _pastTicks[tick][tickId] = word;
        if (word.isLiquidated() || tickId == 0) ++tickId;
        else gross += word.debt();
        VaultErrors.ensure(gross >= MIN_DEBT, VaultErrors.TICK_DEBT_TOO_LOW);
        _ticks[tick] = TickWords.withDebt(tickId, gross);
        _markTick(tick, true);
    }

    /// A loan that gets safer and no larger passes, even if it is still above the collateral factor.
    function _requireCovered(Change memory change) private view {
        if (change.loan.tick < change.was.tick && change.loan.rawDebt <= _inflated(change.was.rawDebt)) return;
        uint256 price = _oracle().getExchangeRateOperate();
        VaultErrors.ensure(price >= 1e9 && price <= 1e54, VaultErrors.BAD_ORACLE_PRICE);
        uint256 lendable = VaultWords.rawPrice(change.prices, price) * change.settings.collateralFactor / 1000;
        (int256 highest,) = Ticks.tickAt(lendable * RATIO_ONE / RAY);
        VaultErrors.ensure(change.loan.tick <= highest, VaultErrors.ABOVE_COLLATERAL_FACTOR);
    }

    /// Owners must leave a gap above the vault's withdrawal floor, so that liquidations can always take collateral out.
    function _requireOutsideGap(Change memory change) private view {
        if (change.settings.withdrawalGap == 0) return;
        Account memory account = Limits.unpack(Slots.read(_wiring.supply.venue, _accountSlot(false)), false);
        uint256 floor = Limits.current(account);
        uint256 taken = _isSmart(false) ? 0 : uint256(-change.collateral) * PRICE_ONE / change.prices.liquiditySupply;
        bool isOutside = floor == 0 || account.amount * (1000 - change.settings.withdrawalGap) / 1000 >= floor + taken;
        VaultErrors.ensure(isOutside, VaultErrors.INSIDE_WITHDRAWAL_GAP);
    }

    function _collateralAfter(Change memory change) private pure returns (uint256 raw) {
        raw = change.was.rawCollateral;
        if (change.collateral == type(int256).min) {
            change.collateral = 1 - int256(raw * change.prices.supply / PRICE_ONE);
            return 0;
        }
        uint256 size = _rawSize(change.collateral, change.prices.supply);
        if (change.collateral >= 0) return _bounded(raw + size);
        VaultErrors.ensure(size + 1 <= raw, VaultErrors.WITHDRAWS_TOO_MUCH);
        return raw - (size + 1);
    }

    function _debtAfter(Change memory change) private pure returns (uint256 raw) {
        raw = change.was.rawDebt;
        if (change.debt == 0) return raw;
        if (change.debt == type(int256).min) {
            change.debt = -int256(raw * change.prices.borrow / PRICE_ONE + 1);
            return 0;
        }
        uint256 size = _rawSize(change.debt, change.prices.borrow);
        if (change.debt > 0) return _bounded(raw + (size + 1) + (size + 1) * change.settings.borrowFeeBps / BPS);
        VaultErrors.ensure(size - 1 <= raw, VaultErrors.PAYS_BACK_TOO_MUCH);
        return raw - (size - 1);
    }

    function _rawSize(int256 amount, uint256 price) private pure returns (uint256) {
        VaultErrors.ensure(amount > type(int128).min, VaultErrors.AMOUNT_OUT_OF_RANGE);
        return SignedMath.abs(amount) * PRICE_ONE / price;
    }

    function _bounded(uint256 raw) private pure returns (uint256) {
        VaultErrors.ensure(raw <= type(uint128).max, VaultErrors.AMOUNT_OUT_OF_RANGE);
        return raw;
    }

    /// Every call adds a billionth, so that no rounding can favour the borrower.
    function _inflated(uint256 rawDebt) private pure returns (uint256) {
        return rawDebt * 1_000_000_001 / 1e9 + 1;
    }

    function _ratioOf(Loan memory loan) private pure returns (uint256) {
        return loan.rawDebt * RATIO_ONE / loan.rawCollateral;
    }
}
