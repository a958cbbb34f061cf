// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {IProtocolShareReserve} from "../../venus/income/IProtocolShareReserve.sol";
import {VTokenInterest} from "./VTokenInterest.sol";
import {VTokenSupply} from "./VTokenSupply.sol";

/// @title A market of an isolated pool
/// @notice This part has the borrowers' side: loans, liquidation, healing and bad debt.
contract VToken is VTokenSupply {
    using WadMath for uint256;

    /// @notice A loan was taken.
    event Borrow(address indexed borrower, uint256 borrowAmount, uint256 accountBorrows, uint256 totalBorrows);
    /// @notice Debt was repaid; or written off, if the payer is the market.
    event RepayBorrow(address indexed payer, address indexed borrower, uint256 repayAmount, uint256 accountBorrows, uint256 totalBorrows);
    /// @notice A loan was liquidated.
    event LiquidateBorrow(
        address indexed liquidator,
        address indexed borrower,
        uint256 repayAmount,
        address indexed vTokenCollateral,
        uint256 seizeTokens
    );
    /// @notice The protocol took its part of a seizure, in assets.
    event ProtocolSeize(address indexed from, address indexed to, uint256 amount);
    /// @notice A loan was closed for less than was owed.
    event HealBorrow(address indexed payer, address indexed borrower, uint256 repayAmount);
    /// @notice Debt was written off.
    event BadDebtIncreased(address indexed borrower, uint256 badDebtDelta, uint256 badDebtOld, uint256 badDebtNew);
    /// @notice An auction paid for bad debt.
    event BadDebtRecovered(uint256 badDebtOld, uint256 badDebtNew);

    error BorrowCashNotAvailable();
    error ForceLiquidateBorrowUnauthorized();
    error HealBorrowUnauthorized();
    error LiquidateAccrueCollateralInterestFailed(uint256 errorCode);
    error LiquidateCloseAmountIsUintMax();
    error LiquidateCloseAmountIsZero();
    error LiquidateCollateralFreshnessCheck();
    error LiquidateLiquidatorIsBorrower();
    error LiquidateSeizeLiquidatorIsBorrower();

    /// @notice Creates the code for a beacon.
    /// @param maxBorrowRateMantissa The rate per period above which accrual refuses.
    constructor(bool timeBased, uint256 blocksPerYear, uint256 maxBorrowRateMantissa)
        PeriodClock(timeBased, blocksPerYear)
        VTokenInterest(maxBorrowRateMantissa)
    {}

    /// @notice Takes a loan.
    function borrow(uint256 borrowAmount) external nonReentrant returns (uint256) {
        return _borrow(msg.sender, borrowAmount);
    }

    /// @notice Takes a loan for another account, and pays the caller, who must be its delegate.
    function borrowBehalf(address borrower, uint256 borrowAmount) external nonReentrant returns (uint256) {
        _checkDelegateOf(borrower);
        return _borrow(borrower, borrowAmount);
    }

    /// @notice Repays, the whole debt at most.
    function repayBorrow(uint256 repayAmount) external nonReentrant returns (uint256) {
        accrueInterest();
        _repay(msg.sender, msg.sender, repayAmount);
        return NO_ERROR;
    }

    /// @notice Repays another account's debt.
    function repayBorrowBehalf(address borrower, uint256 repayAmount) external nonReentrant returns (uint256) {
        accrueInterest();
        _repay(msg.sender, borrower, repayAmount);
        return NO_ERROR;
    }

    /// @notice Repays part of an unsafe loan, for shares of its collateral.
    function liquidateBorrow(address borrower, uint256 repayAmount, VToken vTokenCollateral) external returns (uint256) {
        _liquidate(msg.sender, borrower, repayAmount, vTokenCollateral, false);
        return NO_ERROR;
    }

    /// @notice One order of `liquidateAccount`. Comptroller only.
    function forceLiquidateBorrow(address liquidator, address borrower, uint256 repayAmount, VToken vTokenCollateral, bool skipLiquidityCheck) external {
        require(msg.sender == address(comptroller), ForceLiquidateBorrowUnauthorized());
        _liquidate(liquidator, borrower, repayAmount, vTokenCollateral, skipLiquidityCheck);
    }

    /// @notice Moves collateral to a liquidator. For the pool's markets and its Comptroller.
    function seize(address liquidator, address borrower, uint256 seizeTokens) external nonReentrant {
        _seize(msg.sender, liquidator, borrower, seizeTokens);
    }

    /// @notice Takes a part of a debt from the payer, and writes the rest off. Comptroller only.
    function healBorrow(address payer, address borrower, uint256 repayAmount) external nonReentrant {
        if (repayAmount != 0) comptroller.preRepayHook(address(this), borrower);
        require(msg.sender == address(comptroller), HealBorrowUnauthorized());
        if (repayAmount != 0) _settle(payer, borrower, _pullAssets(payer, repayAmount));

        uint256 lostAssets = borrowBalanceStored(borrower);
        if (lostAssets != 0) {
            _settle(address(this), borrower, lostAssets);
            emit BadDebtIncreased(borrower, lostAssets, badDebt, badDebt + lostAssets);
            badDebt += lostAssets;
        }
        emit HealBorrow(payer, borrower, repayAmount);
    }

    /// @notice Lowers the bad debt by what an auction has sent here. Shortfall only.
    function badDebtRecovered(uint256 recoveredAmount) external {
        require(msg.sender == shortfall, "only shortfall contract can update bad debt");
        require(recoveredAmount <= badDebt, "more than bad debt recovered from auction");
        emit BadDebtRecovered(badDebt, badDebt - recoveredAmount);
        badDebt -= recoveredAmount;
    }

    function _borrow(address borrower, uint256 assets) private returns (uint256) {
        accrueInterest();
        comptroller.preBorrowHook(address(this), borrower, assets);
        require(assets <= _freeCash(), BorrowCashNotAvailable());
        uint256 debtAssets = _addDebt(borrower, assets);
        _pushAssets(msg.sender, assets);
        emit Borrow(borrower, assets, debtAssets, totalBorrows);
        comptroller.borrowVerify(address(this), borrower, assets);
        return NO_ERROR;
    }

    function _repay(address payer, address borrower, uint256 offeredAssets) private returns (uint256 assets) {
        comptroller.preRepayHook(address(this), borrower);
        assets = _pullAssets(payer, Math.min(offeredAssets, borrowBalanceStored(borrower)));
        _settle(payer, borrower, assets);
        comptroller.repayBorrowVerify(address(this), payer, borrower, assets, borrowIndex);
    }

    function _settle(address payer, address borrower, uint256 assets) private {
        uint256 debtAssets = _removeDebt(borrower, assets);
        emit RepayBorrow(payer, borrower, assets, debtAssets, totalBorrows);
    }

    function _liquidate(address liquidator, address borrower, uint256 assets, VToken collateral, bool isBatch) private nonReentrant {
        accrueInterest();
        uint256 code = collateral.accrueInterest();
        require(code == NO_ERROR, LiquidateAccrueCollateralInterestFailed(code));
        comptroller.preLiquidateHook(address(this), address(collateral), borrower, assets, isBatch);
        require(collateral.accrualBlockNumber() == getBlockNumberOrTimestamp(), LiquidateCollateralFreshnessCheck());
        require(borrower != liquidator, LiquidateLiquidatorIsBorrower());
        require(assets != 0, LiquidateCloseAmountIsZero());
        require(assets != type(uint256).max, LiquidateCloseAmountIsUintMax());
        _collect(liquidator, borrower, _repay(liquidator, borrower, assets), collateral);
    }

    function _collect(address liquidator, address borrower, uint256 repaidAssets, VToken collateral) private {
        (uint256 code, uint256 shares) = comptroller.liquidateCalculateSeizeTokens(address(this), address(collateral), repaidAssets);
        require(code == NO_ERROR, "LIQUIDATE_COMPTROLLER_CALCULATE_AMOUNT_SEIZE_FAILED");
        require(shares <= collateral.balanceOf(borrower), "LIQUIDATE_SEIZE_TOO_MUCH");
        if (address(collateral) == address(this)) _seize(address(this), liquidator, borrower, shares);
        else collateral.seize(liquidator, borrower, shares);
        emit LiquidateBorrow(liquidator, borrower, repaidAssets, address(collateral), shares);
        comptroller.liquidateBorrowVerify(address(this), address(collateral), liquidator, borrower, repaidAssets, shares);
    }

    function _seize(address seizer, address liquidator, address borrower, uint256 shares) private {
        comptroller.preSeizeHook(address(this), seizer, liquidator, borrower);
        require(borrower != liquidator, LiquidateSeizeLiquidatorIsBorrower());
        uint256 protocolShares = shares.mulWadDown(protocolSeizeShareMantissa).divWadDown(comptroller.liquidationIncentiveMantissa());
        uint256 protocolAssets = exchangeRateStored().mulWadDown(protocolShares);
        uint256 liquidatorShares = shares - protocolShares;

        // The shares move before the payment, and their event comes after it.
        _burnShares(borrower, shares);
        _issueShares(liquidator, liquidatorShares);
        _payIncome(protocolAssets, IProtocolShareReserve.IncomeType.LIQUIDATION);
        emit Transfer(borrower, liquidator, liquidatorShares);
        emit ProtocolSeize(borrower, address(protocolShareReserve), protocolAssets);
        comptroller.seizeVerify(address(this), seizer, liquidator, borrower, shares);
    }
}
