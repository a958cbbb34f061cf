// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Funds} from "../base/Funds.sol";
import {Account, Limits} from "../base/Limits.sol";
import {Lossy} from "../base/Lossy.sol";
import {BPS, NATIVE, PRICE_ONE} from "../base/Units.sol";
import {ILiquidity, SKIP_TRANSFERS} from "./ILiquidity.sol";
import {ILiquidityUser} from "./ILiquidityUser.sol";
import {LiquidityErrors} from "./LiquidityErrors.sol";
import {LiquidityStorage} from "./LiquidityStorage.sol";
import {TokenBooks, TokenState, Total} from "./TokenBooks.sol";

/// @title The Liquidity layer's one function for protocols
/// @notice Call it at the proxy's address.
contract LiquidityUserModule is ILiquidity, LiquidityStorage {
    using Limits for Account;

    struct Operation {
        address token;
        int256 supplyAmount;
        int256 borrowAmount;
        address withdrawTo;
        address borrowTo;
    }

    // Raw changes above this must be in proportion to the total.
    uint256 private constant LARGE_CHANGE = 1 << 80;

    /// @notice A user's supply or debt changed. The last two are the token's stored words.
    event LogOperate(
        address indexed user,
        address indexed token,
        int256 supplyAmount,
        int256 borrowAmount,
        address withdrawTo,
        address borrowTo,
        uint256 totalAmounts,
        uint256 exchangePricesAndConfig
    );

    /// @inheritdoc ILiquidity
    function operate(address token, int256 supplyAmount, int256 borrowAmount, address withdrawTo, address borrowTo, bytes memory callbackData)
        external
        payable
        returns (uint256 supplyExchangePrice, uint256 borrowExchangePrice)
    {
        LiquidityErrors.ensure(_status != LOCKED, LiquidityErrors.LOCKED);
        _status = LOCKED;
        TokenState memory state = _operate(Operation(token, supplyAmount, borrowAmount, withdrawTo, borrowTo), callbackData);
        _status = OPEN;
        return (state.supplyPrice, state.borrowPrice);
    }

    function _operate(Operation memory op, bytes memory data) private returns (TokenState memory state) {
        _validate(op);
        bool movesTokens = !_skipsTransfers(op, data);
        if (movesTokens) _collect(op, data);
        state = _book(op);
        if (movesTokens && op.supplyAmount < 0) Funds.pay(op.token, op.withdrawTo, uint256(-op.supplyAmount));
        if (movesTokens && op.borrowAmount > 0) Funds.pay(op.token, op.borrowTo, uint256(op.borrowAmount));
        emit LogOperate(
            msg.sender, op.token, op.supplyAmount, op.borrowAmount, op.withdrawTo, op.borrowTo, _totals[op.token], _states[op.token]
        );
    }

    function _collect(Operation memory op, bytes memory data) private {
        uint256 owed = uint256(SignedMath.max(op.supplyAmount, 0) + SignedMath.max(-op.borrowAmount, 0));
        uint256 paid = msg.value;
        if (op.token != NATIVE && owed > 0) {
            uint256 balance = Funds.balanceOf(op.token, address(this));
            ILiquidityUser(msg.sender).liquidityCallback(op.token, owed, data);
            paid = Funds.balanceOf(op.token, address(this)) - balance;
        }
        LiquidityErrors.ensure(paid >= owed && paid <= owed * 101 / 100, LiquidityErrors.WRONG_PAYMENT);
    }

    function _book(Operation memory op) private returns (TokenState memory state) {
        state = TokenBooks.accrued(_states[op.token]);
        (Total memory supply, Total memory borrow) = TokenBooks.unpackTotals(_totals[op.token]);
        (Total memory storedSupply, Total memory storedBorrow) = (supply, borrow);
        if (op.supplyAmount != 0) storedSupply = _change(op.token, false, op.supplyAmount, state.supplyPrice, supply);
        if (op.borrowAmount != 0) storedBorrow = _change(op.token, true, op.borrowAmount, state.borrowPrice, borrow);
        _totals[op.token] = TokenBooks.packTotals(storedSupply, storedBorrow);

        _measure(state, supply, borrow);
        if (op.borrowAmount > 0) {
            uint256 most = _maxUtilizations[op.token];
            LiquidityErrors.ensure(state.utilization <= (most == 0 ? BPS : most), LiquidityErrors.UTILIZATION_TOO_HIGH);
        }
        if (_hasMoved(TokenBooks.unpack(_states[op.token]), state)) _store(op.token, state);
    }

    /// Changes the caller's account and, exactly, the total. Gives the total as it is to be stored.
    function _change(address token, bool isDebt, int256 amount, uint256 price, Total memory total) private returns (Total memory) {
        uint256 word = _accounts(msg.sender, isDebt)[token];
        LiquidityErrors.ensure(word != 0, LiquidityErrors.NOT_A_USER);
        Account memory account = Limits.unpack(word, isDebt);
        LiquidityErrors.ensure(!account.isPaused, LiquidityErrors.USER_PAUSED);

        uint256 size = SignedMath.abs(amount);
        // What leaves the layer is rounded up, and what enters it down.
        if (account.mode) size = (amount > 0) == isDebt ? Math.ceilDiv(size * PRICE_ONE, price) : size * PRICE_ONE / price;
        _changeAccount(account, amount > 0, size);
        _accounts(msg.sender, isDebt)[token] = account.pack();
        return _changeTotal(total, account, amount > 0, size);
    }

    function _changeAccount(Account memory account, bool grows, uint256 size) private view {
        uint256 limit = account.current();
        uint256 amount = grows ? account.amount + size : account.amount - size;
        if (account.isDebt && grows) LiquidityErrors.ensure(amount <= limit, LiquidityErrors.ABOVE_CEILING);
        if (!account.isDebt && !grows) LiquidityErrors.ensure(amount >= limit, LiquidityErrors.BELOW_FLOOR);
        bool changed = account.isDebt ? account.settle(amount, limit) : account.settleWithCredit(amount, limit);
        LiquidityErrors.ensure(changed, LiquidityErrors.AMOUNT_TOO_SMALL);
    }

    function _changeTotal(Total memory total, Account memory account, bool grows, uint256 size) private pure returns (Total memory) {
        uint256 before = account.mode ? total.raw : total.free;
        uint256 exact = grows ? before + size : Math.saturatingSub(before, size);
        uint256 stored = account.isDebt ? Lossy.amountUp(exact) : Lossy.amountDown(exact);
        LiquidityErrors.ensure(stored != before, LiquidityErrors.AMOUNT_TOO_SMALL);
        LiquidityErrors.ensure(size <= LARGE_CHANGE || size <= (grows ? before * 10_000 : before / 2), LiquidityErrors.CHANGE_TOO_LARGE);
        if (account.mode) total.raw = exact;
        else total.free = exact;
        return account.mode ? Total(stored, total.free) : Total(total.raw, stored);
    }

    function _validate(Operation memory op) private view {
        LiquidityErrors.ensure(op.supplyAmount != 0 || op.borrowAmount != 0, LiquidityErrors.NO_AMOUNTS);
        bool fits = op.supplyAmount == int128(op.supplyAmount) && op.borrowAmount == int128(op.borrowAmount);
        LiquidityErrors.ensure(fits, LiquidityErrors.AMOUNT_OUT_OF_RANGE);
        LiquidityErrors.ensure(_paysOnly(op, address(0), false), LiquidityErrors.NO_RECEIVER);
        LiquidityErrors.ensure(op.token == NATIVE || msg.value == 0, LiquidityErrors.ETHER_WITH_TOKEN);
    }

    function _skipsTransfers(Operation memory op, bytes memory data) private view returns (bool) {
        if (data.length < 64) return false;
        (bytes32 mark, uint256 user) = abi.decode(Bytes.slice(data, data.length - 64), (bytes32, uint256));
        if (mark != SKIP_TRANSFERS) return false;
        bool cancelsOut = msg.value == 0 && op.supplyAmount != 0 && op.borrowAmount != 0 && op.supplyAmount <= op.borrowAmount;
        bool isOwn = user == uint160(msg.sender) && _paysOnly(op, msg.sender, true);
        LiquidityErrors.ensure(cancelsOut && isOwn, LiquidityErrors.CANNOT_SKIP_TRANSFERS);
        return true;
    }

    /// Whether each receiver that gets something is the account, or each is not.
    function _paysOnly(Operation memory op, address account, bool isAccount) private pure returns (bool) {
        return (op.supplyAmount >= 0 || (op.withdrawTo == account) == isAccount)
            && (op.borrowAmount <= 0 || (op.borrowTo == account) == isAccount);
    }

    function _hasMoved(TokenState memory stored, TokenState memory state) private view returns (bool) {
        return block.timestamp > stored.timestamp + 1 days
            || _distance(stored.utilization, state.utilization) > stored.threshold
            || _mixHasMoved(stored.supplyMix, state.supplyMix, stored.threshold)
            || _mixHasMoved(stored.borrowMix, state.borrowMix, stored.threshold);
    }

    function _mixHasMoved(uint256 stored, uint256 mix, uint256 threshold) private pure returns (bool) {
        return (stored & 1) != (mix & 1) || _distance(stored >> 1, mix >> 1) > threshold;
    }

    function _distance(uint256 a, uint256 b) private pure returns (uint256) {
        return a > b ? a - b : b - a;
    }
}
