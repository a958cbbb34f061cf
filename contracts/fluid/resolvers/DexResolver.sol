// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {PRICE_ONE} from "../base/Units.sol";
import {DexFactory} from "../dex/DexFactory.sol";
import {
    AveragePrices,
    CollateralReserves,
    DebtReserves,
    DexConstants,
    DexPrecisions,
    PricesAndExchangePrice
} from "../dex/DexStructs.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {DexEstimates} from "./DexEstimates.sol";
import {DexLens} from "./DexLens.sol";
import {
    DexConfigs,
    DexEntireData,
    DexState,
    DexUserBorrowData,
    DexUserSupplyData,
    SwapLimitsAndAvailability
} from "./DexViews.sol";
import {DexWordViews} from "./DexWordViews.sol";
import {LiquidityResolver} from "./LiquidityResolver.sol";
import {AccountViews, UserBorrowData, UserSupplyData} from "./LiquidityViews.sol";

/// @title The views of pools
/// @notice Functions that are no views only ask for the range: call them without sending a transaction.
contract DexResolver is DexWordViews, DexEstimates {
    /// @notice The Liquidity layer.
    address public immutable LIQUIDITY;
    /// @notice The Liquidity layer's resolver.
    LiquidityResolver public immutable LIQUIDITY_RESOLVER;
    /// @notice The creator of centre price sources.
    address public immutable DEPLOYER_CONTRACT;
    DexLens private immutable LENS;

    /// @notice Creates the resolver.
    constructor(DexFactory factory, address liquidity, LiquidityResolver liquidityResolver, address deployer) DexWordViews(factory) {
        (LIQUIDITY, LIQUIDITY_RESOLVER, DEPLOYER_CONTRACT, LENS) = (liquidity, liquidityResolver, deployer, new DexLens(liquidityResolver));
    }

    /// @notice All that there is to know of all pools.
    function getAllDexEntireDatas() external returns (DexEntireData[] memory datas) {
        return getDexEntireDatas(getAllDexAddresses());
    }

    /// @notice The collateral side's reserves, in the tokens' decimals.
    function getDexCollateralReserves(FluidDexT1 dex) external returns (CollateralReserves memory reserves) {
        (reserves,) = LENS.reserves(dex);
    }

    /// @notice The debt side's reserves, in the tokens' decimals.
    function getDexDebtReserves(FluidDexT1 dex) external returns (DebtReserves memory reserves) {
        (, reserves) = LENS.reserves(dex);
    }

    /// @notice Reverts, as the pool does.
    function getDexOraclePrice(FluidDexT1 dex, uint256[] calldata secondsAgos) external pure returns (AveragePrices[] memory twaps, uint256 currentPrice) {
        return dex.oraclePrice(secondsAgos);
    }

    /// @notice Several users' shares on both sides.
    function getUserBorrowSupplyDatas(address dex, address[] memory users)
        external
        view
        returns (DexUserSupplyData[] memory userSuppliesData, DexUserBorrowData[] memory userBorrowingsData)
    {
        return (getUserSupplyDatas(dex, users), getUserBorrowDatas(dex, users));
    }

    /// @notice All that there is to know of a pool.
    function getDexEntireData(FluidDexT1 dex) public returns (DexEntireData memory data) {
        (data.dex, data.constantViews, data.constantViews2) = (address(dex), getDexConstantsView(dex), getDexConstantsView2(dex));
        (data.configs, data.pex, data.dexState) = (getDexConfigs(dex), getDexPricesAndExchangePrices(dex), getDexState(dex));
        (data.colReserves, data.debtReserves) = LENS.reserves(dex);
        data.limitsAndAvailability = getDexSwapLimitsAndAvailability(dex);
    }

    /// @notice The same for several pools.
    function getDexEntireDatas(address[] memory dexes) public returns (DexEntireData[] memory datas) {
        datas = new DexEntireData[](dexes.length);
        for (uint256 i = 0; i < dexes.length; ++i) datas[i] = getDexEntireData(FluidDexT1(payable(dexes[i])));
    }

    /// @notice A pool's range now.
    function getDexPricesAndExchangePrices(FluidDexT1 dex) public returns (PricesAndExchangePrice memory pex) {
        return LENS.range(dex);
    }

    /// @notice A pool's prices, shares and glides.
    function getDexState(FluidDexT1 dex) public returns (DexState memory state) {
        return LENS.state(dex);
    }

    /// @notice A pool's settings, in the units that it stores them in.
    function getDexConfigs(FluidDexT1 dex) public view returns (DexConfigs memory configs) {
        return LENS.configs(dex);
    }

    /// @notice What the Liquidity layer lets a pool move, with both tokens' rates.
    function getDexSwapLimitsAndAvailability(FluidDexT1 dex) public view returns (SwapLimitsAndAvailability memory limitsAndAvailability) {
        return LENS.limits(dex);
    }

    /// @notice What never changes in a pool.
    function getDexConstantsView(FluidDexT1 dex) public view returns (DexConstants memory constantsView) {
        return dex.constantsView();
    }

    /// @notice How a pool's amounts become 12 decimals.
    function getDexConstantsView2(FluidDexT1 dex) public view returns (DexPrecisions memory constantsView2) {
        return dex.constantsView2();
    }

    /// @notice A pool's tokens.
    function getDexTokens(address dex) public view returns (address token0, address token1) {
        DexConstants memory pool = getDexConstantsView(FluidDexT1(payable(dex)));
        return (pool.token0, pool.token1);
    }

    /// @notice A user's collateral shares, with the pool's own supplies.
    function getUserSupplyData(address dex, address user) public view returns (DexUserSupplyData memory data) {
        uint256 word = getUserSupplyDataRaw(dex, user);
        UserSupplyData memory own = AccountViews.supplyData(word, PRICE_ONE);
        (data.isAllowed, data.supply, data.withdrawalLimit) = (Bits.has(word, 0), own.supply, own.withdrawalLimit);
        (data.lastUpdateTimestamp, data.expandPercent, data.expandDuration) = (own.lastUpdateTimestamp, own.expandPercent, own.expandDuration);
        (data.baseWithdrawalLimit, data.withdrawableUntilLimit, data.withdrawable) = (own.baseWithdrawalLimit, own.withdrawable, own.withdrawable);
        SwapLimitsAndAvailability memory pool = getDexSwapLimitsAndAvailability(FluidDexT1(payable(dex)));
        (data.liquidityUserSupplyDataToken0, data.liquidityTokenData0) = (pool.liquidityUserSupplyDataToken0, pool.liquidityTokenData0);
        (data.liquidityUserSupplyDataToken1, data.liquidityTokenData1) = (pool.liquidityUserSupplyDataToken1, pool.liquidityTokenData1);
    }

    /// @notice A user's debt shares, with the pool's own debts.
    function getUserBorrowData(address dex, address user) public view returns (DexUserBorrowData memory data) {
        uint256 word = getUserBorrowDataRaw(dex, user);
        UserBorrowData memory own = AccountViews.borrowData(word, PRICE_ONE);
        (data.isAllowed, data.borrow, data.borrowLimit) = (Bits.has(word, 0), own.borrow, own.borrowLimit);
        (data.lastUpdateTimestamp, data.expandPercent, data.expandDuration) = (own.lastUpdateTimestamp, own.expandPercent, own.expandDuration);
        (data.baseBorrowLimit, data.maxBorrowLimit) = (own.baseBorrowLimit, own.maxBorrowLimit);
        (data.borrowableUntilLimit, data.borrowable) = (own.borrowable, own.borrowable);
        SwapLimitsAndAvailability memory pool = getDexSwapLimitsAndAvailability(FluidDexT1(payable(dex)));
        (data.liquidityUserBorrowDataToken0, data.liquidityTokenData0) = (pool.liquidityUserBorrowDataToken0, pool.liquidityTokenData0);
        (data.liquidityUserBorrowDataToken1, data.liquidityTokenData1) = (pool.liquidityUserBorrowDataToken1, pool.liquidityTokenData1);
    }

    /// @notice Several users' collateral shares.
    function getUserSupplyDatas(address dex, address[] memory users) public view returns (DexUserSupplyData[] memory userSuppliesData) {
        userSuppliesData = new DexUserSupplyData[](users.length);
        for (uint256 i = 0; i < users.length; ++i) userSuppliesData[i] = getUserSupplyData(dex, users[i]);
    }

    /// @notice Several users' debt shares.
    function getUserBorrowDatas(address dex, address[] memory users) public view returns (DexUserBorrowData[] memory userBorrowingsData) {
        userBorrowingsData = new DexUserBorrowData[](users.length);
        for (uint256 i = 0; i < users.length; ++i) userBorrowingsData[i] = getUserBorrowData(dex, users[i]);
    }
}
