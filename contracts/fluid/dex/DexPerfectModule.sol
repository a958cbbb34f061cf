// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DEAD} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexShares} from "./DexShares.sol";
import {DexAction} from "./DexStructs.sol";

/// @title Shares for both tokens in proportion
/// @notice There is no fee and no price, so these alone work while the pool is paused. It runs in the pool.
contract DexPerfectModule is DexShares {
    /// @notice Moves so many shares. The limits are the most that is paid in, or the least that is paid out.
    function operate(DexAction action, uint256 shares, uint256[2] memory limits, address to) external payable returns (uint256[2] memory amounts) {
        uint256 total = _begin(action, to);
        _requireProportion(action, shares, total);
        for (uint256 i = 0; i < 2; ++i) {
            uint256 held = _toPool(i, LiquidityReader.balanceNow(_wiring.liquidity, address(this), _wiring.tokens[i], _isDebt(action)));
            amounts[i] = _toTokenPadded(i, held * shares / total, _paysIn(action));
        }
        require(to != DEAD, FluidDexPerfectLiquidityOutput(amounts[0], amounts[1]));
        bool isWithin = _paysIn(action) ? amounts[0] <= limits[0] && amounts[1] <= limits[1] : amounts[0] >= limits[0] && amounts[1] >= limits[1];
        DexErrors.ensure(isWithin, DexErrors.perfectSlippage(action));

        _execute(action, shares, amounts, to);
        _end(action, amounts);
        if (action == DexAction.Deposit) emit LogDepositPerfectColLiquidity(shares, amounts[0], amounts[1]);
        else if (action == DexAction.Withdraw) emit LogWithdrawPerfectColLiquidity(shares, amounts[0], amounts[1]);
        else if (action == DexAction.Borrow) emit LogBorrowPerfectDebtLiquidity(shares, amounts[0], amounts[1]);
        else emit LogPaybackPerfectDebtLiquidity(shares, amounts[0], amounts[1]);
    }
}
