// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VToken} from "../markets/VToken.sol";
import {PoolRegistry} from "../registry/PoolRegistry.sol";
import {MarketLens} from "./MarketLens.sol";
import {RewardLens} from "./RewardLens.sol";

/// @title Reads whole pools in one call
/// @notice It holds nothing.
contract PoolLens is MarketLens, RewardLens {
    struct PoolData {
        string name;
        address creator;
        Comptroller comptroller;
        uint256 blockPosted;
        uint256 timestampPosted;
        string category;
        string logoURL;
        string description;
        address priceOracle;
        uint256 closeFactor;
        uint256 liquidationIncentive;
        uint256 minLiquidatableCollateral;
        VTokenMetadata[] vTokens;
    }

    struct BadDebt {
        address vTokenAddress;
        uint256 badDebtUsd;
    }

    struct BadDebtSummary {
        Comptroller comptroller;
        uint256 totalBadDebtUsd;
        BadDebt[] badDebts;
    }

    /// @notice Creates the lens, with the pools' own clock.
    constructor(bool timeBased, uint256 blocksPerYear) PeriodClock(timeBased, blocksPerYear) {}

    /// @notice Every pool of a registry.
    function getAllPools(PoolRegistry registry) external view returns (PoolData[] memory all) {
        PoolRegistry.VenusPool[] memory pools = registry.getAllPools();
        all = new PoolData[](pools.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = getPoolDataFromVenusPool(registry, pools[i]);
    }

    /// @notice One pool.
    function getPoolByComptroller(PoolRegistry registry, Comptroller comptroller) external view returns (PoolData memory) {
        return getPoolDataFromVenusPool(registry, registry.getPoolByComptroller(comptroller));
    }

    /// @notice A pool's market for an asset, or zero.
    function getVTokenForAsset(PoolRegistry registry, Comptroller comptroller, address asset) external view returns (address) {
        return registry.getVTokenForAsset(comptroller, asset);
    }

    /// @notice The pools that have a market for an asset.
    function getPoolsSupportedByAsset(PoolRegistry registry, address asset) external view returns (Comptroller[] memory) {
        return registry.getPoolsSupportedByAsset(asset);
    }

    /// @notice A pool's bad debt, in dollars scaled by 1e18.
    function getPoolBadDebt(Comptroller comptroller) external view returns (BadDebtSummary memory summary) {
        VToken[] memory markets = comptroller.getAllMarkets();
        summary = BadDebtSummary(comptroller, 0, new BadDebt[](markets.length));
        for (uint256 i = 0; i < markets.length; ++i) {
            uint256 lostUsd = WadMath.mulWadDown(markets[i].badDebt(), vTokenUnderlyingPrice(markets[i]).underlyingPrice);
            summary.badDebts[i] = BadDebt(address(markets[i]), lostUsd);
            summary.totalBadDebtUsd += lostUsd;
        }
    }

    /// @notice A registry's entry, with the pool's settings and markets.
    function getPoolDataFromVenusPool(PoolRegistry registry, PoolRegistry.VenusPool memory entry) public view returns (PoolData memory data) {
        Comptroller pool = entry.comptroller;
        (data.name, data.creator, data.comptroller) = (entry.name, entry.creator, pool);
        (data.blockPosted, data.timestampPosted) = (entry.blockPosted, entry.timestampPosted);
        PoolRegistry.VenusPoolMetaData memory shown = registry.getVenusPoolMetadata(pool);
        (data.category, data.logoURL, data.description) = (shown.category, shown.logoURL, shown.description);
        (data.priceOracle, data.closeFactor) = (address(pool.oracle()), pool.closeFactorMantissa());
        (data.liquidationIncentive, data.minLiquidatableCollateral) = (pool.liquidationIncentiveMantissa(), pool.minLiquidatableCollateral());
        data.vTokens = vTokenMetadataAll(pool.getAllMarkets());
    }
}
