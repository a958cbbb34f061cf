// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {VToken} from "../markets/VToken.sol";
import {ComptrollerHooks} from "./ComptrollerHooks.sol";
import {Action, ComptrollerMarkets} from "./ComptrollerMarkets.sol";

/// @title The risk engine of an isolated pool
/// @notice This part has the three ways to close an unsafe account: in part, whole, or with a loss.
contract Comptroller is ComptrollerHooks {
    using WadMath for uint256;

    struct LiquidationOrder {
        VToken vTokenCollateral;
        VToken vTokenBorrowed;
        uint256 repayAmount;
    }

    error CollateralExceedsThreshold(uint256 expectedLessThanOrEqualTo, uint256 actual);
    error InsufficientCollateral(uint256 collateralToSeize, uint256 availableCollateral);
    error InsufficientShortfall();
    error MinimalCollateralViolated(uint256 expectedGreaterThan, uint256 actual);
    error TooMuchRepay();

    /// @notice Creates the code for a beacon.
    constructor(address poolRegistry_) ComptrollerMarkets(poolRegistry_) {}

    /// @notice Checks a liquidation. A forced one, or an order of `liquidateAccount`, need only be within the debt.
    function preLiquidateHook(address vTokenBorrowed, address vTokenCollateral, address borrower, uint256 repayAmount, bool skipLiquidityCheck) external {
        _checkNotPaused(vTokenBorrowed, Action.LIQUIDATE);
        updatePrices(borrower);
        _checkListed(vTokenBorrowed);
        _checkListed(vTokenCollateral);
        uint256 mostAssets = VToken(vTokenBorrowed).borrowBalanceStored(borrower);
        if (!skipLiquidityCheck && !isForcedLiquidationEnabled[vTokenBorrowed]) {
            Standing memory standing = _liquidationStanding(borrower);
            require(standing.collateralUsd > minLiquidatableCollateral, MinimalCollateralViolated(minLiquidatableCollateral, standing.collateralUsd));
            _checkShortfall(standing);
            mostAssets = closeFactorMantissa.mulWadDown(mostAssets);
        }
        require(repayAmount <= mostAssets, TooMuchRepay());
    }

    /// @notice Repays all debts of a small account whose collateral covers them and the incentive.
    function liquidateAccount(address borrower, LiquidationOrder[] calldata orders) external {
        Standing memory standing = _smallAccount(borrower);
        uint256 dueUsd = liquidationIncentiveMantissa.mulWadDown(standing.owedUsd);
        require(dueUsd < standing.collateralUsd, InsufficientCollateral(dueUsd, standing.collateralUsd));
        _checkShortfall(standing);
        _checkLoops(orders.length / 2);
        for (uint256 i = 0; i < orders.length; ++i) {
            LiquidationOrder calldata order = orders[i];
            _checkListed(address(order.vTokenBorrowed));
            _checkListed(address(order.vTokenCollateral));
            order.vTokenBorrowed.forceLiquidateBorrow(msg.sender, borrower, order.repayAmount, order.vTokenCollateral, true);
        }

        address[] memory entered = getAssetsIn(borrower);
        for (uint256 i = 0; i < entered.length; ++i) {
            (, uint256 debtAssets, ) = _holding(entered[i], borrower);
            require(debtAssets == 0, "Nonzero borrow balance after liquidation");
        }
    }

    /// @notice Takes all collateral of a small account for the part of its debts that this covers. The rest becomes bad debt.
    function healAccount(address user) external {
        address[] memory entered = getAssetsIn(user);
        for (uint256 i = 0; i < entered.length; ++i) {
            VToken(entered[i]).accrueInterest();
            oracle.updatePrice(entered[i]);
        }

        Standing memory standing = _smallAccount(user);
        _checkShortfall(standing);
        uint256 dueUsd = liquidationIncentiveMantissa.mulWadDown(standing.owedUsd);
        uint256 coveredWad = standing.collateralUsd.divWadDown(dueUsd);
        require(coveredWad <= WAD, CollateralExceedsThreshold(dueUsd, standing.collateralUsd));
        for (uint256 i = 0; i < entered.length; ++i) {
            (uint256 shares, uint256 debtAssets, ) = _holding(entered[i], user);
            if (shares != 0) VToken(entered[i]).seize(msg.sender, user, shares);
            if (debtAssets != 0) VToken(entered[i]).healBorrow(msg.sender, user, coveredWad.mulWadDown(debtAssets));
        }
    }

    /// @notice The shares of collateral that a repayment buys, the protocol's part included.
    function liquidateCalculateSeizeTokens(
        address vTokenBorrowed,
        address vTokenCollateral,
        uint256 actualRepayAmount
    ) external view returns (uint256 errorCode, uint256 tokensToSeize) {
        uint256 rewardPrice = liquidationIncentiveMantissa.mulWadDown(_priceOf(vTokenBorrowed));
        uint256 sharePrice = _priceOf(vTokenCollateral).mulWadDown(VToken(vTokenCollateral).exchangeRateStored());
        return (0, rewardPrice.divWadDown(sharePrice).mulWadDown(actualRepayAmount));
    }

    function _smallAccount(address account) private view returns (Standing memory standing) {
        standing = _liquidationStanding(account);
        require(standing.collateralUsd <= minLiquidatableCollateral, CollateralExceedsThreshold(minLiquidatableCollateral, standing.collateralUsd));
    }

    function _checkShortfall(Standing memory standing) private pure {
        require(standing.owedUsd > standing.limitUsd, InsufficientShortfall());
    }
}
