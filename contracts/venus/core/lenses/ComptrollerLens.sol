// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../../../common/math/WadMath.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {Code, WeightFunction} from "../comptroller/ComptrollerTypes.sol";
import {IVAIController} from "../comptroller/Peers.sol";
import {VToken} from "../markets/VToken.sol";

/// @title The Comptroller's arithmetic
/// @notice Sums up liquidity and prices seizures, from stored figures. Each product is rounded down by itself.
contract ComptrollerLens {
    using WadMath for uint256;

    struct Tally {
        Comptroller comptroller;
        address account;
        address changedMarket;
        uint256 redeemedShares;
        uint256 borrowedAssets;
        WeightFunction weight;
        uint256 collateralUsd;
        uint256 debtUsd;
    }

    /// @notice The shares that a repayment buys, at the core pool's incentive.
    function liquidateCalculateSeizeTokens(address comptroller, address vTokenBorrowed, address vTokenCollateral, uint256 actualRepayAmount)
        external
        view
        returns (uint256 errorCode, uint256 shares)
    {
        Comptroller pool = Comptroller(comptroller);
        return _seizure(pool, pool.oracle().getUnderlyingPrice(vTokenBorrowed), pool.getLiquidationIncentive(vTokenCollateral), vTokenCollateral, actualRepayAmount);
    }

    /// @notice The shares that a repayment buys, at the incentive that holds for the borrower.
    function liquidateCalculateSeizeTokens(address borrower, address comptroller, address vTokenBorrowed, address vTokenCollateral, uint256 actualRepayAmount)
        external
        view
        returns (uint256 errorCode, uint256 shares)
    {
        Comptroller pool = Comptroller(comptroller);
        uint256 incentiveWad = pool.getEffectiveLiquidationIncentive(borrower, vTokenCollateral);
        return _seizure(pool, pool.oracle().getUnderlyingPrice(vTokenBorrowed), incentiveWad, vTokenCollateral, actualRepayAmount);
    }

    /// @notice The shares that a repayment of VAI buys. VAI counts as a dollar.
    function liquidateVAICalculateSeizeTokens(address comptroller, address vTokenCollateral, uint256 actualRepayAmount)
        external
        view
        returns (uint256 errorCode, uint256 shares)
    {
        Comptroller pool = Comptroller(comptroller);
        return _seizure(pool, WAD, pool.getLiquidationIncentive(vTokenCollateral), vTokenCollateral, actualRepayAmount);
    }

    /// @notice An account's weighted collateral against its debts, VAI included, after a withdrawal and a loan.
    function getHypotheticalAccountLiquidity(
        address comptroller,
        address account,
        address vTokenModify,
        uint256 redeemTokens,
        uint256 borrowAmount,
        WeightFunction weightingStrategy
    ) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _sumUp(Tally(Comptroller(comptroller), account, vTokenModify, redeemTokens, borrowAmount, weightingStrategy, 0, 0));
    }

    function _sumUp(Tally memory tally) private view returns (uint256 code, uint256 liquidityUsd, uint256 shortfallUsd) {
        address[] memory entered = tally.comptroller.getAssetsIn(tally.account);
        for (uint256 i = 0; i < entered.length; ++i) {
            code = _count(tally, entered[i]);
            if (code != Code.NO_ERROR) return (code, 0, 0);
        }

        IVAIController vai = tally.comptroller.vaiController();
        if (address(vai) != address(0)) tally.debtUsd += vai.getVAIRepayAmount(tally.account);
        if (tally.collateralUsd > tally.debtUsd) liquidityUsd = tally.collateralUsd - tally.debtUsd;
        else shortfallUsd = tally.debtUsd - tally.collateralUsd;
    }

    function _count(Tally memory tally, address market) private view returns (uint256) {
        (uint256 code, uint256 shares, uint256 debtAssets, uint256 exchangeRateWad) = VToken(market).getAccountSnapshot(tally.account);
        if (code != Code.NO_ERROR) return Code.SNAPSHOT_ERROR;
        if (shares == 0 && debtAssets == 0 && market != tally.changedMarket) return Code.NO_ERROR;

        (uint256 collateralPrice, uint256 debtPrice) = _prices(tally, market);
        if (collateralPrice == 0 || debtPrice == 0) return Code.PRICE_ERROR;
        uint256 shareUsdWad = _weightOf(tally, market).mulWadDown(exchangeRateWad).mulWadDown(collateralPrice);
        tally.collateralUsd += shareUsdWad.mulWadDown(shares);
        tally.debtUsd += debtPrice.mulWadDown(debtAssets);
        if (market == tally.changedMarket) tally.debtUsd += shareUsdWad.mulWadDown(tally.redeemedShares) + debtPrice.mulWadDown(tally.borrowedAssets);
        return Code.NO_ERROR;
    }

    function _weightOf(Tally memory tally, address market) private view returns (uint256) {
        return tally.comptroller.getEffectiveLtvFactor(tally.account, market, tally.weight);
    }

    function _prices(Tally memory tally, address market) private view returns (uint256 collateralPrice, uint256 debtPrice) {
        if (tally.weight == WeightFunction.USE_COLLATERAL_FACTOR) return tally.comptroller.deviationBoundedOracle().getBoundedPricesView(market);
        collateralPrice = debtPrice = tally.comptroller.oracle().getUnderlyingPrice(market);
    }

    function _seizure(Comptroller pool, uint256 debtPrice, uint256 incentiveWad, address collateral, uint256 repaidAssets) private view returns (uint256, uint256) {
        uint256 collateralPrice = pool.oracle().getUnderlyingPrice(collateral);
        if (debtPrice == 0 || collateralPrice == 0) return (Code.PRICE_ERROR, 0);
        uint256 sharePrice = collateralPrice.mulWadDown(VToken(collateral).exchangeRateStored());
        require(sharePrice != 0, "divide by zero");
        return (Code.NO_ERROR, incentiveWad.mulWadDown(debtPrice).divWadDown(sharePrice).mulWadDown(repaidAssets));
    }
}
