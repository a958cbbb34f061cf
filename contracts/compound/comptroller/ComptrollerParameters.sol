// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICToken} from "../markets/ICToken.sol";
import {IPriceOracle} from "../oracle/IPriceOracle.sol";
import {CompDistribution} from "./CompDistribution.sol";
import {ComptrollerCode as Code} from "./ComptrollerCode.sol";
import {FailedCheck} from "./FailedCheck.sol";

/// @title Listing and risk parameters
/// @notice Most refusals here emit Failure and return a code; they do not revert.
abstract contract ComptrollerParameters is CompDistribution {
    uint256 private constant MAX_COLLATERAL_FACTOR_WAD = 0.9e18;

    /// @notice The part of a debt that one liquidation may repay, scaled by 1e18.
    uint256 public closeFactorMantissa;

    /// @notice The collateral that a liquidator gets per dollar repaid, scaled by 1e18: 1.08e18 is a bonus of 8%.
    uint256 public liquidationIncentiveMantissa;

    /// @notice A market was listed.
    /// @param cToken The market.
    event MarketListed(address cToken);

    /// @notice The oracle changed.
    /// @param oldPriceOracle The previous oracle.
    /// @param newPriceOracle The new oracle.
    event NewPriceOracle(IPriceOracle oldPriceOracle, IPriceOracle newPriceOracle);

    /// @notice The close factor changed.
    /// @param oldCloseFactorMantissa The previous factor.
    /// @param newCloseFactorMantissa The new factor.
    event NewCloseFactor(uint256 oldCloseFactorMantissa, uint256 newCloseFactorMantissa);

    /// @notice A market's collateral factor changed.
    /// @param cToken The market.
    /// @param oldCollateralFactorMantissa The previous factor.
    /// @param newCollateralFactorMantissa The new factor.
    event NewCollateralFactor(address cToken, uint256 oldCollateralFactorMantissa, uint256 newCollateralFactorMantissa);

    /// @notice The liquidation incentive changed.
    /// @param oldLiquidationIncentiveMantissa The previous incentive.
    /// @param newLiquidationIncentiveMantissa The new incentive.
    event NewLiquidationIncentive(uint256 oldLiquidationIncentiveMantissa, uint256 newLiquidationIncentiveMantissa);

    /// @notice Lists a market, with a collateral factor of 0. Admin only.
    /// @param cToken The market.
    /// @return errorCode 0; 1 for another caller, 10 if it is listed already.
    function _supportMarket(address cToken) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.SUPPORT_MARKET_CALLER);
        if (markets[cToken].isListed) return _fail(Code.MARKET_ALREADY_LISTED, FailedCheck.SUPPORT_MARKET_LISTING);
        // Reverts unless the contract has the marker; its value is not looked at.
        ICToken(cToken).isCToken();

        markets[cToken].isListed = true;
        allMarkets.push(cToken);
        _startRewards(cToken);
        emit MarketListed(cToken);
        return Code.NO_ERROR;
    }

    /// @notice Sets the part of a market's value that backs loans. Admin only.
    /// @param cToken The market.
    /// @param newCollateralFactorMantissa The factor, scaled by 1e18; at most 0.9e18.
    /// @return errorCode 0; 1 for another caller, 9 unlisted, 6 too high, 13 no price.
    function _setCollateralFactor(
        address cToken,
        uint256 newCollateralFactorMantissa
    ) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.COLLATERAL_FACTOR_CALLER);
        Market storage market = markets[cToken];
        if (!market.isListed) return _fail(Code.MARKET_NOT_LISTED, FailedCheck.COLLATERAL_FACTOR_LISTING);
        if (newCollateralFactorMantissa > MAX_COLLATERAL_FACTOR_WAD) {
            return _fail(Code.INVALID_COLLATERAL_FACTOR, FailedCheck.COLLATERAL_FACTOR_BOUND);
        }
        if (newCollateralFactorMantissa != 0 && _price(cToken) == 0) {
            return _fail(Code.PRICE_ERROR, FailedCheck.COLLATERAL_FACTOR_PRICE);
        }

        emit NewCollateralFactor(cToken, market.collateralFactorMantissa, newCollateralFactorMantissa);
        market.collateralFactorMantissa = newCollateralFactorMantissa;
        return Code.NO_ERROR;
    }

    /// @notice Replaces the oracle. Admin only.
    /// @param newOracle The oracle.
    /// @return errorCode 0, or 1 for another caller.
    function _setPriceOracle(IPriceOracle newOracle) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.PRICE_ORACLE_CALLER);
        emit NewPriceOracle(oracle, newOracle);
        oracle = newOracle;
        return Code.NO_ERROR;
    }

    /// @notice Sets the close factor, which has no bounds. Reverts for any caller but the admin.
    /// @param newCloseFactorMantissa The factor, scaled by 1e18.
    /// @return errorCode Always 0.
    function _setCloseFactor(uint256 newCloseFactorMantissa) external returns (uint256 errorCode) {
        require(msg.sender == admin, "only admin can set close factor");
        emit NewCloseFactor(closeFactorMantissa, newCloseFactorMantissa);
        closeFactorMantissa = newCloseFactorMantissa;
        return Code.NO_ERROR;
    }

    /// @notice Sets the liquidation incentive, which has no bounds. Admin only.
    /// @param newLiquidationIncentiveMantissa The incentive, scaled by 1e18: 1.08e18 is a bonus of 8%.
    /// @return errorCode 0, or 1 for another caller.
    function _setLiquidationIncentive(uint256 newLiquidationIncentiveMantissa) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.LIQUIDATION_INCENTIVE_CALLER);
        emit NewLiquidationIncentive(liquidationIncentiveMantissa, newLiquidationIncentiveMantissa);
        liquidationIncentiveMantissa = newLiquidationIncentiveMantissa;
        return Code.NO_ERROR;
    }
}
