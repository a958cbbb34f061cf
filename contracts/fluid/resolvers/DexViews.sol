// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CollateralReserves, DebtReserves, DexConstants, DexPrecisions, PricesAndExchangePrice} from "../dex/DexStructs.sol";
import {OverallTokenData, UserBorrowData, UserSupplyData} from "./LiquidityViews.sol";

struct DexConfigs {
    bool isSmartCollateralEnabled;
    bool isSmartDebtEnabled;
    uint256 fee;
    uint256 revenueCut;
    uint256 upperRange;
    uint256 lowerRange;
    uint256 upperShiftThreshold;
    uint256 lowerShiftThreshold;
    uint256 shiftingTime;
    address centerPriceAddress;
    address hookAddress;
    uint256 maxCenterPrice;
    uint256 minCenterPrice;
    uint256 utilizationLimitToken0;
    uint256 utilizationLimitToken1;
    uint256 maxSupplyShares;
    uint256 maxBorrowShares;
}

struct ShiftData {
    uint256 oldUpper;
    uint256 oldLower;
    uint256 duration;
    uint256 startTimestamp;
    uint256 oldTime;
}

struct CenterPriceShift {
    uint256 shiftPercentage;
    uint256 duration;
    uint256 startTimestamp;
}

struct ShiftChanges {
    bool isRangeChangeActive;
    bool isThresholdChangeActive;
    bool isCenterPriceShiftActive;
    ShiftData rangeShift;
    ShiftData thresholdShift;
    CenterPriceShift centerPriceShift;
}

struct DexState {
    uint256 lastToLastStoredPrice;
    uint256 lastStoredPrice;
    uint256 centerPrice;
    uint256 lastUpdateTimestamp;
    uint256 lastPricesTimeDiff;
    uint256 oracleCheckPoint;
    uint256 oracleMapping;
    uint256 totalSupplyShares;
    uint256 totalBorrowShares;
    bool isSwapAndArbitragePaused;
    ShiftChanges shifts;
    uint256 token0PerSupplyShare;
    uint256 token1PerSupplyShare;
    uint256 token0PerBorrowShare;
    uint256 token1PerBorrowShare;
}

struct SwapLimitsAndAvailability {
    uint256 liquiditySupplyToken0;
    uint256 liquiditySupplyToken1;
    uint256 liquidityBorrowToken0;
    uint256 liquidityBorrowToken1;
    uint256 liquidityWithdrawableToken0;
    uint256 liquidityWithdrawableToken1;
    uint256 liquidityBorrowableToken0;
    uint256 liquidityBorrowableToken1;
    uint256 utilizationLimitToken0;
    uint256 utilizationLimitToken1;
    uint256 withdrawableUntilUtilizationLimitToken0;
    uint256 withdrawableUntilUtilizationLimitToken1;
    uint256 borrowableUntilUtilizationLimitToken0;
    uint256 borrowableUntilUtilizationLimitToken1;
    UserSupplyData liquidityUserSupplyDataToken0;
    UserSupplyData liquidityUserSupplyDataToken1;
    UserBorrowData liquidityUserBorrowDataToken0;
    UserBorrowData liquidityUserBorrowDataToken1;
    OverallTokenData liquidityTokenData0;
    OverallTokenData liquidityTokenData1;
}

struct DexEntireData {
    address dex;
    DexConstants constantViews;
    DexPrecisions constantViews2;
    DexConfigs configs;
    PricesAndExchangePrice pex;
    CollateralReserves colReserves;
    DebtReserves debtReserves;
    DexState dexState;
    SwapLimitsAndAvailability limitsAndAvailability;
}

struct DexUserSupplyData {
    bool isAllowed;
    uint256 supply;
    uint256 withdrawalLimit;
    uint256 lastUpdateTimestamp;
    uint256 expandPercent;
    uint256 expandDuration;
    uint256 baseWithdrawalLimit;
    uint256 withdrawableUntilLimit;
    uint256 withdrawable;
    UserSupplyData liquidityUserSupplyDataToken0;
    UserSupplyData liquidityUserSupplyDataToken1;
    OverallTokenData liquidityTokenData0;
    OverallTokenData liquidityTokenData1;
}

struct DexUserBorrowData {
    bool isAllowed;
    uint256 borrow;
    uint256 borrowLimit;
    uint256 lastUpdateTimestamp;
    uint256 expandPercent;
    uint256 expandDuration;
    uint256 baseBorrowLimit;
    uint256 maxBorrowLimit;
    uint256 borrowableUntilLimit;
    uint256 borrowable;
    UserBorrowData liquidityUserBorrowDataToken0;
    UserBorrowData liquidityUserBorrowDataToken1;
    OverallTokenData liquidityTokenData0;
    OverallTokenData liquidityTokenData1;
}
