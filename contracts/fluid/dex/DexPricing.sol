// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "../base/Bits.sol";
import {Creation} from "../base/Creation.sol";
import {Lossy} from "../base/Lossy.sol";
import {PPM, WAD} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {TokenState} from "../liquidity/TokenBooks.sol";
import {DexCurve, Reserves} from "./DexCurve.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexStorage} from "./DexStorage.sol";
import {PricesAndExchangePrice} from "./DexStructs.sol";
import {DexWords} from "./DexWords.sol";
import {ICenterPrice} from "./ICenterPrice.sol";

/// @title A pool's centre, range and last prices
/// @notice The range is worked out afresh each time, since its settings glide and its centre drifts after the price.
abstract contract DexPricing is DexStorage {
    using Bits for uint256;
    using DexWords for uint256;

    uint256 private constant MAX_MOVE_WAD = 5e16;

    /// It may end a glide, so it is no view.
    function _range() internal returns (PricesAndExchangePrice memory range) {
        (range.lastStoredPrice, range.centerPrice) = (_prices.price(DexWords.PRICE_AT), _center());
        uint256[3] memory widths = _glided(DexWords.WIDTHS_GLIDE_AT, 0, DexWords.widths);
        _spread(range, widths);
        uint256[3] memory thresholds = _glided(DexWords.THRESHOLDS_GLIDE_AT, 128, DexWords.thresholds);
        if (thresholds[0] > 0 || thresholds[1] > 0) _drift(range, thresholds);

        range.centerPrice = Math.min(range.centerPrice, Lossy.getLossy(_config, DexWords.MAX_CENTER_AT, DexWords.BOUND_BITS));
        range.centerPrice = Math.max(range.centerPrice, Lossy.getLossy(_config, DexWords.MIN_CENTER_AT, DexWords.BOUND_BITS));
        _spread(range, widths);
        range.geometricMean = range.upperRange < 1e38
            ? Math.sqrt(range.upperRange * range.lowerRange)
            : WAD * Math.sqrt((range.upperRange / WAD) * (range.lowerRange / WAD));

        TokenState memory token = LiquidityReader.stateOf(_wiring.liquidity, _wiring.tokens[0]);
        (range.supplyToken0ExchangePrice, range.borrowToken0ExchangePrice) = (token.supplyPrice, token.borrowPrice);
        token = LiquidityReader.stateOf(_wiring.liquidity, _wiring.tokens[1]);
        (range.supplyToken1ExchangePrice, range.borrowToken1ExchangePrice) = (token.supplyPrice, token.borrowPrice);
    }

    /// A price may move about 5% from where the last timestamp left it.
    function _record(uint256 price, uint256 center) internal {
        uint256 word = _prices;
        if (_sinceLastPrice() > 0) {
            word = word.withPrice(DexWords.PREVIOUS_PRICE_AT, word.price(DexWords.PRICE_AT)).withPrice(DexWords.CENTER_AT, center);
            word = word.set(DexWords.TIMESTAMP_AT, 33, block.timestamp);
        } else {
            uint256 stored = word.price(DexWords.CENTER_AT);
            DexErrors.ensure(center >= stored * (1e8 - 1) / 1e8 && center <= stored * (1e8 + 1) / 1e8, DexErrors.CENTER_MOVED);
        }
        uint256 ratio = word.price(DexWords.PREVIOUS_PRICE_AT) * WAD / price;
        DexErrors.ensure(ratio >= WAD - MAX_MOVE_WAD && ratio <= WAD + MAX_MOVE_WAD, DexErrors.PRICE_MOVES_TOO_FAR);
        _prices = word.withPrice(DexWords.PRICE_AT, price);
    }

    /// All zero for a side that is off.
    function _reserves(PricesAndExchangePrice memory range, bool isDebt) internal view returns (Reserves memory side) {
        if (!_config.isOn(isDebt)) return side;
        return isDebt
            ? DexCurve.debt(range, _heldAt(true, range.borrowToken0ExchangePrice, range.borrowToken1ExchangePrice))
            : DexCurve.collateral(range, _heldAt(false, range.supplyToken0ExchangePrice, range.supplyToken1ExchangePrice));
    }

    function _requireNotPaused() internal view {
        DexErrors.ensure(!_config.has(DexWords.PAUSED_AT), DexErrors.PAUSED);
    }

    function _requireSize(uint256 tokenAmount, uint256 poolAmount) internal pure {
        bool fits = tokenAmount >= 100 && tokenAmount <= type(uint128).max && poolAmount >= PPM && poolAmount <= type(uint96).max;
        DexErrors.ensure(fits, DexErrors.BAD_SIZE);
    }

    function _center() private returns (uint256) {
        (uint256 stored, uint256 nonce) = (_prices.price(DexWords.CENTER_AT), _config.get(DexWords.SOURCE_AT, 30));
        if (nonce == 0) return stored;
        uint256 target = ICenterPrice(Creation.addressAt(_wiring.deployer, nonce)).centerPrice();
        if (!_config.has(DexWords.CENTER_GLIDE_AT)) return target;

        (uint256 period, uint256 start) = _centerGlide.glideTimes();
        uint256 step = stored * _centerGlide.get(0, 20) * Math.min(_sinceLastPrice(), block.timestamp - start) / (period * PPM);
        if (stored + step < target) return stored + step;
        if (stored > target + step) return stored - step;
        (_config, _centerGlide) = (_config.flag(DexWords.CENTER_GLIDE_AT, false), 0);
        return target;
    }

    /// The values in force of the field that follows a glide's flag.
    function _glided(uint256 flagAt, uint256 glideAt, function(uint256) pure returns (uint256[3] memory) split)
        private
        returns (uint256[3] memory values)
    {
        values = split(_config >> (flagAt + 1));
        if (!_config.has(flagAt)) return values;
        (uint256 duration, uint256 start) = (_rangeGlides >> glideAt).glideTimes();
        if (block.timestamp > start + duration) {
            (_config, _rangeGlides) = (_config.flag(flagAt, false), _rangeGlides.set(glideAt, 128, 0));
            return values;
        }
        uint256[3] memory old = split(_rangeGlides >> glideAt);
        for (uint256 i = 0; i < 3; ++i) {
            values[i] = uint256(int256(old[i]) + (int256(values[i]) - int256(old[i])) * int256(block.timestamp - start) / int256(duration));
        }
    }

    function _drift(PricesAndExchangePrice memory range, uint256[3] memory thresholds) private view {
        (uint256 center, uint256 elapsed) = (range.centerPrice, Math.min(_sinceLastPrice(), thresholds[2]));
        (uint256 above, uint256 below) = (range.upperRange - center, center - range.lowerRange);
        if (range.lastStoredPrice > center + above * (1000 - thresholds[0]) / 1000) range.centerPrice += above * elapsed / thresholds[2];
        else if (range.lastStoredPrice < center - below * (1000 - thresholds[1]) / 1000) range.centerPrice -= below * elapsed / thresholds[2];
    }

    function _sinceLastPrice() private view returns (uint256) {
        return block.timestamp - _prices.get(DexWords.TIMESTAMP_AT, 33);
    }

    function _spread(PricesAndExchangePrice memory range, uint256[3] memory widths) private pure {
        (range.upperRange, range.lowerRange) = (range.centerPrice * PPM / (PPM - widths[0]), range.centerPrice * (PPM - widths[1]) / PPM);
    }
}
