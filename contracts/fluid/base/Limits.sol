// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "./Bits.sol";
import {Lossy} from "./Lossy.sol";
import {BPS} from "./Units.sol";

/// What one user has supplied or borrowed, at the Liquidity layer in its own units or at a pool in shares.
struct Account {
    bool isDebt;
    // At the Liquidity layer, that amounts are raw and bear interest. At a pool, that the user is allowed.
    bool mode;
    bool isPaused;
    uint256 amount;
    // The withdrawal floor or the borrow ceiling, as of the timestamp.
    uint256 limit;
    uint256 timestamp;
    uint256 expandBps;
    uint256 expandSeconds;
    uint256 baseLimit;
    uint256 maxLimit;
    // What recent deposits added to the floor. It may be withdrawn without using up the limit, and decays.
    uint256 credit;
    uint256 creditSteps;
}

/// @title Withdrawal floors and borrow ceilings
/// @notice Only a part of a balance can move at once, and that room grows back over time.
library Limits {
    using Bits for uint256;
    using Lossy for uint256;

    uint256 internal constant PAUSED_BIT = 255;
    uint256 private constant CREDIT_BITS = 18;
    uint256 private constant MAX_STEPS = 1000;
    uint256 private constant MIN_STEPS_AFTER_DEPOSIT = 80;
    uint256 private constant MIN_CREDIT = 10;

    function unpack(uint256 word, bool isDebt) internal pure returns (Account memory account) {
        account.isDebt = isDebt;
        account.mode = word.has(0);
        account.amount = word.getAmount(1);
        account.limit = word.getAmount(65);
        account.timestamp = word.get(129, 33);
        account.expandBps = word.get(162, 14);
        account.expandSeconds = word.get(176, 24);
        account.baseLimit = word.getLossy(200, Lossy.LIMIT_BITS);
        account.isPaused = word.has(PAUSED_BIT);
        if (isDebt) account.maxLimit = word.getLossy(218, Lossy.LIMIT_BITS);
        else (account.credit, account.creditSteps) = (word.getLossy(218, CREDIT_BITS), word.get(244, 10));
    }

    function pack(Account memory account) internal pure returns (uint256 word) {
        word = word.flag(0, account.mode).setAmount(1, account.amount).setAmount(65, account.limit);
        word = word.set(129, 33, account.timestamp).set(162, 14, account.expandBps).set(176, 24, account.expandSeconds);
        word = word.setLossy(200, Lossy.LIMIT_BITS, account.baseLimit).flag(PAUSED_BIT, account.isPaused);
        return account.isDebt
            ? word.setLossy(218, Lossy.LIMIT_BITS, account.maxLimit)
            : word.setLossy(218, CREDIT_BITS, account.credit).set(244, 10, account.creditSteps);
    }

    /// Gives false if the figures are out of range.
    function configure(Account memory account, uint256 expandBps, uint256 expandSeconds, uint256 base, uint256 max)
        internal
        pure
        returns (bool)
    {
        (account.expandBps, account.expandSeconds) = (expandBps, expandSeconds);
        (account.baseLimit, account.maxLimit) = (base, max);
        bool suitsSide = account.isDebt ? expandBps < 1 << 14 && base <= max : expandBps <= BPS;
        return suitsSide && base > 0 && expandSeconds > 0 && expandSeconds < 1 << 24;
    }

    /// The floor or the ceiling now.
    function current(Account memory account) internal view returns (uint256) {
        if (account.expandSeconds == 0) return 0;
        uint256 room = account.amount * account.expandBps / BPS;
        uint256 expanded = room * (block.timestamp - account.timestamp) / account.expandSeconds;
        if (account.isDebt) return _ceiling(account, Math.min(account.limit + expanded, account.amount + room));
        return account.limit == 0 ? 0 : Math.max(Math.saturatingSub(account.limit, expanded), account.amount - room);
    }

    /// Takes the new amount and the limit that follows from it. Gives false if the stored amount would not change.
    function settle(Account memory account, uint256 amount, uint256 limitBefore) internal view returns (bool changed) {
        uint256 room = amount * account.expandBps / BPS;
        if (!account.isDebt) account.limit = amount < account.baseLimit ? 0 : Math.max(limitBefore, amount - room);
        else if (amount + room < account.baseLimit) account.limit = account.baseLimit;
        else account.limit = Math.min(Math.min(amount + room, account.maxLimit), limitBefore);

        uint256 stored = account.isDebt ? amount.amountUp() : amount.amountDown();
        changed = stored != account.amount;
        (account.amount, account.timestamp) = (stored, block.timestamp);
    }

    /// As settle, for a supply with a decaying credit.
    function settleWithCredit(Account memory account, uint256 amount, uint256 floor) internal view returns (bool changed) {
        decayCredit(account);
        bool isDeposit = amount > account.amount;
        bool usesCredit = !isDeposit && account.credit > 0;
        if (usesCredit) {
            uint256 used = Math.min(account.amount - amount, account.credit);
            floor = Math.saturatingSub(floor, used);
            account.credit -= used;
        }

        changed = settle(account, amount, floor);
        if (account.limit > floor && usesCredit) account.credit += account.limit - floor;
        if (account.limit > floor && isDeposit) _addCredit(account, floor == 0 ? account.baseLimit : floor);
        if (account.credit < MIN_CREDIT || account.limit == 0) (account.credit, account.creditSteps) = (0, 0);
        else account.creditSteps = Math.max(1, Math.min(account.creditSteps, MAX_STEPS));
    }

    function decayCredit(Account memory account) internal view {
        uint256 steps = Math.min(block.timestamp * 10 / 36 - account.timestamp * 10 / 36, account.creditSteps);
        account.credit = steps == account.creditSteps ? 0 : account.credit - account.credit * steps / account.creditSteps;
        account.creditSteps -= steps;
    }

    function _addCredit(Account memory account, uint256 floorBefore) private pure {
        if (account.limit <= floorBefore) {
            account.credit = 0;
            return;
        }
        uint256 lift = account.limit - floorBefore;
        uint256 steps = (account.creditSteps * account.credit + MAX_STEPS * lift) / (account.credit + lift);
        account.creditSteps = Math.max(MIN_STEPS_AFTER_DEPOSIT, steps);
        account.credit += lift;
    }

    function _ceiling(Account memory account, uint256 expanded) private pure returns (uint256) {
        return expanded < account.baseLimit ? account.baseLimit : Math.min(expanded, account.maxLimit);
    }
}
