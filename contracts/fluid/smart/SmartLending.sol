// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Funds} from "../base/Funds.sol";
import {NATIVE, WAD} from "../base/Units.sol";
import {SmartLendingCore} from "./SmartLendingCore.sol";
import {SmartLendingFactory} from "./SmartLendingFactory.sol";

/// @title A token over one pool's collateral shares
/// @notice The caller's allowances are to this contract, and a receiver of zero is the caller.
contract SmartLending is SmartLendingCore {
    uint256 private constant WRONG_ETHER = 54003;
    uint256 private constant NOT_REBALANCER = 54005;
    uint256 private constant NO_LIMITS = 54007;

    /// @notice Fees were taken, or rewards funded.
    event LogRebalance(uint256 shares, uint256 token0Amt, uint256 token1Amt, bool isWithdraw);

    /// @notice Creates the token. It cannot deposit until the pool has it as a user.
    constructor(uint256 dexId, address liquidity, address dexFactory, SmartLendingFactory smartLendingFactory)
        SmartLendingCore(dexId, liquidity, dexFactory, smartLendingFactory)
    {}

    /// @notice Deposits any two amounts, and gives the tokens minted and the pool's shares.
    function deposit(uint256 token0Amt, uint256 token1Amt, uint256 minSharesAmt, address to)
        external
        payable
        entered
        returns (uint256 amount, uint256 shares)
    {
        _ensure(msg.value == _etherIn(token0Amt, token1Amt), WRONG_ETHER);
        shares = DEX.deposit{value: msg.value}(token0Amt, token1Amt, minSharesAmt, false);
        amount = shares * WAD / exchangePrice - 1;
        _issue(Funds.orCaller(to), amount);
    }

    /// @notice Deposits both tokens in proportion, for one share more than is credited.
    function depositPerfect(uint256 shares, uint256 maxToken0Deposit, uint256 maxToken1Deposit, address to)
        external
        payable
        entered
        returns (uint256 amount, uint256 token0Amt, uint256 token1Amt)
    {
        amount = shares * WAD / exchangePrice;
        _issue(Funds.orCaller(to), amount);
        (token0Amt, token1Amt) = _buy(shares + 1, maxToken0Deposit, maxToken1Deposit);
    }

    /// @notice Withdraws any two amounts, and gives the tokens burnt and the pool's shares.
    function withdraw(uint256 token0Amt, uint256 token1Amt, uint256 maxSharesAmt, address to) external entered returns (uint256 amount, uint256 shares) {
        shares = DEX.withdraw(token0Amt, token1Amt, maxSharesAmt, Funds.orCaller(to));
        amount = shares * WAD / exchangePrice + 1;
        _destroy(msg.sender, amount);
    }

    /// @notice Withdraws shares, or with the largest number all. One minimum of zero takes the other token alone.
    function withdrawPerfect(uint256 shares, uint256 minToken0Withdraw, uint256 minToken1Withdraw, address to)
        external
        entered
        returns (uint256 amount, uint256 token0Amt, uint256 token1Amt)
    {
        amount = shares == type(uint256).max ? balanceOf(msg.sender) : shares * WAD / exchangePrice + 1;
        if (shares == type(uint256).max) shares = amount * exchangePrice / WAD - 1;
        _destroy(msg.sender, amount);
        (token0Amt, token1Amt) = _sell(shares, minToken0Withdraw, minToken1Withdraw, Funds.orCaller(to));
    }

    /// @notice Pays the fees to the rebalancer, or takes the rewards from it.
    function rebalance(uint256 minOrMaxToken0, uint256 minOrMaxToken1)
        external
        payable
        entered
        returns (uint256 shares, uint256 token0Amt, uint256 token1Amt, bool isWithdraw)
    {
        _ensure(msg.sender == rebalancer, NOT_REBALANCER);
        int256 difference = rebalanceDiff();
        (shares, isWithdraw) = (SignedMath.abs(difference), difference > 0);
        if (isWithdraw) (token0Amt, token1Amt) = DEX.withdrawPerfect(shares, minOrMaxToken0, minOrMaxToken1, msg.sender);
        if (difference < 0) (token0Amt, token1Amt) = _buy(shares, minOrMaxToken0, minOrMaxToken1);
        else Funds.refund(msg.value);
        emit LogRebalance(shares, token0Amt, token1Amt, isWithdraw);
    }

    function _buy(uint256 shares, uint256 max0, uint256 max1) private returns (uint256 amount0, uint256 amount1) {
        _ensure(IS_NATIVE_PAIR ? msg.value >= _etherIn(max0, max1) : msg.value == 0, WRONG_ETHER);
        (amount0, amount1) = DEX.depositPerfect{value: msg.value}(shares, max0, max1, false);
        Funds.refund(msg.value - _etherIn(amount0, amount1));
    }

    function _sell(uint256 shares, uint256 min0, uint256 min1, address to) private returns (uint256, uint256) {
        _ensure(min0 > 0 || min1 > 0, NO_LIMITS);
        if (min0 > 0 && min1 > 0) return DEX.withdrawPerfect(shares, min0, min1, to);
        uint256 amount = DEX.withdrawPerfectInOneToken(shares, min0, min1, to);
        return min0 > 0 ? (amount, uint256(0)) : (uint256(0), amount);
    }

    function _etherIn(uint256 amount0, uint256 amount1) private view returns (uint256) {
        return TOKEN0 == NATIVE ? amount0 : TOKEN1 == NATIVE ? amount1 : 0;
    }
}
