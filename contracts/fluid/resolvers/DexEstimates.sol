// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Funds} from "../base/Funds.sol";
import {DEAD} from "../base/Units.sol";
import {DexSwaps} from "../dex/DexSwaps.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {IDexQuotes} from "../dex/IDexQuotes.sol";
import {Estimates} from "./Estimates.sol";

/// @title The pool resolver's estimates
/// @notice Each gives 0 where the pool would refuse. The limits are not tested, except that they pick the token of a one-token form.
abstract contract DexEstimates {
    /// @notice What selling an amount gives.
    function estimateSwapIn(address dex, bool swap0to1, uint256 amountIn, uint256 amountOutMin) external payable returns (uint256 amountOut) {
        return _one(dex, abi.encodeCall(DexSwaps.swapIn, (swap0to1, amountIn, amountOutMin, DEAD)), IDexQuotes.FluidDexSwapResult.selector);
    }

    /// @notice What buying an amount costs.
    function estimateSwapOut(address dex, bool swap0to1, uint256 amountOut, uint256 amountInMax) external payable returns (uint256 amountIn) {
        return _one(dex, abi.encodeCall(DexSwaps.swapOut, (swap0to1, amountOut, amountInMax, DEAD)), IDexQuotes.FluidDexSwapResult.selector);
    }

    /// @notice What collateral shares cost.
    function estimateDepositPerfect(address dex, uint256 shares, uint256 maxToken0Deposit, uint256 maxToken1Deposit)
        external
        payable
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _two(dex, abi.encodeCall(FluidDexT1.depositPerfect, (shares, maxToken0Deposit, maxToken1Deposit, true)));
    }

    /// @notice What collateral shares give.
    function estimateWithdrawPerfect(address dex, uint256 shares, uint256 minToken0Withdraw, uint256 minToken1Withdraw)
        external
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _two(dex, abi.encodeCall(FluidDexT1.withdrawPerfect, (shares, minToken0Withdraw, minToken1Withdraw, DEAD)));
    }

    /// @notice What debt shares give.
    function estimateBorrowPerfect(address dex, uint256 shares, uint256 minToken0Borrow, uint256 minToken1Borrow)
        external
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _two(dex, abi.encodeCall(FluidDexT1.borrowPerfect, (shares, minToken0Borrow, minToken1Borrow, DEAD)));
    }

    /// @notice What debt shares cost.
    function estimatePaybackPerfect(address dex, uint256 shares, uint256 maxToken0Payback, uint256 maxToken1Payback)
        external
        payable
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _two(dex, abi.encodeCall(FluidDexT1.paybackPerfect, (shares, maxToken0Payback, maxToken1Payback, true)));
    }

    /// @notice The shares for a deposit.
    function estimateDeposit(address dex, uint256 token0Amt, uint256 token1Amt, uint256 minSharesAmt) external payable returns (uint256 shares) {
        return _one(dex, abi.encodeCall(FluidDexT1.deposit, (token0Amt, token1Amt, minSharesAmt, true)), IDexQuotes.FluidDexLiquidityOutput.selector);
    }

    /// @notice The shares for a withdrawal.
    function estimateWithdraw(address dex, uint256 token0Amt, uint256 token1Amt, uint256 maxSharesAmt) external returns (uint256 shares) {
        return _one(dex, abi.encodeCall(FluidDexT1.withdraw, (token0Amt, token1Amt, maxSharesAmt, DEAD)), IDexQuotes.FluidDexLiquidityOutput.selector);
    }

    /// @notice The shares for a loan.
    function estimateBorrow(address dex, uint256 token0Amt, uint256 token1Amt, uint256 maxSharesAmt) external returns (uint256 shares) {
        return _one(dex, abi.encodeCall(FluidDexT1.borrow, (token0Amt, token1Amt, maxSharesAmt, DEAD)), IDexQuotes.FluidDexLiquidityOutput.selector);
    }

    /// @notice The shares for a payback.
    function estimatePayback(address dex, uint256 token0Amt, uint256 token1Amt, uint256 minSharesAmt) external payable returns (uint256 shares) {
        return _one(dex, abi.encodeCall(FluidDexT1.payback, (token0Amt, token1Amt, minSharesAmt, true)), IDexQuotes.FluidDexLiquidityOutput.selector);
    }

    /// @notice What collateral shares give in one token.
    function estimateWithdrawPerfectInOneToken(address dex, uint256 shares, uint256 minToken0, uint256 minToken1) external returns (uint256 withdrawAmt) {
        return _one(dex, abi.encodeCall(FluidDexT1.withdrawPerfectInOneToken, (shares, minToken0, minToken1, DEAD)), IDexQuotes.FluidDexLiquidityOutput.selector);
    }

    /// @notice What debt shares cost in one token.
    function estimatePaybackPerfectInOneToken(address dex, uint256 shares, uint256 maxToken0, uint256 maxToken1) external payable returns (uint256 paybackAmt) {
        return _one(dex, abi.encodeCall(FluidDexT1.paybackPerfectInOneToken, (shares, maxToken0, maxToken1, true)), IDexQuotes.FluidDexSingleTokenOutput.selector);
    }

    function _one(address dex, bytes memory call, bytes4 answer) private returns (uint256) {
        Funds.refund(msg.value);
        return abi.decode(Estimates.ask(dex, call, answer, 1), (uint256));
    }

    function _two(address dex, bytes memory call) private returns (uint256, uint256) {
        Funds.refund(msg.value);
        return abi.decode(Estimates.ask(dex, call, IDexQuotes.FluidDexPerfectLiquidityOutput.selector, 2), (uint256, uint256));
    }
}
