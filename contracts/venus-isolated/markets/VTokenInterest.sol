// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {MarketLedger} from "../../common/market/MarketLedger.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {IProtocolShareReserve} from "../../venus/income/IProtocolShareReserve.sol";
import {InterestRateModel} from "../rates/InterestRateModel.sol";
import {TokenMoves} from "./TokenMoves.sol";

/// @title A market's interest and reserves
/// @notice Reserves are swept to the protocol share reserve as interest accrues.
abstract contract VTokenInterest is AccessControlled, MarketLedger, PeriodClock {
    using WadMath for uint256;

    /// @notice The only code that is ever returned: a failure reverts.
    uint256 public constant NO_ERROR = 0;

    uint256 private immutable _maxBorrowRateWad;

    /// @notice The asset that is lent.
    address public underlying;
    /// @notice The pool's risk engine.
    Comptroller public comptroller;
    /// @notice Gives the rates.
    InterestRateModel public interestRateModel;
    /// @notice Receives the market's income.
    IProtocolShareReserve public protocolShareReserve;
    /// @notice The part of interest that goes to the reserves, scaled by 1e18.
    uint256 public reserveFactorMantissa;
    /// @notice The period up to which interest is counted.
    uint256 public accrualBlockNumber;
    /// @notice Debt that was written off. It bears no interest, and still backs the shares.
    uint256 public badDebt;
    /// @notice The periods between sweeps of the reserves.
    uint256 public reduceReservesBlockDelta;
    /// @notice The period of the last sweep.
    uint256 public reduceReservesBlockNumber;

    bool private transient _isEntered;

    /// @notice Interest was added.
    event AccrueInterest(uint256 cashPrior, uint256 interestAccumulated, uint256 borrowIndex, uint256 totalBorrows);
    /// @notice Someone gave to the reserves.
    event ReservesAdded(address indexed benefactor, uint256 addAmount, uint256 newTotalReserves);
    /// @notice Reserves were paid out.
    event SpreadReservesReduced(address indexed protocolShareReserve, uint256 reduceAmount, uint256 newTotalReserves);

    error ReduceReservesCashNotAvailable();
    error ReduceReservesCashValidation();

    modifier nonReentrant() {
        _enter();
        _;
        _isEntered = false;
    }

    constructor(uint256 maxBorrowRateWad) {
        require(maxBorrowRateWad <= WAD, "Max borrow rate must be <= 1e18");
        _maxBorrowRateWad = maxBorrowRateWad;
    }

    /// @notice Gives to the reserves.
    function addReserves(uint256 addAmount) external nonReentrant {
        accrueInterest();
        uint256 assets = _pullAssets(msg.sender, addAmount);
        totalReserves += assets;
        emit ReservesAdded(msg.sender, assets, totalReserves);
    }

    /// @notice Pays reserves to the protocol share reserve. It does nothing in a period that swept them.
    function reduceReserves(uint256 reduceAmount) external nonReentrant {
        accrueInterest();
        if (reduceReservesBlockNumber != getBlockNumberOrTimestamp()) _payReserves(reduceAmount);
    }

    /// @notice The sum of debts, with interest.
    function totalBorrowsCurrent() external nonReentrant returns (uint256) {
        accrueInterest();
        return totalBorrows;
    }

    /// @notice An account's debt, with interest.
    function borrowBalanceCurrent(address account) external nonReentrant returns (uint256) {
        accrueInterest();
        return borrowBalanceStored(account);
    }

    /// @notice What an account's shares are worth, with interest.
    function balanceOfUnderlying(address account) external returns (uint256) {
        return exchangeRateCurrent().mulWadDown(balanceOf[account]);
    }

    /// @notice The suppliers' rate per period, scaled by 1e18.
    function supplyRatePerBlock() external view returns (uint256) {
        return interestRateModel.getSupplyRate(_cash(), totalBorrows, totalReserves, reserveFactorMantissa, badDebt);
    }

    /// @notice The assets per share, with interest, scaled by 1e18.
    function exchangeRateCurrent() public nonReentrant returns (uint256) {
        accrueInterest();
        return exchangeRateStored();
    }

    /// @notice Adds simple interest for the periods since the last time.
    function accrueInterest() public returns (uint256) {
        uint256 period = getBlockNumberOrTimestamp();
        if (period == accrualBlockNumber) return NO_ERROR;

        (uint256 cash, uint256 rateWad) = (_cash(), borrowRatePerBlock());
        require(rateWad <= _maxBorrowRateWad, "borrow rate is absurdly high");
        uint256 growthWad = rateWad * (period - accrualBlockNumber);
        uint256 interestAssets = growthWad.mulWadDown(totalBorrows);
        accrualBlockNumber = period;
        borrowIndex += growthWad.mulWadDown(borrowIndex);
        totalBorrows += interestAssets;
        totalReserves += reserveFactorMantissa.mulWadDown(interestAssets);

        if (period - reduceReservesBlockNumber >= reduceReservesBlockDelta) {
            reduceReservesBlockNumber = period;
            _payReserves(Math.min(cash, totalReserves));
        }
        emit AccrueInterest(cash, interestAssets, borrowIndex, totalBorrows);
        return NO_ERROR;
    }

    /// @notice The borrowers' rate per period, scaled by 1e18.
    function borrowRatePerBlock() public view returns (uint256) {
        return interestRateModel.getBorrowRate(_cash(), totalBorrows, totalReserves, badDebt);
    }

    function _payIncome(uint256 assets, IProtocolShareReserve.IncomeType kind) internal {
        _pushAssets(address(protocolShareReserve), assets);
        protocolShareReserve.updateAssetsState(address(comptroller), underlying, kind);
    }

    function _pullAssets(address from, uint256 assets) internal override returns (uint256) {
        return TokenMoves.pull(underlying, from, assets);
    }

    function _pushAssets(address to, uint256 assets) internal override {
        TokenMoves.push(underlying, to, assets);
    }

    function _cash() internal view override returns (uint256) {
        return TokenMoves.held(underlying);
    }

    function _backingCash() internal view override returns (uint256) {
        return _cash() + badDebt;
    }

    function _payReserves(uint256 assets) private {
        if (assets == 0) return;
        require(assets <= _cash(), ReduceReservesCashNotAvailable());
        require(assets <= totalReserves, ReduceReservesCashValidation());
        totalReserves -= assets;
        _payIncome(assets, IProtocolShareReserve.IncomeType.SPREAD);
        emit SpreadReservesReduced(address(protocolShareReserve), assets, totalReserves);
    }

    function _enter() private {
        require(!_isEntered, "re-entered");
        _isEntered = true;
    }
}
