// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "../base/Bits.sol";
import {Creation} from "../base/Creation.sol";
import {Lossy} from "../base/Lossy.sol";
import {Slots} from "../base/Slots.sol";
import {WAD} from "../base/Units.sol";
import {CollateralReserves, DebtReserves, DexConstants, DexPrecisions, PricesAndExchangePrice} from "../dex/DexStructs.sol";
import {DexWords} from "../dex/DexWords.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {IDexQuotes} from "../dex/IDexQuotes.sol";
import {CenterPriceShift, DexConfigs, DexState, ShiftChanges, ShiftData, SwapLimitsAndAvailability} from "./DexViews.sol";
import {Estimates} from "./Estimates.sol";
import {LiquidityResolver} from "./LiquidityResolver.sol";
import {OverallTokenData} from "./LiquidityViews.sol";

/// @title Puts a pool's views together
/// @notice The pool resolver creates and asks it, since both in one would be over the size limit. Amounts are in the tokens' own decimals.
contract DexLens {
    using Bits for uint256;
    using DexWords for uint256;

    LiquidityResolver private immutable LIQUIDITY_RESOLVER;

    /// @notice Creates the lens.
    constructor(LiquidityResolver liquidityResolver) {
        LIQUIDITY_RESOLVER = liquidityResolver;
    }

    /// @notice A pool's prices, shares and glides.
    function state(FluidDexT1 dex) external returns (DexState memory shown) {
        uint256 word = Slots.readAt(address(dex), DexWords.PRICES_SLOT);
        (shown.lastToLastStoredPrice, shown.lastStoredPrice) = (word.price(DexWords.PREVIOUS_PRICE_AT), word.price(DexWords.PRICE_AT));
        (shown.centerPrice, shown.lastUpdateTimestamp) = (word.price(DexWords.CENTER_AT), word.get(DexWords.TIMESTAMP_AT, 33));
        (shown.totalSupplyShares, shown.totalBorrowShares) = (uint128(_shares(dex, false)), uint128(_shares(dex, true)));
        (shown.isSwapAndArbitragePaused, shown.shifts) = (_config(dex).has(DexWords.PAUSED_AT), _shifts(dex));

        (CollateralReserves memory supplied, DebtReserves memory owed) = reserves(dex);
        shown.token0PerSupplyShare = supplied.token0RealReserves * WAD / Math.max(shown.totalSupplyShares, 1);
        shown.token1PerSupplyShare = supplied.token1RealReserves * WAD / Math.max(shown.totalSupplyShares, 1);
        shown.token0PerBorrowShare = owed.token0Debt * WAD / Math.max(shown.totalBorrowShares, 1);
        shown.token1PerBorrowShare = owed.token1Debt * WAD / Math.max(shown.totalBorrowShares, 1);
    }

    /// @notice A pool's settings, in the units that it stores them in.
    function configs(FluidDexT1 dex) external view returns (DexConfigs memory shown) {
        uint256 config = _config(dex);
        (shown.isSmartCollateralEnabled, shown.isSmartDebtEnabled) = (config.isOn(false), config.isOn(true));
        (shown.fee, shown.revenueCut) = (config.feePpm(), config.cutPercent());
        uint256[3] memory values = (config >> DexWords.WIDTHS_AT).widths();
        (shown.upperRange, shown.lowerRange) = (values[0], values[1]);
        values = (config >> DexWords.THRESHOLDS_AT).thresholds();
        (shown.upperShiftThreshold, shown.lowerShiftThreshold, shown.shiftingTime) = (values[0], values[1], values[2]);
        shown.centerPriceAddress = Creation.addressAt(dex.constantsView().deployerContract, config.get(DexWords.SOURCE_AT, 30));
        shown.maxCenterPrice = Lossy.getLossy(config, DexWords.MAX_CENTER_AT, DexWords.BOUND_BITS);
        shown.minCenterPrice = Lossy.getLossy(config, DexWords.MIN_CENTER_AT, DexWords.BOUND_BITS);
        (shown.utilizationLimitToken0, shown.utilizationLimitToken1) = (config.utilizationLimit(0), config.utilizationLimit(1));
        (shown.maxSupplyShares, shown.maxBorrowShares) = (_shares(dex, false) >> 128, _shares(dex, true) >> 128);
    }

    /// @notice What the Liquidity layer lets a pool move.
    function limits(FluidDexT1 dex) external view returns (SwapLimitsAndAvailability memory shown) {
        DexConstants memory pool = dex.constantsView();
        (shown.liquidityUserSupplyDataToken0, shown.liquidityTokenData0) = LIQUIDITY_RESOLVER.getUserSupplyData(address(dex), pool.token0);
        (shown.liquidityUserSupplyDataToken1, shown.liquidityTokenData1) = LIQUIDITY_RESOLVER.getUserSupplyData(address(dex), pool.token1);
        (shown.liquidityUserBorrowDataToken0,) = LIQUIDITY_RESOLVER.getUserBorrowData(address(dex), pool.token0);
        (shown.liquidityUserBorrowDataToken1,) = LIQUIDITY_RESOLVER.getUserBorrowData(address(dex), pool.token1);
        (shown.liquiditySupplyToken0, shown.liquidityBorrowToken0) = (shown.liquidityTokenData0.totalSupply, shown.liquidityTokenData0.totalBorrow);
        (shown.liquiditySupplyToken1, shown.liquidityBorrowToken1) = (shown.liquidityTokenData1.totalSupply, shown.liquidityTokenData1.totalBorrow);
        shown.liquidityWithdrawableToken0 = shown.liquidityUserSupplyDataToken0.withdrawable;
        shown.liquidityWithdrawableToken1 = shown.liquidityUserSupplyDataToken1.withdrawable;
        shown.liquidityBorrowableToken0 = shown.liquidityUserBorrowDataToken0.borrowable;
        shown.liquidityBorrowableToken1 = shown.liquidityUserBorrowDataToken1.borrowable;
        (shown.utilizationLimitToken0, shown.withdrawableUntilUtilizationLimitToken0, shown.borrowableUntilUtilizationLimitToken0) =
            _room(shown.liquidityTokenData0, _config(dex).utilizationLimit(0));
        (shown.utilizationLimitToken1, shown.withdrawableUntilUtilizationLimitToken1, shown.borrowableUntilUtilizationLimitToken1) =
            _room(shown.liquidityTokenData1, _config(dex).utilizationLimit(1));
    }

    /// @notice The range now; zeros for a pool that has not started.
    function range(FluidDexT1 dex) public returns (PricesAndExchangePrice memory) {
        bytes memory call = abi.encodeCall(FluidDexT1.getPricesAndExchangePrices, ());
        return abi.decode(Estimates.ask(address(dex), call, IDexQuotes.FluidDexPricesAndExchangeRates.selector, 9), (PricesAndExchangePrice));
    }

    /// @notice Both sides' reserves; zeros for a side that is off or fails.
    function reserves(FluidDexT1 dex) public returns (CollateralReserves memory supplied, DebtReserves memory owed) {
        PricesAndExchangePrice memory pex = range(dex);
        bytes memory call = abi.encodeCall(
            FluidDexT1.getCollateralReserves, (pex.geometricMean, pex.upperRange, pex.lowerRange, pex.supplyToken0ExchangePrice, pex.supplyToken1ExchangePrice)
        );
        supplied = abi.decode(_inTokens(dex, false, call), (CollateralReserves));
        call = abi.encodeCall(
            FluidDexT1.getDebtReserves, (pex.geometricMean, pex.upperRange, pex.lowerRange, pex.borrowToken0ExchangePrice, pex.borrowToken1ExchangePrice)
        );
        owed = abi.decode(_inTokens(dex, true, call), (DebtReserves));
    }

    /// Both kinds of reserves are amounts of token 0 and token 1 in turn.
    function _inTokens(FluidDexT1 dex, bool isDebt, bytes memory call) private view returns (bytes memory) {
        uint256[6] memory amounts;
        if (_config(dex).isOn(isDebt) && LowLevelCall.staticcallNoReturn(address(dex), call)) {
            amounts = abi.decode(bytes.concat(LowLevelCall.returnData(), new bytes(64)), (uint256[6]));
        }
        DexPrecisions memory scale = dex.constantsView2();
        for (uint256 i = 0; i < amounts.length; i += 2) {
            amounts[i] = amounts[i] * scale.token0DenominatorPrecision / scale.token0NumeratorPrecision;
            amounts[i + 1] = amounts[i + 1] * scale.token1DenominatorPrecision / scale.token1NumeratorPrecision;
        }
        return abi.encode(amounts);
    }

    function _shifts(FluidDexT1 dex) private view returns (ShiftChanges memory shifts) {
        (uint256 config, uint256 glides) = (_config(dex), Slots.readAt(address(dex), DexWords.RANGE_GLIDES_SLOT));
        (shifts.isRangeChangeActive, shifts.rangeShift) = (config.has(DexWords.WIDTHS_GLIDE_AT), _shift(glides, glides.widths()));
        glides >>= 128;
        (shifts.isThresholdChangeActive, shifts.thresholdShift) = (config.has(DexWords.THRESHOLDS_GLIDE_AT), _shift(glides, glides.thresholds()));
        glides = Slots.readAt(address(dex), DexWords.CENTER_GLIDE_SLOT);
        (uint256 duration, uint256 start) = glides.glideTimes();
        (shifts.isCenterPriceShiftActive, shifts.centerPriceShift) = (config.has(DexWords.CENTER_GLIDE_AT), CenterPriceShift(glides.get(0, 20), duration, start));
    }

    function _config(FluidDexT1 dex) private view returns (uint256) {
        return Slots.readAt(address(dex), DexWords.CONFIG_SLOT);
    }

    function _shares(FluidDexT1 dex, bool isDebt) private view returns (uint256) {
        return Slots.readAt(address(dex), DexWords.sharesSlot(isDebt));
    }

    function _shift(uint256 glide, uint256[3] memory old) private pure returns (ShiftData memory) {
        (uint256 duration, uint256 start) = glide.glideTimes();
        return ShiftData(old[0], old[1], duration, start, old[2]);
    }

    function _room(OverallTokenData memory token, uint256 thousandths) private pure returns (uint256 mostDebt, uint256 withdrawable, uint256 borrowable) {
        mostDebt = token.totalSupply * thousandths / 1000;
        if (token.totalBorrow < mostDebt) return (mostDebt, token.totalSupply - token.totalBorrow * 1000 / thousandths, mostDebt - token.totalBorrow);
    }
}
