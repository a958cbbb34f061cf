// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {AssetType} from "../Types.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {BASIS, HalfUp} from "../math/HalfUp.sol";
import {PToken} from "../tokens/PToken.sol";
import {PoolSeizure} from "./PoolSeizure.sol";

/// @title The pool's part that liquidates fungible collateral
/// @notice Half of a debt can be repaid, and all of it from a health factor of 0.95 down.
contract PoolLiquidations is PoolSeizure {
    using HalfUp for uint256;

    struct Seizure {
        address collateral;
        address debtAsset;
        address borrower;
        uint256 health;
        uint256 debt;
        uint256 balance;
        uint256 repaid;
        uint256 seized;
        uint256 fee;
    }

    /// @notice Repays up to an amount of an unhealthy account's debt, for its collateral and a bonus.
    function liquidateERC20(
        address collateralAsset,
        address liquidationAsset,
        address borrower,
        uint256 liquidationAmount,
        bool receivePToken
    ) external payable nonReentrant {
        Seizure memory deal;
        (deal.collateral, deal.debtAsset, deal.borrower) = (collateralAsset, liquidationAsset, borrower);
        _accrue(liquidationAsset);
        _size(deal, liquidationAmount);
        _check(deal);
        _settle(deal, receivePToken);
        emit LiquidateERC20(collateralAsset, liquidationAsset, borrower, deal.repaid, deal.seized, msg.sender, receivePToken);
    }

    function _settle(Seizure memory deal, bool receivePToken) private {
        PToken pToken = _pToken(deal.collateral);
        if (deal.repaid == deal.debt) _setBorrowing(deal.debtAsset, deal.borrower, false);
        if (deal.seized + deal.fee == deal.balance) _setCollateral(deal.collateral, deal.borrower, false);
        if (deal.fee != 0) pToken.transferOnLiquidation(deal.borrower, pToken.RESERVE_TREASURY_ADDRESS(), deal.fee);

        _debtToken(deal.debtAsset).burn(deal.borrower, deal.repaid, _reserves[deal.debtAsset].variableBorrowIndex);
        _updateRates(deal.debtAsset, deal.repaid, 0);
        _collectRepayment(deal.debtAsset, _payerOf(deal.repaid), deal.repaid);

        if (receivePToken) {
            bool isFirst = pToken.balanceOf(msg.sender) == 0;
            pToken.transferOnLiquidation(deal.borrower, msg.sender, deal.seized);
            if (isFirst) _setCollateral(deal.collateral, msg.sender, true);
        } else {
            _accrue(deal.collateral);
            _updateRates(deal.collateral, 0, deal.seized);
            pToken.burn(deal.borrower, msg.sender, deal.seized, _reserves[deal.collateral].liquidityIndex);
        }
        _refundAbove(deal.repaid);
    }

    function _size(Seizure memory deal, uint256 offer) private view {
        deal.health = _account(deal.borrower).health;
        deal.debt = _owed(deal.debtAsset, deal.borrower);
        deal.balance = _pToken(deal.collateral).balanceOf(deal.borrower);
        deal.repaid = Math.min(offer, deal.debt.percentMul(deal.health > DEEP_UNDER_WATER ? BASIS / 2 : BASIS));

        uint256 bonus = _setting(deal.collateral, ReserveSettings.BONUS);
        uint256 debtWorth = _price(deal.debtAsset) * _unit(deal.collateral);
        uint256 collateralWorth = _price(deal.collateral) * _unit(deal.debtAsset);
        uint256 taken = ((deal.repaid * debtWorth) / collateralWorth).percentMul(bonus);
        if (taken > deal.balance) {
            taken = deal.balance;
            deal.repaid = ((taken * collateralWorth) / debtWorth).percentDiv(bonus);
        }
        uint256 feePoints = _setting(deal.collateral, ReserveSettings.PROTOCOL_FEE);
        if (feePoints != 0) deal.fee = (taken - taken.percentDiv(bonus)).percentMul(feePoints);
        deal.seized = taken - deal.fee;
    }

    function _check(Seizure memory deal) private view {
        _checkType(deal.collateral, AssetType.ERC20);
        if (msg.value != 0) {
            require(deal.debtAsset == _provider.getWETH(), Errors.INVALID_LIQUIDATION_ASSET);
            require(msg.value >= deal.repaid, Errors.LIQUIDATION_AMOUNT_NOT_ENOUGH);
        }
        _checkNotSApe(deal.collateral);
        _checkLiquidationAllowed(deal.collateral, deal.debtAsset, deal.health);
        require(deal.health < WAD, Errors.HEALTH_FACTOR_NOT_BELOW_THRESHOLD);
        _checkSeizable(deal.collateral, deal.borrower, true);
        require(deal.debt != 0, Errors.SPECIFIED_CURRENCY_NOT_BORROWED_BY_USER);
    }
}
