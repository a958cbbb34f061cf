// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../math/WadMath.sol";
import {IInterestRateModel} from "../rates/IInterestRateModel.sol";
import {MarketLedger} from "./MarketLedger.sol";

/// @title A market whose debts earn interest
/// @notice Interest is simple over the gap between two accruals, so it compounds only as often as the market is used.
abstract contract AccruingMarket is MarketLedger {
    using WadMath for uint256;

    /// @notice The contract that sets the rates.
    IInterestRateModel public interestRateModel;

    /// @notice The part of interest that goes to the reserves, scaled by 1e18.
    uint256 public reserveFactorMantissa;

    /// @notice The block up to which interest is booked.
    uint256 public accrualBlockNumber;

    bool private _isEntered;

    /// @notice Interest was booked.
    /// @param cashPrior The cash at that moment.
    /// @param interestAccumulated The assets added to the debts.
    /// @param borrowIndex The new borrow index.
    /// @param totalBorrows The new sum of debts.
    event AccrueInterest(uint256 cashPrior, uint256 interestAccumulated, uint256 borrowIndex, uint256 totalBorrows);

    modifier nonReentrant() {
        _enter();
        _;
        _isEntered = false;
    }

    /// @notice Accrues, then reads the sum of debts.
    /// @return debtAssets The assets owed by all borrowers.
    function totalBorrowsCurrent() external nonReentrant returns (uint256 debtAssets) {
        accrueInterest();
        return totalBorrows;
    }

    /// @notice Accrues, then reads an account's debt.
    /// @param account The borrower.
    /// @return debtAssets The debt.
    function borrowBalanceCurrent(address account) external nonReentrant returns (uint256 debtAssets) {
        accrueInterest();
        return borrowBalanceStored(account);
    }

    /// @notice Accrues, then values an account's shares.
    /// @param owner The holder.
    /// @return assets What the shares would redeem for.
    function balanceOfUnderlying(address owner) external returns (uint256 assets) {
        return exchangeRateCurrent().mulWadDown(balanceOf[owner]);
    }

    /// @notice Reads what borrowers pay, without accruing.
    /// @return rateMantissa The rate per block, scaled by 1e18.
    function borrowRatePerBlock() external view returns (uint256 rateMantissa) {
        return interestRateModel.getBorrowRate(_backingCash(), totalBorrows, totalReserves);
    }

    /// @notice Reads what suppliers earn, without accruing.
    /// @return rateMantissa The rate per block, scaled by 1e18.
    function supplyRatePerBlock() external view returns (uint256 rateMantissa) {
        return interestRateModel.getSupplyRate(_backingCash(), totalBorrows, totalReserves, reserveFactorMantissa);
    }

    /// @notice Accrues, then reads the exchange rate.
    /// @return exchangeRateMantissa Assets per share, scaled by 1e18.
    function exchangeRateCurrent() public nonReentrant returns (uint256 exchangeRateMantissa) {
        accrueInterest();
        return exchangeRateStored();
    }

    /// @notice Books the interest since the last accrual. Does nothing the second time in a block.
    /// @return errorCode Always 0.
    function accrueInterest() public virtual returns (uint256 errorCode) {
        uint256 elapsed = _clock() - accrualBlockNumber;
        if (elapsed == 0) return 0;

        uint256 cash = _backingCash();
        uint256 rateWad = interestRateModel.getBorrowRate(cash, totalBorrows, totalReserves);
        require(rateWad <= _maxBorrowRateWad(), "borrow rate is absurdly high");

        uint256 growthWad = rateWad * elapsed;
        uint256 interestAssets = growthWad.mulWadDown(totalBorrows);
        totalBorrows += interestAssets;
        totalReserves += reserveFactorMantissa.mulWadDown(interestAssets);
        borrowIndex += growthWad.mulWadDown(borrowIndex);
        accrualBlockNumber = _clock();

        _afterAccrual(cash, interestAssets);
        return 0;
    }

    function _startAccruing() internal {
        accrualBlockNumber = _clock();
        borrowIndex = WAD;
    }

    /// A market that sweeps its reserves while accruing does so here, before the event.
    function _afterAccrual(uint256 cash, uint256 interestAssets) internal virtual {
        emit AccrueInterest(cash, interestAssets, borrowIndex, totalBorrows);
    }

    /// What rates are quoted per. A market that counts seconds returns the timestamp.
    function _clock() internal view virtual returns (uint256) {
        return block.number;
    }

    function _maxBorrowRateWad() internal view virtual returns (uint256) {
        return 5e12;
    }

    function _enter() private {
        require(!_isEntered, "re-entered");
        _isEntered = true;
    }
}
