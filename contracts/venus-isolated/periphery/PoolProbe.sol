// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VToken} from "../markets/VToken.sol";

/// @title Reads an account as of now, in one call
/// @notice Its constructor accrues the markets and reverts with the answer, so it is never deployed.
contract PoolProbe {
    using WadMath for uint256;

    struct Holding {
        uint256 debtAssets;
        uint256 shares;
        uint256 suppliedAssets;
        uint256 walletAssets;
        bool isEntered;
        bool isForced;
        uint256 assetsThatBuySeizedShares;
    }

    struct Totals {
        uint256 collateralUsd;
        uint256 debtUsd;
        uint256 healthWad;
        bool hasShortfall;
    }

    error Report(Holding[] holdings, Totals totals);

    /// @notice Reads the account.
    /// @param seizedMarket The collateral that a liquidator wants, or zero.
    constructor(Comptroller pool, VToken[] memory markets, address account, VToken seizedMarket) {
        for (uint256 i = 0; i < markets.length; ++i) markets[i].accrueInterest();
        Totals memory totals;
        Holding[] memory holdings = new Holding[](markets.length);
        for (uint256 i = 0; i < markets.length; ++i) {
            holdings[i] = _read(pool, markets[i], account, totals);
            if (holdings[i].debtAssets == 0 || address(seizedMarket) == address(0)) continue;
            holdings[i].assetsThatBuySeizedShares = _assetsThatBuy(pool, markets[i], seizedMarket, seizedMarket.balanceOf(account));
        }

        (, uint256 liquidityUsd, uint256 shortfallUsd) = pool.getAccountLiquidity(account);
        uint256 limitUsd = Math.saturatingSub(totals.debtUsd + liquidityUsd, shortfallUsd);
        totals.healthWad = totals.debtUsd == 0 ? type(uint256).max : Math.mulDiv(limitUsd, WAD, totals.debtUsd);
        totals.hasShortfall = shortfallUsd != 0;
        revert Report(holdings, totals);
    }

    function _read(Comptroller pool, VToken market, address account, Totals memory totals) private view returns (Holding memory held) {
        uint256 rateWad;
        (, held.shares, held.debtAssets, rateWad) = market.getAccountSnapshot(account);
        held.suppliedAssets = rateWad.mulWadDown(held.shares);
        held.walletAssets = IERC20(market.underlying()).balanceOf(account);
        held.isEntered = pool.checkMembership(account, address(market)) && pool.isMarketListed(address(market));
        if (!held.isEntered) return held;
        held.isForced = held.debtAssets != 0 && pool.isForcedLiquidationEnabled(address(market));
        uint256 price = pool.oracle().getUnderlyingPrice(address(market));
        totals.collateralUsd += rateWad.mulWadDown(price).mulWadDown(held.shares);
        totals.debtUsd += price.mulWadDown(held.debtAssets);
    }

    function _assetsThatBuy(Comptroller pool, VToken debtMarket, VToken seizedMarket, uint256 shares) private view returns (uint256) {
        (, uint256 sharesPerAssetWad) = pool.liquidateCalculateSeizeTokens(address(debtMarket), address(seizedMarket), WAD);
        return sharesPerAssetWad == 0 || shares == 0 ? type(uint256).max : shares.divWadDown(sharesPerAssetWad);
    }
}
