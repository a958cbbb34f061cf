// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {AssetType, ReserveData} from "../Types.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {HalfUp} from "../math/HalfUp.sol";
import {IPriceOracleSentinel} from "../oracle/IPriceOracleSentinel.sol";
import {PoolHealth} from "./PoolHealth.sol";

/// @title Supplying, borrowing and repaying, for any payer
/// @notice Liquidations and APE staking do these in a user's name.
abstract contract PoolBooks is PoolHealth {
    using HalfUp for uint256;
    using SafeERC20 for IERC20;

    function _supply(address asset, uint256 amount, address payer, address onBehalfOf, uint16 referralCode) internal {
        _accrue(asset);
        _checkSupply(asset, amount, AssetType.ERC20);
        _updateRates(asset, amount, 0);
        _collect(asset, payer, address(_pToken(asset)), amount);
        if (_pToken(asset).mint(payer, onBehalfOf, amount, _reserves[asset].liquidityIndex)) {
            _setCollateral(asset, onBehalfOf, true);
        }
        emit Supply(asset, payer, onBehalfOf, amount, referralCode);
    }

    /// If the cash is not to be paid, it has left the reserve already.
    function _borrow(address asset, uint256 amount, address onBehalfOf, uint16 referralCode, bool pays) internal {
        _accrue(asset);
        _checkBorrow(asset, amount, onBehalfOf);
        ReserveData storage reserve = _reserves[asset];
        (bool isFirst, ) = _debtToken(asset).mint(msg.sender, onBehalfOf, amount, reserve.variableBorrowIndex);
        if (isFirst) _setBorrowing(asset, onBehalfOf, true);
        _updateRates(asset, 0, pays ? amount : 0);
        if (pays) _pToken(asset).transferUnderlyingTo(msg.sender, amount);
        emit Borrow(asset, msg.sender, onBehalfOf, amount, reserve.currentVariableBorrowRate, referralCode);
    }

    function _repay(
        address asset,
        uint256 amount,
        address payer,
        address debtor,
        bool usePTokens
    ) internal returns (uint256 paid) {
        _accrue(asset);
        uint256 debt = _checkRepay(asset, amount, debtor);
        paid = Math.min(usePTokens && amount == type(uint256).max ? _supplied(asset, payer) : amount, debt);
        _debtToken(asset).burn(debtor, paid, _reserves[asset].variableBorrowIndex);
        _updateRates(asset, usePTokens ? 0 : paid, 0);
        if (paid == debt) _setBorrowing(asset, debtor, false);
        if (usePTokens) _pToken(asset).burn(payer, address(_pToken(asset)), paid, _reserves[asset].liquidityIndex);
        else _collectRepayment(asset, payer, paid);
        emit Repay(asset, debtor, payer, paid, usePTokens);
    }

    function _collectRepayment(address asset, address payer, uint256 amount) internal {
        _collect(asset, payer, address(_pToken(asset)), amount);
        _pToken(asset).handleRepayment(payer, amount);
    }

    function _collect(address asset, address payer, address to, uint256 amount) internal {
        if (payer == address(this)) IERC20(asset).safeTransfer(to, amount);
        else IERC20(asset).safeTransferFrom(payer, to, amount);
    }

    function _checkSupply(address asset, uint256 amount, AssetType kind) internal view {
        require(amount != 0, Errors.INVALID_AMOUNT);
        _checkNotSApe(asset);
        _checkOpen(asset, kind);
        uint256 cap = _setting(asset, ReserveSettings.SUPPLY_CAP);
        if (kind == AssetType.ERC20) cap *= _unit(asset);
        require(cap == 0 || _pToken(asset).totalSupply() + amount <= cap, Errors.SUPPLY_CAP_EXCEEDED);
    }

    function _checkBorrow(address asset, uint256 amount, address debtor) private view {
        require(amount != 0, Errors.INVALID_AMOUNT);
        _checkOpen(asset, AssetType.ERC20);
        require(_setting(asset, ReserveSettings.BORROWING) != 0, Errors.BORROWING_NOT_ENABLED);
        address sentinel = _provider.getPriceOracleSentinel();
        require(
            sentinel == address(0) || IPriceOracleSentinel(sentinel).isBorrowAllowed(),
            Errors.PRICE_ORACLE_SENTINEL_CHECK_FAILED
        );
        uint256 cap = _setting(asset, ReserveSettings.BORROW_CAP) * _unit(asset);
        require(cap == 0 || _debtToken(asset).totalSupply() + amount <= cap, Errors.BORROW_CAP_EXCEEDED);

        Account memory account = _account(debtor);
        require(account.collateral != 0, Errors.COLLATERAL_BALANCE_IS_ZERO);
        require(account.ltv != 0, Errors.LTV_VALIDATION_FAILED);
        require(account.health > WAD, Errors.HEALTH_FACTOR_LOWER_THAN_LIQUIDATION_THRESHOLD);
        uint256 debt = account.debt + (amount * _price(asset)) / _unit(asset);
        require(debt.percentDiv(account.ltv) <= account.collateral, Errors.COLLATERAL_CANNOT_COVER_NEW_BORROW);
    }

    function _checkRepay(address asset, uint256 amount, address debtor) private view returns (uint256 debt) {
        require(amount != 0, Errors.INVALID_AMOUNT);
        require(amount != type(uint256).max || debtor == msg.sender, Errors.NO_EXPLICIT_AMOUNT_TO_REPAY_ON_BEHALF);
        _checkLive(asset);
        _checkType(asset, AssetType.ERC20);
        require(
            _debtToken(asset).getPreviousIndex(debtor) < _reserves[asset].variableBorrowIndex,
            Errors.SAME_BLOCK_BORROW_REPAY
        );
        debt = _owed(asset, debtor);
        require(debt != 0, Errors.NO_DEBT_OF_SELECTED_TYPE);
    }
}
