// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Funds} from "../base/Funds.sol";
import {DEAD, NATIVE, PPM} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {DexCurve, Reserves} from "./DexCurve.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexPricing} from "./DexPricing.sol";
import {PricesAndExchangePrice} from "./DexStructs.sol";
import {DexWords} from "./DexWords.sol";

/// @title A pool's trades
/// @notice A trade is split between the collateral side and the debt side, so that both end at one price.
abstract contract DexSwaps is DexPricing {
    using DexCurve for Reserves;
    using DexWords for uint256;

    struct Trade {
        uint256 tokenIn;
        bool givesOutput;
        uint256 amount;
        uint256 limit;
        address to;
        bool callsBack;
    }

    /// One side's part, in 12 decimals. The input is credited without the protocol's cut.
    struct Leg {
        Reserves side;
        uint256 input;
        uint256 credited;
        uint256 output;
    }

    // After a trade, the token that left is worth at least one part in so many of the other.
    uint256 private constant SCARCITY = 1e4;

    /// @notice Sells an amount. The caller's allowance is to the pool; the dead address as receiver gets a quote.
    function swapIn(bool swap0to1, uint256 amountIn, uint256 amountOutMin, address to) external payable returns (uint256 amountOut) {
        return _swap(Trade(swap0to1 ? 0 : 1, false, amountIn, amountOutMin, to, false));
    }

    /// @notice The same, paid in the caller's dexCallback.
    function swapInWithCallback(bool swap0to1, uint256 amountIn, uint256 amountOutMin, address to) external payable returns (uint256 amountOut) {
        return _swap(Trade(swap0to1 ? 0 : 1, false, amountIn, amountOutMin, to, true));
    }

    /// @notice Buys an amount. Each leg is rounded by itself, so a unit less may arrive.
    function swapOut(bool swap0to1, uint256 amountOut, uint256 amountInMax, address to) external payable returns (uint256 amountIn) {
        return _swap(Trade(swap0to1 ? 0 : 1, true, amountOut, amountInMax, to, false));
    }

    /// @notice The same, paid in the caller's dexCallback.
    function swapOutWithCallback(bool swap0to1, uint256 amountOut, uint256 amountInMax, address to) external payable returns (uint256 amountIn) {
        return _swap(Trade(swap0to1 ? 0 : 1, true, amountOut, amountInMax, to, true));
    }

    function _swap(Trade memory trade) private returns (uint256 result) {
        uint256 size = _begin(trade);
        PricesAndExchangePrice memory range = _range();
        Leg[2] memory legs;
        (legs[0].side, legs[1].side) = (_reserves(range, false), _reserves(range, true));
        uint256 part = _collateralPart(trade, legs[0].side, legs[1].side, size);
        _fill(trade, legs[0], part, range.centerPrice);
        _fill(trade, legs[1], size - part, range.centerPrice);

        Leg memory larger = (trade.givesOutput ? legs[0].output > legs[1].output : legs[0].credited > legs[1].credited) ? legs[0] : legs[1];
        uint256 price = larger.side.priceAfter(trade.tokenIn, larger.credited, larger.output);
        result = _result(trade, legs);
        uint256[2] memory paid;
        paid[trade.tokenIn] = trade.givesOutput ? result : trade.amount;
        _settle(trade, legs, paid[trade.tokenIn]);
        _record(price, range.centerPrice);
        _refund(paid);
        _unlock();
        emit Swap(trade.tokenIn == 0, paid[trade.tokenIn], trade.givesOutput ? trade.amount : result, trade.to);
    }

    /// Gives the amount in 12 decimals.
    function _begin(Trade memory trade) private returns (uint256 size) {
        _requireNotPaused();
        _lock();
        DexErrors.ensure(_config & 3 != 0, DexErrors.NOT_INITIALIZED);
        size = _toPool(trade.givesOutput ? 1 - trade.tokenIn : trade.tokenIn, trade.amount);
        _requireSize(trade.amount, size);
        trade.to = Funds.orCaller(trade.to);
        bool sellsEther = _wiring.tokens[trade.tokenIn] == NATIVE;
        if (msg.value > 0 || (sellsEther && trade.to != DEAD)) {
            DexErrors.ensure(msg.value == (trade.givesOutput ? trade.limit : trade.amount), DexErrors.WRONG_ETHER);
            DexErrors.ensure(sellsEther, DexErrors.ETHER_WITH_TOKEN);
        }
    }

    function _settle(Trade memory trade, Leg[2] memory legs, uint256 amountIn) private {
        (uint256 i, uint256 j) = (trade.tokenIn, 1 - trade.tokenIn);
        _payIn(i, _toToken(i, legs[0].credited), _toToken(i, legs[1].credited), amountIn, trade.callsBack);
        _payOut(j, _toToken(j, legs[0].output), _toToken(j, legs[1].output), trade.to);
        uint256 limit = _config.utilizationLimit(j);
        if (limit == 1000) return;
        uint256 utilization = LiquidityReader.stateOf(_wiring.liquidity, _wiring.tokens[j]).utilization;
        DexErrors.ensure(utilization <= 10 * limit, DexErrors.UTILIZATION_TOO_HIGH);
    }

    function _collateralPart(Trade memory trade, Reserves memory supplied, Reserves memory owed, uint256 size) private view returns (uint256) {
        uint256 token = trade.givesOutput ? 1 - trade.tokenIn : trade.tokenIn;
        bool isSmall = size <= (supplied.imaginary[token] + owed.imaginary[token]) / 2;
        DexErrors.ensure(isSmall, trade.givesOutput ? DexErrors.OUTPUT_OVER_HALF : DexErrors.INPUT_OVER_HALF);
        if (_config & 3 != 3) return _config.isOn(false) ? size : 0;
        int256 part = trade.givesOutput ? -supplied.route(owed, token, -int256(size)) : supplied.route(owed, token, int256(size));
        return Math.min(uint256(SignedMath.max(part, 0)), size);
    }

    function _fill(Trade memory trade, Leg memory leg, uint256 part, uint256 center) private view {
        if (part == 0) return;
        (uint256 i, uint256 fee) = (trade.tokenIn, _config.feePpm());
        if (trade.givesOutput) (leg.input, leg.output) = (leg.side.input(i, part) * PPM / (PPM - fee), part);
        else (leg.input, leg.output) = (part, leg.side.output(i, part * (PPM - fee) / PPM));
        leg.side.real[i] += leg.input;
        leg.side.real[1 - i] -= leg.output;
        DexCurve.requireEnough(leg.side.real, 1 - i, center, SCARCITY);
        leg.credited = leg.input * (100 * PPM - _config.cutPercent() * fee) / (100 * PPM);
    }

    function _result(Trade memory trade, Leg[2] memory legs) private view returns (uint256 result) {
        result = trade.givesOutput
            ? _toToken(trade.tokenIn, legs[0].input + legs[1].input)
            : _toToken(1 - trade.tokenIn, legs[0].output) + _toToken(1 - trade.tokenIn, legs[1].output);
        require(trade.to != DEAD, FluidDexSwapResult(result));
        if (trade.givesOutput) DexErrors.ensure(result <= trade.limit, DexErrors.TOO_MUCH_IN);
        else DexErrors.ensure(result >= trade.limit, DexErrors.TOO_LITTLE_OUT);
    }
}
