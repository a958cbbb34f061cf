// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {DEAD, PPM, WAD} from "../base/Units.sol";
import {ILiquidity, SKIP_TRANSFERS} from "../liquidity/ILiquidity.sol";
import {DexCurve, Reserves} from "./DexCurve.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexPricing} from "./DexPricing.sol";
import {DexShares} from "./DexShares.sol";
import {DexAction, PricesAndExchangePrice} from "./DexStructs.sol";
import {DexSurplus} from "./DexSurplus.sol";
import {DexWords} from "./DexWords.sol";

/// @title Shares for tokens out of proportion
/// @notice The surplus of one token pays the pool's fee, and the two sides are then brought to one price. It runs in the pool.
contract DexImperfectModule is DexShares, DexPricing {
    using DexCurve for Reserves;
    using DexWords for uint256;

    struct Quote {
        DexAction action;
        PricesAndExchangePrice range;
        Reserves side;
        uint256 totalShares;
        // What the side held at first.
        uint256[2] held;
        // The tokens that move, in 12 decimals.
        uint256[2] sizes;
    }

    /// @notice Moves any two amounts. The limit is the least shares for paying in, or the most for taking out.
    function operate(DexAction action, uint256[2] memory amounts, uint256 limit, address to) external payable returns (uint256 shares) {
        Quote memory quote = _open(action, _begin(action, to));
        _measure(quote, amounts);
        shares = _sharesFor(quote);
        require(to != DEAD, FluidDexLiquidityOutput(shares));
        DexErrors.ensure(_paysIn(action) ? shares >= limit : shares <= limit, DexErrors.shareSlippage(action));
        _requireBalanced(quote);

        _finish(quote, shares, amounts, to);
        if (action == DexAction.Deposit) emit LogDepositColLiquidity(amounts[0], amounts[1], shares);
        else if (action == DexAction.Withdraw) emit LogWithdrawColLiquidity(amounts[0], amounts[1], shares);
        else if (action == DexAction.Borrow) emit LogBorrowDebtLiquidity(amounts[0], amounts[1], shares);
        else emit LogPaybackDebtLiquidity(amounts[0], amounts[1], shares);
    }

    /// @notice Withdraws or pays back so many shares in the one token whose limit is not zero.
    function operateInOneToken(DexAction action, uint256 shares, uint256[2] memory limits, address to) external payable returns (uint256 amount) {
        Quote memory quote = _open(action, _begin(action, to));
        DexErrors.ensure((limits[0] == 0) != (limits[1] == 0), DexErrors.NOT_ONE_LIMIT);
        uint256 i = limits[0] == 0 ? 1 : 0;
        amount = _amountFor(quote, shares, i);
        if (action == DexAction.Withdraw) {
            require(to != DEAD, FluidDexLiquidityOutput(amount));
            DexErrors.ensure(amount >= limits[i], DexErrors.TOO_LITTLE_IN_ONE_TOKEN);
        } else {
            require(to != DEAD, FluidDexSingleTokenOutput(amount));
            DexErrors.ensure(amount <= limits[i], DexErrors.TOO_MUCH_IN_ONE_TOKEN);
        }

        uint256[2] memory amounts;
        amounts[i] = amount;
        _finish(quote, shares, amounts, to);
        if (action == DexAction.Withdraw) emit LogWithdrawColInOneToken(shares, amounts[0], amounts[1]);
        else emit LogPaybackDebtInOneToken(shares, amounts[0], amounts[1]);
    }

    function _open(DexAction action, uint256 totalShares) private returns (Quote memory quote) {
        (quote.action, quote.totalShares, quote.range) = (action, totalShares, _range());
        quote.side = _reserves(quote.range, _isDebt(action));
        quote.held = [quote.side.held[0], quote.side.held[1]];
    }

    function _finish(Quote memory quote, uint256 shares, uint256[2] memory amounts, address to) private {
        _execute(quote.action, shares, amounts, to);
        _level(quote.range);
        _end(quote.action, amounts);
    }

    /// The sides trade with each other, with no fee and no transfer.
    function _level(PricesAndExchangePrice memory range) private {
        _requireNotPaused();
        (Reserves memory supplied, Reserves memory owed) = (_reserves(range, false), _reserves(range, true));
        if (_config & 3 != 3) return _record((_config.isOn(false) ? supplied : owed).priceAfter(0, 0, 0), range.centerPrice);

        int256 routing = supplied.route(owed, 0, 0);
        DexErrors.ensure(routing != 0, DexErrors.NOTHING_TO_LEVEL);
        uint256 size = SignedMath.abs(routing);
        (Reserves memory buyer, Reserves memory seller) = routing > 0 ? (supplied, owed) : (owed, supplied);
        uint256 output = buyer.output(0, size);
        (int256 moved, int256 taken, int256 given) = (int256(_toToken(0, size)), int256(_toToken(1, output)), int256(_toToken(1, seller.input(1, size))));
        if (routing > 0) _shift([moved, moved], [-taken, -given]);
        else _shift([-moved, -moved], [given, taken]);
        _record(buyer.priceAfter(0, size, output), range.centerPrice);
        emit LogArbitrage(routing, output);
    }

    /// Takes each token's changes of supply and of debt.
    function _shift(int256[2] memory token0, int256[2] memory token1) private {
        for (uint256 i = 0; i < 2; ++i) {
            int256[2] memory change = i == 0 ? token0 : token1;
            ILiquidity(_wiring.liquidity).operate(
                _wiring.tokens[i], change[0], change[1], address(this), address(this), abi.encode(SKIP_TRANSFERS, address(this))
            );
        }
    }

    function _measure(Quote memory quote, uint256[2] memory amounts) private view {
        for (uint256 i = 0; i < 2; ++i) {
            if (amounts[i] == 0) continue;
            quote.sizes[i] = _paysIn(quote.action) ? _toPool(i, amounts[i] - 1) - 1 : _toPool(i, amounts[i] + 1) + 1;
            _requireSize(amounts[i], quote.sizes[i]);
            _requireProportion(quote.action, quote.sizes[i], quote.held[i]);
        }
        DexErrors.ensure(quote.held[0] > 0 && quote.held[1] > 0, _isDebt(quote.action) ? DexErrors.NO_DEBT : DexErrors.NO_COLLATERAL);
        DexErrors.ensure(amounts[0] > 0 || amounts[1] > 0, DexErrors.noAmounts(quote.action));
    }

    function _sharesFor(Quote memory quote) private view returns (uint256) {
        (uint256 i, uint256 surplus, uint256 shares) = _takeProportionalPart(quote);
        DexErrors.ensure(surplus > 0, DexErrors.noSurplus(quote.action));
        uint256 more = DexSurplus.fractionOf(quote.action, quote.range, quote.side, i, surplus) * quote.totalShares / WAD;
        return shares + more * (_paysIn(quote.action) ? PPM - _config.feePpm() : PPM + _config.feePpm()) / PPM;
    }

    function _amountFor(Quote memory quote, uint256 shares, uint256 i) private view returns (uint256) {
        bool isPayback = quote.action == DexAction.Payback;
        _requireProportion(quote.action, shares, quote.totalShares);
        quote.side.move(false, shares, quote.totalShares);
        quote.sizes[i] = isPayback ? DexSurplus.paidBackInOne(quote.side, quote.held, i) : DexSurplus.withdrawnInOne(quote.side, quote.held, i);
        _requireBalanced(quote);
        return _toTokenPadded(i, quote.sizes[i], isPayback) * (isPayback ? PPM + _config.feePpm() : PPM - _config.feePpm()) / PPM;
    }

    /// Moves the side by the part that is in proportion, and gives the token that is left over.
    function _takeProportionalPart(Quote memory quote) private pure returns (uint256 i, uint256 surplus, uint256 shares) {
        uint256[2] memory sizes = quote.sizes;
        if (sizes[0] == 0 || sizes[1] == 0) return (sizes[0] == 0 ? 1 : 0, sizes[0] + sizes[1], 0);
        uint256[2] memory parts = [sizes[0] * WAD / quote.held[0], sizes[1] * WAD / quote.held[1]];
        DexErrors.ensure(parts[0] != parts[1], DexErrors.inProportion(quote.action));
        i = parts[0] > parts[1] ? 0 : 1;
        shares = parts[1 - i] * quote.totalShares / WAD;
        surplus = quote.action == DexAction.Payback
            ? sizes[i] - parts[1 - i] * sizes[i] / parts[i]
            : (parts[i] - parts[1 - i]) * quote.held[i] / WAD;
        quote.side.move(_grows(quote.action), shares, quote.totalShares);
        quote.totalShares = _grows(quote.action) ? quote.totalShares + shares : quote.totalShares - shares;
    }

    function _requireBalanced(Quote memory quote) private pure {
        bool grows = _grows(quote.action);
        uint256[2] memory ending;
        for (uint256 i = 0; i < 2; ++i) ending[i] = grows ? quote.held[i] + quote.sizes[i] : quote.held[i] - quote.sizes[i];
        for (uint256 i = 0; i < 2; ++i) {
            if (quote.sizes[i] > 0) DexCurve.requireEnough(ending, grows ? 1 - i : i, quote.range.centerPrice, PPM);
        }
    }
}
