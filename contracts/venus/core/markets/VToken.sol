// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../../common/math/WadMath.sol";
import {MarketCheck as Check, MarketCode as Code} from "./MarketCodes.sol";
import {VTokenSetup} from "./VTokenSetup.sol";

/// @title A core market, whatever its asset
/// @notice Each action accrues, asks the Comptroller, changes the books and reports back. Every division rounds down.
abstract contract VToken is VTokenSetup {
    using WadMath for uint256;

    /// @notice Assets were lent.
    event Borrow(address borrower, uint256 borrowAmount, uint256 accountBorrows, uint256 totalBorrows);
    /// @notice Debt was repaid.
    event RepayBorrow(address payer, address borrower, uint256 repayAmount, uint256 accountBorrows, uint256 totalBorrows);
    /// @notice Debt was repaid in return for collateral.
    event LiquidateBorrow(address liquidator, address borrower, uint256 repayAmount, address vTokenCollateral, uint256 seizeTokens);

    /// @notice Moves the caller's shares, without accruing. A refusal gives false.
    function transfer(address dst, uint256 amount) external returns (bool success) {
        return transferFrom(msg.sender, dst, amount);
    }

    /// @notice Burns shares for assets.
    function redeem(uint256 redeemTokens) external returns (uint256 errorCode) {
        return _redeem(msg.sender, redeemTokens, 0);
    }

    /// @notice Withdraws assets. The shares to burn are rounded down, in the caller's favour.
    function redeemUnderlying(uint256 redeemAmount) external returns (uint256 errorCode) {
        return _redeem(msg.sender, 0, redeemAmount);
    }

    /// @notice Borrows against the caller's collateral, and enters this market.
    function borrow(uint256 borrowAmount) external returns (uint256 errorCode) {
        return _borrow(msg.sender, borrowAmount, true);
    }

    /// @notice Takes a borrower's shares in a liquidation. The caller must be the market that was repaid.
    function seize(address liquidator, address borrower, uint256 seizeTokens) external nonReentrant returns (uint256 errorCode) {
        return _seize(msg.sender, liquidator, borrower, seizeTokens);
    }

    /// @notice Moves shares under an allowance, without accruing. A refusal gives false.
    function transferFrom(address src, address dst, uint256 amount) public nonReentrant returns (bool success) {
        return _transfer(src, dst, amount) == Code.NO_ERROR;
    }

    function _mint(address receiver, uint256 assets, bool isOnBehalf) internal nonReentrant returns (uint256) {
        accrueInterest();
        require(receiver != address(0), "zero address");
        uint256 code = comptroller.mintAllowed(address(this), receiver, assets);
        if (code != Code.NO_ERROR) return _fail(Code.COMPTROLLER_REJECTION, Check.MINT_REJECTED, code);

        // The rate is read first, because the arriving cash would raise it.
        uint256 exchangeRateWad = exchangeRateStored();
        uint256 receivedAssets = _pullAssets(msg.sender, assets);
        uint256 shares = receivedAssets.divWadDown(exchangeRateWad);

        _issueShares(receiver, shares);
        _logMint(receiver, receivedAssets, shares, isOnBehalf);
        emit Transfer(address(this), receiver, shares);
        comptroller.mintVerify(address(this), receiver, receivedAssets, shares);
        return Code.NO_ERROR;
    }

    /// One of the two amounts is given, and the other is zero. The caller gets the assets.
    function _redeem(address holder, uint256 shares, uint256 assets) internal nonReentrant returns (uint256) {
        accrueInterest();
        uint256 exchangeRateWad = exchangeRateStored();
        (bool converts, uint256 product) = shares != 0 ? Math.tryMul(shares, exchangeRateWad) : Math.tryMul(assets, WAD);
        if (!converts || (shares == 0 && exchangeRateWad == 0)) return _refusePayout(Code.MATH_ERROR, Check.REDEEM_CONVERSION, 2);
        if (shares != 0) assets = product / WAD;
        else shares = product / exchangeRateWad;

        uint256 code = comptroller.redeemAllowed(address(this), holder, shares);
        if (code != Code.NO_ERROR) return _refusePayout(Code.COMPTROLLER_REJECTION, Check.REDEEM_REJECTED, code);
        if (shares > balanceOf[holder]) return _refusePayout(Code.MATH_ERROR, Check.REDEEM_BALANCE, 3);
        if (assets > _cash()) return _refusePayout(Code.TOKEN_INSUFFICIENT_CASH, Check.REDEEM_CASH, 0);

        _burnShares(holder, shares);
        _payRedemption(holder, assets, shares);
        comptroller.redeemVerify(address(this), holder, assets, shares);
        return Code.NO_ERROR;
    }

    /// The caller gets the assets, unless a flash loan has paid them already.
    function _borrow(address borrower, uint256 assets, bool paysOut) internal nonReentrant returns (uint256) {
        accrueInterest();
        uint256 code = comptroller.borrowAllowed(address(this), borrower, assets);
        if (code != Code.NO_ERROR) return _refusePayout(Code.COMPTROLLER_REJECTION, Check.BORROW_REJECTED, code);
        if (paysOut && assets > _cash()) return _refusePayout(Code.TOKEN_INSUFFICIENT_CASH, Check.BORROW_CASH, 0);

        uint256 debtAssets = _addDebt(borrower, assets);
        if (paysOut) _pushAssets(msg.sender, assets);
        emit Borrow(borrower, assets, debtAssets, totalBorrows);
        comptroller.borrowVerify(address(this), borrower, assets);
        return Code.NO_ERROR;
    }

    function _repay(address borrower, uint256 assets) internal nonReentrant returns (uint256 code) {
        accrueInterest();
        (code, ) = _collectDebt(borrower, assets);
    }

    function _liquidate(address borrower, uint256 assets, VToken collateral) internal nonReentrant returns (uint256) {
        accrueInterest();
        collateral.accrueInterest();
        uint256 code = comptroller.liquidateBorrowAllowed(address(this), address(collateral), msg.sender, borrower, assets);
        if (code != Code.NO_ERROR) return _fail(Code.COMPTROLLER_REJECTION, Check.LIQUIDATE_REJECTED, code);
        if (borrower == msg.sender) return _fail(Code.INVALID_ACCOUNT_PAIR, Check.LIQUIDATE_SELF, 0);
        if (assets == 0) return _fail(Code.INVALID_CLOSE_AMOUNT_REQUESTED, Check.LIQUIDATE_NOTHING, 0);
        if (assets == type(uint256).max) return _fail(Code.INVALID_CLOSE_AMOUNT_REQUESTED, Check.LIQUIDATE_ALL, 0);

        (code, assets) = _collectDebt(borrower, assets);
        if (code != Code.NO_ERROR) return _fail(code, Check.LIQUIDATE_REPAYMENT, 0);
        _takeCollateral(borrower, assets, collateral);
        return Code.NO_ERROR;
    }

    function _logMint(address receiver, uint256 assets, uint256 shares, bool isOnBehalf) internal virtual;

    /// Pays the caller for shares that are burnt already, and emits the events.
    function _payRedemption(address holder, uint256 assets, uint256 shares) internal virtual;

    function _refusePayout(uint256 code, uint256 check, uint256 detail) internal virtual returns (uint256);

    function _acceptedRepayment(uint256 offeredAssets, uint256 debtAssets) internal pure virtual returns (uint256);

    function _sharesToSeize(address borrower, address collateral, uint256 repaidAssets) internal view virtual returns (uint256 code, uint256 shares);

    function _transfer(address from, address to, uint256 shares) private returns (uint256) {
        uint256 code = comptroller.transferAllowed(address(this), from, to, shares);
        if (code != Code.NO_ERROR) return _fail(Code.COMPTROLLER_REJECTION, Check.TRANSFER_REJECTED, code);
        if (from == to) return _fail(Code.BAD_INPUT, Check.TRANSFER_NOT_ALLOWED, 0);
        if (from != msg.sender && shares > allowance[from][msg.sender]) return _fail(Code.MATH_ERROR, Check.TRANSFER_NOT_ALLOWED, 0);
        if (shares > balanceOf[from]) return _fail(Code.MATH_ERROR, Check.TRANSFER_BALANCE, 0);

        _spendAllowance(from, shares);
        _moveShares(from, to, shares);
        comptroller.transferVerify(address(this), from, to, shares);
        return Code.NO_ERROR;
    }

    function _collectDebt(address borrower, uint256 assets) private returns (uint256 code, uint256 receivedAssets) {
        code = comptroller.repayBorrowAllowed(address(this), msg.sender, borrower, assets);
        if (code != Code.NO_ERROR) return (_fail(Code.COMPTROLLER_REJECTION, Check.REPAY_REJECTED, code), 0);

        receivedAssets = _pullAssets(msg.sender, _acceptedRepayment(assets, borrowBalanceStored(borrower)));
        require(receivedAssets <= totalBorrows, "math error");
        uint256 debtAssets = _removeDebt(borrower, receivedAssets);
        emit RepayBorrow(msg.sender, borrower, receivedAssets, debtAssets, totalBorrows);
        comptroller.repayBorrowVerify(address(this), msg.sender, borrower, receivedAssets, borrowIndex);
    }

    function _takeCollateral(address borrower, uint256 repaidAssets, VToken collateral) private {
        (uint256 code, uint256 shares) = _sharesToSeize(borrower, address(collateral), repaidAssets);
        require(code == Code.NO_ERROR, "LIQUIDATE_COMPTROLLER_CALCULATE_AMOUNT_SEIZE_FAILED");
        require(shares <= collateral.balanceOf(borrower), "LIQUIDATE_SEIZE_TOO_MUCH");

        // An outside call to this same market would trip the re-entry guard.
        code = address(collateral) == address(this) ? _seize(address(this), msg.sender, borrower, shares) : collateral.seize(msg.sender, borrower, shares);
        require(code == Code.NO_ERROR, "token seizure failed");
        emit LiquidateBorrow(msg.sender, borrower, repaidAssets, address(collateral), shares);
        comptroller.liquidateBorrowVerify(address(this), address(collateral), msg.sender, borrower, repaidAssets, shares);
    }

    function _seize(address debtMarket, address liquidator, address borrower, uint256 shares) private returns (uint256) {
        uint256 code = comptroller.seizeAllowed(address(this), debtMarket, liquidator, borrower, shares);
        if (code != Code.NO_ERROR) return _fail(Code.COMPTROLLER_REJECTION, Check.SEIZE_REJECTED, code);
        if (borrower == liquidator) return _fail(Code.INVALID_ACCOUNT_PAIR, Check.SEIZE_SELF, 0);
        if (shares > balanceOf[borrower]) return _fail(Code.MATH_ERROR, Check.SEIZE_BALANCE, 3);

        _moveShares(borrower, liquidator, shares);
        comptroller.seizeVerify(address(this), debtMarket, liquidator, borrower, shares);
        return Code.NO_ERROR;
    }
}
