// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {CErc20} from "../markets/CErc20.sol";
import {MarketAssets} from "../markets/MarketAssets.sol";

/// @title Reads an account with all interest accrued
/// @notice Never deployed: its creation is simulated and reverts with the answer, so it works on any deployment.
contract CompoundProbe {
    using WadMath for uint256;

    struct Holding {
        uint256 debtAssets;
        uint256 suppliedAssets;
        uint256 walletAssets;
        bool isEntered;
        uint256 maxRepayAssets;
    }

    /// @notice The answer, with one holding per market asked about.
    /// @param holdings The account's standing. `maxRepayAssets` is the most that one liquidation accepts.
    /// @param isLiquidatable Whether the account has a shortfall, or a debt in a deprecated market.
    /// @param healthWad The borrow limit over the debt, or the largest number if there is no priced debt.
    error Report(Holding[] holdings, bool isLiquidatable, uint256 healthWad);

    /// @notice Accrues the markets, then reverts with a Report.
    /// @param comptroller The Comptroller.
    /// @param markets The markets.
    /// @param account The account.
    /// @param seizedMarket The collateral that bounds `maxRepayAssets`, or zero for no such bound.
    constructor(Comptroller comptroller, CErc20[] memory markets, address account, CErc20 seizedMarket) {
        for (uint256 i = 0; i < markets.length; ++i) markets[i].accrueInterest();
        (, uint256 liquidityUsd, uint256 shortfallUsd) = comptroller.getAccountLiquidity(account);
        bool isLiquidatable = shortfallUsd != 0;

        Holding[] memory holdings = new Holding[](markets.length);
        for (uint256 i = 0; i < markets.length; ++i) {
            Holding memory holding = holdings[i] = _read(comptroller, markets[i], account);
            if (holding.debtAssets == 0) continue;

            bool isDeprecated = comptroller.isDeprecated(address(markets[i]));
            isLiquidatable = isLiquidatable || isDeprecated;
            holding.maxRepayAssets = Math.min(
                (isDeprecated ? WAD : Math.min(comptroller.closeFactorMantissa(), WAD)).mulWadDown(holding.debtAssets),
                _assetsThatBuyAllShares(comptroller, markets[i], seizedMarket, account)
            );
        }
        uint256 debtUsd = _debtUsd(comptroller, markets, holdings);
        uint256 limitUsd = Math.saturatingSub(debtUsd + liquidityUsd, shortfallUsd);
        revert Report(holdings, isLiquidatable, debtUsd == 0 ? type(uint256).max : Math.mulDiv(limitUsd, WAD, debtUsd));
    }

    function _debtUsd(
        Comptroller comptroller,
        CErc20[] memory markets,
        Holding[] memory holdings
    ) private view returns (uint256 total) {
        for (uint256 i = 0; i < markets.length; ++i) {
            if (holdings[i].debtAssets == 0) continue;
            total += comptroller.oracle().getUnderlyingPrice(address(markets[i])).mulWadDown(holdings[i].debtAssets);
        }
    }

    function _read(Comptroller comptroller, CErc20 market, address account) private returns (Holding memory holding) {
        holding.debtAssets = market.borrowBalanceStored(account);
        holding.suppliedAssets = market.balanceOfUnderlying(account);
        holding.isEntered = comptroller.checkMembership(account, address(market));
        holding.walletAssets = MarketAssets.lendsEther(address(market))
            ? account.balance
            : IERC20(market.underlying()).balanceOf(account);
    }

    /// Without shares or a price there is no bound, so that the liquidation fails with the protocol's own reason.
    function _assetsThatBuyAllShares(
        Comptroller comptroller,
        CErc20 debtMarket,
        CErc20 seizedMarket,
        address account
    ) private view returns (uint256) {
        uint256 shares = address(seizedMarket) == address(0) ? 0 : seizedMarket.balanceOf(account);
        if (shares == 0) return type(uint256).max;
        (, uint256 sharesPerAssetWad) = comptroller.liquidateCalculateSeizeTokens(
            address(debtMarket),
            address(seizedMarket),
            WAD
        );
        return sharesPerAssetWad == 0 ? type(uint256).max : shares.divWadDown(sharesPerAssetWad);
    }
}
