// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {CTokenAdmin} from "./CTokenAdmin.sol";
import {ICToken} from "./ICToken.sol";

/// @title A Compound market, whatever its asset
/// @notice Each action accrues, asks the Comptroller, and then changes the books. Every division rounds down.
abstract contract CToken is CTokenAdmin {
    using WadMath for uint256;

    /// @notice Marks the contract as a market.
    bool public constant isCToken = true;

    /// @notice The part of seized shares that goes to the reserves, scaled by 1e18.
    uint256 public constant protocolSeizeShareMantissa = 0.028e18;

    /// @notice Assets were supplied.
    /// @param minter The supplier.
    /// @param mintAmount The assets that arrived.
    /// @param mintTokens The shares issued.
    event Mint(address minter, uint256 mintAmount, uint256 mintTokens);

    /// @notice Assets were withdrawn.
    /// @param redeemer The supplier.
    /// @param redeemAmount The assets paid.
    /// @param redeemTokens The shares burnt.
    event Redeem(address redeemer, uint256 redeemAmount, uint256 redeemTokens);

    /// @notice Assets were lent.
    /// @param borrower The borrower.
    /// @param borrowAmount The assets paid.
    /// @param accountBorrows The borrower's debt afterwards.
    /// @param totalBorrows The sum of debts afterwards.
    event Borrow(address borrower, uint256 borrowAmount, uint256 accountBorrows, uint256 totalBorrows);

    /// @notice Debt was repaid.
    /// @param payer The account that paid.
    /// @param borrower The borrower.
    /// @param repayAmount The assets that arrived.
    /// @param accountBorrows The borrower's debt afterwards.
    /// @param totalBorrows The sum of debts afterwards.
    event RepayBorrow(address payer, address borrower, uint256 repayAmount, uint256 accountBorrows, uint256 totalBorrows);

    /// @notice Debt was repaid in return for collateral.
    /// @param liquidator The account that paid.
    /// @param borrower The borrower.
    /// @param repayAmount The assets that arrived.
    /// @param cTokenCollateral The market whose shares were seized.
    /// @param seizeTokens The shares that the borrower lost, the protocol's part included.
    event LiquidateBorrow(
        address liquidator, address borrower, uint256 repayAmount, address cTokenCollateral, uint256 seizeTokens
    );

    /// @notice Moves the caller's shares, without accruing.
    /// @param dst The receiver.
    /// @param amount The shares.
    /// @return success Always true.
    function transfer(address dst, uint256 amount) external returns (bool success) {
        return transferFrom(msg.sender, dst, amount);
    }

    /// @notice Burns shares for assets.
    /// @param redeemTokens The shares to burn.
    /// @return errorCode Always 0.
    function redeem(uint256 redeemTokens) external nonReentrant returns (uint256 errorCode) {
        accrueInterest();
        _redeem(exchangeRateStored().mulWadDown(redeemTokens), redeemTokens);
        return NO_ERROR;
    }

    /// @notice Withdraws assets. The shares to burn are rounded down, in the caller's favour.
    /// @param redeemAmount The assets to receive.
    /// @return errorCode Always 0.
    function redeemUnderlying(uint256 redeemAmount) external nonReentrant returns (uint256 errorCode) {
        accrueInterest();
        _redeem(redeemAmount, redeemAmount.divWadDown(exchangeRateStored()));
        return NO_ERROR;
    }

    /// @notice Borrows assets against the caller's collateral, and enters this market.
    /// @param borrowAmount The assets to receive.
    /// @return errorCode Always 0.
    function borrow(uint256 borrowAmount) external nonReentrant returns (uint256 errorCode) {
        accrueInterest();
        uint256 code = comptroller.borrowAllowed(address(this), msg.sender, borrowAmount);
        require(code == NO_ERROR, BorrowComptrollerRejection(code));
        require(borrowAmount <= _cash(), BorrowCashNotAvailable());

        uint256 debtAssets = _addDebt(msg.sender, borrowAmount);
        _pushAssets(msg.sender, borrowAmount);
        emit Borrow(msg.sender, borrowAmount, debtAssets, totalBorrows);
        return NO_ERROR;
    }

    /// @notice Takes a borrower's shares in a liquidation. The caller must be the market that was repaid.
    /// @param liquidator The receiver of the shares.
    /// @param borrower The holder of the shares.
    /// @param seizeTokens The shares, the protocol's part included.
    /// @return errorCode Always 0.
    function seize(
        address liquidator,
        address borrower,
        uint256 seizeTokens
    ) external nonReentrant returns (uint256 errorCode) {
        _seize(msg.sender, liquidator, borrower, seizeTokens);
        return NO_ERROR;
    }

    /// @notice Moves shares under an allowance, without accruing. The holder needs no allowance.
    /// @param src The holder.
    /// @param dst The receiver.
    /// @param amount The shares.
    /// @return success Always true.
    function transferFrom(address src, address dst, uint256 amount) public nonReentrant returns (bool success) {
        uint256 code = comptroller.transferAllowed(address(this), src, dst, amount);
        require(code == NO_ERROR, TransferComptrollerRejection(code));
        require(src != dst, TransferNotAllowed());

        _spendAllowance(src, amount);
        _moveShares(src, dst, amount);
        return true;
    }

    function _supply(uint256 assets) internal nonReentrant {
        accrueInterest();
        uint256 code = comptroller.mintAllowed(address(this), msg.sender, assets);
        require(code == NO_ERROR, MintComptrollerRejection(code));

        // The rate is read first, because the arriving cash would raise it.
        uint256 exchangeRateWad = exchangeRateStored();
        uint256 receivedAssets = _pullAssets(msg.sender, assets);
        uint256 shares = receivedAssets.divWadDown(exchangeRateWad);

        _issueShares(msg.sender, shares);
        emit Mint(msg.sender, receivedAssets, shares);
        emit Transfer(address(this), msg.sender, shares);
    }

    function _repay(address borrower, uint256 assets) internal nonReentrant {
        accrueInterest();
        _collectDebt(borrower, assets);
    }

    function _liquidate(address borrower, uint256 assets, address collateral) internal nonReentrant {
        accrueInterest();
        uint256 code = ICToken(collateral).accrueInterest();
        require(code == NO_ERROR, LiquidateAccrueCollateralInterestFailed(code));

        code = comptroller.liquidateBorrowAllowed(address(this), collateral, msg.sender, borrower, assets);
        require(code == NO_ERROR, LiquidateComptrollerRejection(code));
        require(borrower != msg.sender, LiquidateLiquidatorIsBorrower());
        require(assets != 0, LiquidateCloseAmountIsZero());
        require(assets != type(uint256).max, LiquidateCloseAmountIsUintMax());

        uint256 repaidAssets = _collectDebt(borrower, assets);

        uint256 seizedShares;
        (code, seizedShares) = comptroller.liquidateCalculateSeizeTokens(address(this), collateral, repaidAssets);
        require(code == NO_ERROR, "LIQUIDATE_COMPTROLLER_CALCULATE_AMOUNT_SEIZE_FAILED");
        require(seizedShares <= ICToken(collateral).balanceOf(borrower), "LIQUIDATE_SEIZE_TOO_MUCH");

        // An outside call to this same market would trip the re-entry guard.
        if (collateral == address(this)) _seize(address(this), msg.sender, borrower, seizedShares);
        else require(ICToken(collateral).seize(msg.sender, borrower, seizedShares) == NO_ERROR, "token seizure failed");
        emit LiquidateBorrow(msg.sender, borrower, repaidAssets, collateral, seizedShares);
    }

    function _redeem(uint256 assets, uint256 shares) private {
        uint256 code = comptroller.redeemAllowed(address(this), msg.sender, shares);
        require(code == NO_ERROR, RedeemComptrollerRejection(code));
        require(assets <= _cash(), RedeemTransferOutNotPossible());

        _burnShares(msg.sender, shares);
        _pushAssets(msg.sender, assets);
        emit Transfer(msg.sender, address(this), shares);
        emit Redeem(msg.sender, assets, shares);
        comptroller.redeemVerify(address(this), msg.sender, assets, shares);
    }

    function _collectDebt(address borrower, uint256 assets) private returns (uint256 receivedAssets) {
        uint256 code = comptroller.repayBorrowAllowed(address(this), msg.sender, borrower, assets);
        require(code == NO_ERROR, RepayBorrowComptrollerRejection(code));

        receivedAssets = _pullAssets(msg.sender, assets == type(uint256).max ? borrowBalanceStored(borrower) : assets);
        uint256 debtAssets = _removeDebt(borrower, receivedAssets);
        emit RepayBorrow(msg.sender, borrower, receivedAssets, debtAssets, totalBorrows);
    }

    function _seize(address debtMarket, address liquidator, address borrower, uint256 shares) private {
        uint256 code = comptroller.seizeAllowed(address(this), debtMarket, liquidator, borrower, shares);
        require(code == NO_ERROR, LiquidateSeizeComptrollerRejection(code));
        require(borrower != liquidator, LiquidateSeizeLiquidatorIsBorrower());

        uint256 protocolShares = shares.mulWadDown(protocolSeizeShareMantissa);
        uint256 protocolAssets = exchangeRateStored().mulWadDown(protocolShares);

        _moveShares(borrower, liquidator, shares - protocolShares);
        _burnShares(borrower, protocolShares);
        emit Transfer(borrower, address(this), protocolShares);
        _bookReserves(address(this), protocolAssets);
    }
}
