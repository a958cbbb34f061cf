// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Funds} from "../base/Funds.sol";
import {Account, Limits} from "../base/Limits.sol";
import {BPS, DEAD} from "../base/Units.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexStorage} from "./DexStorage.sol";
import {DexAction} from "./DexStructs.sol";
import {DexWords} from "./DexWords.sol";

/// @title What all operations on a pool's shares have in common
/// @notice Only contracts that the pool's admin has allowed hold shares, but anyone may ask for an estimate.
abstract contract DexShares is DexStorage {
    using Limits for Account;

    uint256 private constant MAX_PROPORTION = 1e9;

    /// Gives the side's total shares.
    function _begin(DexAction action, address to) internal returns (uint256) {
        bool isDebt = _isDebt(action);
        _lock();
        DexErrors.ensure(_config & 3 != 0, DexErrors.NOT_INITIALIZED);
        DexErrors.ensure(to == DEAD || Bits.has(_accounts(isDebt)[msg.sender], 0), isDebt ? DexErrors.NOT_A_BORROWER : DexErrors.NOT_A_SUPPLIER);
        DexErrors.ensure(DexWords.isOn(_config, isDebt), isDebt ? DexErrors.DEBT_OFF : DexErrors.COLLATERAL_OFF);
        return Bits.get(_sharesWord(isDebt), 0, 128);
    }

    /// Books the caller's shares, and moves the tokens.
    function _execute(DexAction action, uint256 shares, uint256[2] memory amounts, address to) internal {
        _book(_isDebt(action), _grows(action), shares);
        for (uint256 i = 0; i < 2; ++i) {
            if (amounts[i] == 0) continue;
            (uint256 supplied, uint256 owed) = _isDebt(action) ? (uint256(0), amounts[i]) : (amounts[i], uint256(0));
            if (_paysIn(action)) _payIn(i, supplied, owed, amounts[i], true);
            else _payOut(i, supplied, owed, Funds.orCaller(to));
        }
    }

    function _end(DexAction action, uint256[2] memory amounts) internal {
        if (_paysIn(action)) _refund(amounts);
        _unlock();
    }

    function _requireProportion(DexAction action, uint256 amount, uint256 total) internal pure {
        bool isEnough = amount >= total / MAX_PROPORTION;
        if (_grows(action)) DexErrors.ensure(isEnough && amount <= total * MAX_PROPORTION, DexErrors.BAD_GROWTH);
        else DexErrors.ensure(isEnough && amount <= total * 9999 / BPS, DexErrors.BAD_SHRINKAGE);
    }

    function _isDebt(DexAction action) internal pure returns (bool) {
        return action == DexAction.Borrow || action == DexAction.Payback;
    }

    function _grows(DexAction action) internal pure returns (bool) {
        return action == DexAction.Deposit || action == DexAction.Borrow;
    }

    function _paysIn(DexAction action) internal pure returns (bool) {
        return action == DexAction.Deposit || action == DexAction.Payback;
    }

    function _book(bool isDebt, bool grows, uint256 shares) private {
        Account memory account = Limits.unpack(_accounts(isDebt)[msg.sender], isDebt);
        (uint256 limit, uint256 held) = (account.current(), grows ? account.amount + shares : account.amount - shares);
        if (isDebt && grows) DexErrors.ensure(held <= limit, DexErrors.ABOVE_CEILING);
        if (!isDebt && !grows) DexErrors.ensure(held >= limit, DexErrors.BELOW_FLOOR);
        DexErrors.ensure(account.settle(held, limit), DexErrors.SHARES_TOO_FEW);
        _accounts(isDebt)[msg.sender] = account.pack();

        uint256 total = Bits.get(_sharesWord(isDebt), 0, 128);
        total = grows ? total + shares : total - shares;
        if (grows) DexErrors.ensure(total <= _sharesWord(isDebt) >> 128, isDebt ? DexErrors.BORROW_CAP : DexErrors.SUPPLY_CAP);
        _setShares(isDebt, 0, total);
    }
}
