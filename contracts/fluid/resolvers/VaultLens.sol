// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "../base/Bits.sol";
import {Slots} from "../base/Slots.sol";
import {BPS, PRICE_ONE} from "../base/Units.sol";
import {SmartVault, VaultConstants} from "../smart/SmartVault.sol";
import {FluidVaultT1} from "../vault/FluidVaultT1.sol";
import {IFluidOracle} from "../vault/IFluidOracle.sol";
import {Standing, VaultReader} from "../vault/VaultReader.sol";
import {Branch, Head, Settings, VaultPrices, VaultWords} from "../vault/VaultWords.sol";
import {LiquidityResolver} from "./LiquidityResolver.sol";
import {AccountViews, OverallTokenData, UserBorrowData, UserSupplyData} from "./LiquidityViews.sol";
import {
    CurrentBranchState,
    ExchangePricesAndRates,
    LimitsAndAvailability,
    TotalSupplyAndBorrow,
    VaultConfigs,
    VaultEntireData,
    VaultPosition,
    VaultState
} from "./VaultViews.sol";

/// @title Puts a vault's views together
/// @notice The vault resolver creates and asks it, since both in one would be over the size limit.
contract VaultLens {
    LiquidityResolver private immutable LIQUIDITY_RESOLVER;

    /// @notice Creates the lens.
    constructor(LiquidityResolver liquidityResolver) {
        LIQUIDITY_RESOLVER = liquidityResolver;
    }

    /// @notice All that there is to know of a vault.
    function entireData(address vault) external view returns (VaultEntireData memory data) {
        (data.vault, data.constantVariables, data.configs, data.vaultState) = (vault, constants(vault), _configs(vault), state(vault));
        data.isSmartCol = data.constantVariables.supplyToken.token1 != address(0);
        data.isSmartDebt = data.constantVariables.borrowToken.token1 != address(0);
        if (data.isSmartCol || data.isSmartDebt) {
            data.configs.lastUpdateTimestamp = Bits.get(Slots.readAt(vault, VaultReader.SETTINGS), VaultWords.TIMESTAMP_AT, 33);
        }
        _addPrices(data);
        _addSupply(data);
        _addBorrow(data);
    }

    /// @notice A position, in tokens or shares, with no owner.
    function position(address vault, uint256 nftId) external view returns (VaultPosition memory shown) {
        (Standing memory held, VaultPrices memory prices) = (VaultReader.standing(vault, nftId), VaultReader.prices(vault));
        (shown.nftId, shown.isLiquidated, shown.isSupplyPosition) = (nftId, held.wasLiquidated, held.tickId == 0);
        (shown.tick, shown.tickId) = (shown.isSupplyPosition ? int256(0) : held.tick, held.tickId);
        (shown.beforeSupply, shown.supply) = (held.placedCollateral * prices.supply / PRICE_ONE, held.collateral * prices.supply / PRICE_ONE);
        (shown.beforeBorrow, shown.beforeDustBorrow) = (held.placedGrossDebt * prices.borrow / PRICE_ONE, held.dust * prices.borrow / PRICE_ONE);
        shown.borrow = Math.saturatingSub(held.grossDebt, held.dust) * prices.borrow / PRICE_ONE;
        shown.dustBorrow = held.grossDebt > held.dust ? shown.beforeDustBorrow : 0;
    }

    /// @notice A vault's top, branch and raw totals. The least int256 stands for no tick.
    function state(address vault) public view returns (VaultState memory) {
        Head memory head = VaultWords.toHead(Slots.readAt(vault, VaultReader.HEAD));
        Branch memory branch = VaultWords.toBranch(VaultReader.entry(vault, VaultReader.BRANCHES, head.branchId));
        CurrentBranchState memory current =
            CurrentBranchState(uint256(branch.status), branch.tick, branch.factor, branch.partials, branch.debt, branch.baseId, branch.baseTick);
        return VaultState(head.positionCount, head.top, head.branchId, head.branchCount, head.rawDebt, head.rawCollateral, current);
    }

    /// @notice A vault's constants, in the form that smart vaults have.
    function constants(address vault) public view returns (VaultConstants memory shown) {
        if (VaultReader.typeOf(vault) != VaultReader.T1) return SmartVault(payable(vault)).constantsView();
        FluidVaultT1.ConstantViews memory own = FluidVaultT1(vault).constantsView();
        (shown.liquidity, shown.factory, shown.supply, shown.borrow) = (own.liquidity, own.factory, own.liquidity, own.liquidity);
        (shown.operateImplementation, shown.adminImplementation) = (vault, own.adminImplementation);
        (shown.secondaryImplementation, shown.vaultId, shown.vaultType) = (own.secondaryImplementation, own.vaultId, VaultReader.T1);
        (shown.supplyToken.token0, shown.borrowToken.token0) = (own.supplyToken, own.borrowToken);
        (shown.supplyExchangePriceSlot, shown.userSupplySlot) = (own.liquiditySupplyExchangePriceSlot, own.liquidityUserSupplySlot);
        (shown.borrowExchangePriceSlot, shown.userBorrowSlot) = (own.liquidityBorrowExchangePriceSlot, own.liquidityUserBorrowSlot);
    }

    function _configs(address vault) private view returns (VaultConfigs memory configs) {
        Settings memory settings = VaultWords.toSettings(Slots.readAt(vault, VaultReader.SETTINGS));
        (configs.supplyRateMagnifier, configs.borrowRateMagnifier) = (uint16(settings.supplyRate), uint16(settings.borrowRate));
        (configs.collateralFactor, configs.liquidationThreshold) = (uint16(settings.collateralFactor * 10), uint16(settings.liquidationThreshold * 10));
        (configs.liquidationMaxLimit, configs.withdrawalGap) = (uint16(settings.liquidationMaxLimit * 10), uint16(settings.withdrawalGap * 10));
        (configs.liquidationPenalty, configs.borrowFee) = (uint16(settings.penaltyBps), uint16(settings.borrowFeeBps));
        (configs.oracle, configs.rebalancer) = (VaultReader.oracle(vault), address(uint160(Slots.readAt(vault, VaultReader.REBALANCER))));
        if (configs.oracle == address(0)) return configs;
        configs.oraclePriceOperate = IFluidOracle(configs.oracle).getExchangeRateOperate();
        configs.oraclePriceLiquidate = IFluidOracle(configs.oracle).getExchangeRateLiquidate();
    }

    function _addPrices(VaultEntireData memory data) private view {
        (ExchangePricesAndRates memory rates, TotalSupplyAndBorrow memory totals) = (data.exchangePricesAndRates, data.totalSupplyAndBorrow);
        VaultPrices memory prices = VaultWords.toPrices(Slots.readAt(data.vault, VaultReader.PRICES));
        (rates.lastStoredLiquiditySupplyExchangePrice, rates.lastStoredLiquidityBorrowExchangePrice) = (prices.liquiditySupply, prices.liquidityBorrow);
        (rates.lastStoredVaultSupplyExchangePrice, rates.lastStoredVaultBorrowExchangePrice) = (prices.supply, prices.borrow);
        prices = VaultReader.prices(data.vault);
        (rates.liquiditySupplyExchangePrice, rates.liquidityBorrowExchangePrice) = (prices.liquiditySupply, prices.liquidityBorrow);
        (rates.vaultSupplyExchangePrice, rates.vaultBorrowExchangePrice) = (prices.supply, prices.borrow);

        uint256 absorbed = Slots.readAt(data.vault, VaultReader.ABSORBED);
        totals.totalSupplyVault = data.vaultState.totalSupply * prices.supply / PRICE_ONE;
        totals.totalBorrowVault = data.vaultState.totalBorrow * prices.borrow / PRICE_ONE;
        (totals.absorbedSupply, totals.absorbedBorrow) = ((absorbed >> 128) * prices.supply / PRICE_ONE, uint128(absorbed) * prices.borrow / PRICE_ONE);
        data.limitsAndAvailability.minimumBorrowing = 10_001 * prices.borrow / PRICE_ONE;
    }

    function _addSupply(VaultEntireData memory data) private view {
        (ExchangePricesAndRates memory rates, VaultConstants memory wiring) = (data.exchangePricesAndRates, data.constantVariables);
        OverallTokenData memory token;
        if (data.isSmartCol) data.liquidityUserSupplyData = AccountViews.supplyData(Slots.read(wiring.supply, wiring.userSupplySlot), PRICE_ONE);
        else (data.liquidityUserSupplyData, token) = LIQUIDITY_RESOLVER.getUserSupplyData(data.vault, wiring.supplyToken.token0);
        rates.supplyRateLiquidity = token.supplyRate;
        (rates.supplyRateVault, rates.rewardsOrFeeRateSupply) = _rates(data.isSmartCol, token.supplyRate, data.configs.supplyRateMagnifier);

        (UserSupplyData memory account, LimitsAndAvailability memory limits) = (data.liquidityUserSupplyData, data.limitsAndAvailability);
        uint256 gap = account.withdrawalLimit == 0 ? 0 : account.supply * data.configs.withdrawalGap / BPS;
        (limits.withdrawLimit, limits.withdrawableUntilLimit) = (account.withdrawalLimit, Math.saturatingSub(account.withdrawableUntilLimit, gap));
        limits.withdrawable = Math.min(limits.withdrawableUntilLimit, account.withdrawable);
        data.totalSupplyAndBorrow.totalSupplyLiquidityOrDex = account.supply;
    }

    function _addBorrow(VaultEntireData memory data) private view {
        (ExchangePricesAndRates memory rates, VaultConstants memory wiring) = (data.exchangePricesAndRates, data.constantVariables);
        OverallTokenData memory token;
        if (data.isSmartDebt) data.liquidityUserBorrowData = AccountViews.borrowData(Slots.read(wiring.borrow, wiring.userBorrowSlot), PRICE_ONE);
        else (data.liquidityUserBorrowData, token) = LIQUIDITY_RESOLVER.getUserBorrowData(data.vault, wiring.borrowToken.token0);
        rates.borrowRateLiquidity = token.borrowRate;
        (rates.borrowRateVault, rates.rewardsOrFeeRateBorrow) = _rates(data.isSmartDebt, token.borrowRate, data.configs.borrowRateMagnifier);

        (UserBorrowData memory account, LimitsAndAvailability memory limits) = (data.liquidityUserBorrowData, data.limitsAndAvailability);
        (limits.borrowLimit, limits.borrowableUntilLimit) = (account.borrowLimit, account.borrowableUntilLimit);
        (limits.borrowable, limits.borrowLimitUtilization) = (account.borrowable, account.borrowLimitUtilization);
        data.totalSupplyAndBorrow.totalBorrowLiquidityOrDex = account.borrow;
    }

    function _rates(bool isSmart, uint256 liquidityRate, uint256 setting) private pure returns (int256 vaultRate, int256 rewardsOrFee) {
        if (isSmart) return (VaultWords.signedRate(setting), VaultWords.signedRate(setting));
        return (int256(liquidityRate * setting / BPS), int256(setting) - int256(BPS));
    }
}
