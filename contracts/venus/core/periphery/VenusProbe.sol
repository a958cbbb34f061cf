// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../../common/math/WadMath.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {Underlyings} from "../lenses/Underlyings.sol";
import {VToken} from "../markets/VToken.sol";

/// @title Reads an account with all interest accrued
/// @notice Never deployed: its creation is simulated and reverts with the answer, so it works on any deployment.
contract VenusProbe {
    using WadMath for uint256;

    struct Holding {
        uint256 debtAssets;
        uint256 suppliedAssets;
        uint256 walletAssets;
        bool isEntered;
        bool isForced;
        uint256 maxRepayAssets;
    }

    /// @notice The answer. `maxRepayAssets` is the most that one liquidation accepts.
    /// @param healthWad The liquidation limit over the debt, or the largest number if there is no priced debt.
    error Report(Holding[] holdings, bool isLiquidatable, uint256 healthWad);

    /// @notice Accrues the markets, then reverts with a Report.
    /// @param seizedMarket The collateral that bounds `maxRepayAssets`, or zero for no such bound.
    constructor(Comptroller comptroller, VToken[] memory markets, address account, VToken seizedMarket) {
        Holding[] memory holdings = new Holding[](markets.length);
        uint256 debtUsd = address(comptroller.vaiController()) == address(0) ? 0 : comptroller.vaiController().getVAIRepayAmount(account);
        bool isForced = false;
        for (uint256 i = 0; i < markets.length; ++i) {
            holdings[i] = _read(comptroller, markets[i], account);
            if (holdings[i].debtAssets == 0) continue;
            isForced = isForced || holdings[i].isForced;
            debtUsd += comptroller.oracle().getUnderlyingPrice(address(markets[i])).mulWadDown(holdings[i].debtAssets);
        }
        if (address(seizedMarket) != address(0)) {
            holdings[0].maxRepayAssets = Math.min(holdings[0].maxRepayAssets, _assetsThatBuyAllShares(comptroller, markets[0], seizedMarket, account));
        }

        (, uint256 liquidityUsd, uint256 shortfallUsd) = comptroller.getAccountLiquidity(account);
        uint256 healthWad = debtUsd == 0 ? type(uint256).max : Math.mulDiv(Math.saturatingSub(debtUsd + liquidityUsd, shortfallUsd), WAD, debtUsd);
        revert Report(holdings, isForced || shortfallUsd != 0, healthWad);
    }

    function _read(Comptroller comptroller, VToken market, address account) private returns (Holding memory holding) {
        holding.suppliedAssets = market.balanceOfUnderlying(account);
        holding.debtAssets = market.borrowBalanceStored(account);
        holding.isEntered = comptroller.checkMembership(account, address(market));
        address asset = Underlyings.assetOf(market);
        holding.walletAssets = asset == address(0) ? account.balance : IERC20(asset).balanceOf(account);
        if (holding.debtAssets == 0) return holding;

        holding.isForced = comptroller.isForcedLiquidationEnabled(address(market)) || comptroller.isForcedLiquidationEnabledForUser(account, address(market));
        holding.maxRepayAssets = (holding.isForced ? WAD : comptroller.closeFactorMantissa()).mulWadDown(holding.debtAssets);
    }

    /// Without shares or a price there is no bound, so that the liquidation fails with the protocol's own reason.
    function _assetsThatBuyAllShares(Comptroller comptroller, VToken debtMarket, VToken seizedMarket, address account) private view returns (uint256) {
        uint256 shares = seizedMarket.balanceOf(account);
        if (shares == 0) return type(uint256).max;
        (, uint256 sharesPerAssetWad) = Underlyings.assetOf(debtMarket) == address(0)
            ? comptroller.liquidateCalculateSeizeTokens(address(debtMarket), address(seizedMarket), WAD)
            : comptroller.liquidateCalculateSeizeTokens(account, address(debtMarket), address(seizedMarket), WAD);
        return sharesPerAssetWad == 0 ? type(uint256).max : shares.divWadDown(sharesPerAssetWad);
    }
}
