// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {PoolSettings} from "./PoolSettings.sol";

/// @title A pool's books, and all that can be read from them
/// @notice Suppliers' shares are the pool's own token. Every view includes the interest up to now.
abstract contract PoolLedger is PoolSettings, ERC20 {
    using WadMath for uint256;

    /// Rates are per year of 365 days. They and the utilization are scaled by 1e18.
    struct PoolState {
        uint256 supplyRate;
        uint256 borrowRate;
        uint256 utilizationRate;
        uint256 totalSupplied;
        uint256 totalBorrowed;
    }

    /// Health is the debt at the liquidation threshold over the debt, scaled by 1e18; the largest number without debt.
    struct Position {
        uint256 supplied;
        uint256 collateral;
        uint256 debt;
        uint256 health;
    }

    // Both kinds of share start at a million to the unit, with one unit that nobody owns, so no first depositor can set their price.
    uint8 private constant SHARE_PLACES = 6;
    uint256 private constant SHARES_PER_UNIT = 10 ** SHARE_PLACES;

    /// @notice The loan asset that is not lent out. Donations do not count.
    uint256 public cash;

    /// @notice All shares of the debt.
    uint256 public totalDebtShares;

    /// @notice All collateral.
    uint256 public totalCollateral;

    /// @notice All debt that was ever written off.
    uint256 public totalBadDebt;

    /// @notice A borrower's shares of the debt.
    mapping(address borrower => uint256 shares) public debtSharesOf;

    /// @notice A borrower's collateral.
    mapping(address borrower => uint256 amount) public collateralOf;

    uint256 internal _bookedDebt;
    uint256 private _bookedAt;

    /// @notice Interest was added to the debt.
    event InterestAccrued(uint256 interest, uint256 totalBorrowed);

    /// @notice The token is not this pool's, or not for this use.
    error UnsupportedAsset(address asset);

    constructor() ERC20("", "") {}

    /// @notice Reads the rates and totals of one of the two tokens. Collateral is never lent, so its rates are 0.
    function getPoolState(address asset) external view returns (PoolState memory state) {
        if (!_isLoanAsset(asset)) return PoolState(0, 0, 0, totalCollateral, 0);
        state.totalBorrowed = _totalDebt();
        state.totalSupplied = cash + state.totalBorrowed;
        state.utilizationRate = _utilization(state.totalBorrowed);
        state.borrowRate = rateModel.getBorrowRate(state.utilizationRate) * 365 days;
        state.supplyRate = state.borrowRate.mulWadDown(state.utilizationRate);
    }

    /// @notice Reads an account's amounts and health.
    function getPosition(address account) external view returns (Position memory) {
        uint256 health = _cover(account, riskParameters.liquidationThreshold);
        return Position(convertToAssets(balanceOf(account)), collateralOf[account], debtOf(account), health);
    }

    /// @notice Reads the shares that must be redeemed to get an amount, rounded up.
    function previewWithdraw(uint256 amount) external view returns (uint256 shares) {
        return _toShares(amount, cash + _totalDebt(), totalSupply(), Math.Rounding.Ceil);
    }

    /// @inheritdoc PoolSettings
    function accrueInterest() public override {
        uint256 debt = _totalDebt();
        if (debt != _bookedDebt) emit InterestAccrued(debt - _bookedDebt, debt);
        (_bookedDebt, _bookedAt) = (debt, block.timestamp);
    }

    /// @notice Reads the shares that an amount buys, rounded down.
    function convertToShares(uint256 amount) public view returns (uint256 shares) {
        return _toShares(amount, cash + _totalDebt(), totalSupply(), Math.Rounding.Floor);
    }

    /// @notice Reads what shares are redeemed for, rounded down.
    function convertToAssets(uint256 shares) public view returns (uint256 amount) {
        return Math.mulDiv(shares, cash + _totalDebt() + 1, totalSupply() + SHARES_PER_UNIT);
    }

    /// @notice Reads what a borrower owes, rounded up.
    function debtOf(address borrower) public view returns (uint256 amount) {
        return Math.mulDiv(debtSharesOf[borrower], _totalDebt() + 1, totalDebtShares + SHARES_PER_UNIT, Math.Rounding.Ceil);
    }

    /// @notice Reads the worth of the smallest unit of each token, on a scale that they share.
    function unitPrices() public view returns (uint256 loanPrice, uint256 collateralPrice) {
        (uint8 loanPlaces, uint8 collateralPlaces) = (loanAsset.decimals(), collateralAsset.decimals());
        uint256 places = Math.max(loanPlaces, collateralPlaces);
        loanPrice = oracleRouter.getPrice(address(loanAsset)) * 10 ** (places - loanPlaces);
        collateralPrice = oracleRouter.getPrice(address(collateralAsset)) * 10 ** (places - collateralPlaces);
    }

    /// @inheritdoc ERC20
    function name() public view override returns (string memory) {
        return string.concat("CoreLend ", loanAsset.symbol(), " against ", collateralAsset.symbol());
    }

    /// @inheritdoc ERC20
    function symbol() public view override returns (string memory) {
        return string.concat("cl", loanAsset.symbol(), "-", collateralAsset.symbol());
    }

    /// @inheritdoc ERC20
    function decimals() public view override returns (uint8) {
        return loanAsset.decimals() + SHARE_PLACES;
    }

    /// A part of the collateral's value over the debt's, rounded down. Without debt no price is needed.
    function _cover(address borrower, uint256 partWad) internal view returns (uint256 coverWad) {
        if (debtSharesOf[borrower] == 0) return type(uint256).max;
        (uint256 loanPrice, uint256 collateralPrice) = unitPrices();
        return Math.mulDiv(collateralOf[borrower] * collateralPrice, partWad, debtOf(borrower) * loanPrice);
    }

    function _isLoanAsset(address asset) internal view returns (bool isLoan) {
        isLoan = asset == address(loanAsset);
        require(isLoan || asset == address(collateralAsset), UnsupportedAsset(asset));
    }

    function _toShares(uint256 amount, uint256 total, uint256 shares, Math.Rounding rounding) internal pure returns (uint256) {
        return Math.mulDiv(amount, shares + SHARES_PER_UNIT, total + 1, rounding);
    }

    /// Interest is simple between bookings.
    function _totalDebt() private view returns (uint256) {
        if (_bookedDebt == 0 || _bookedAt == block.timestamp) return _bookedDebt;
        uint256 growthWad = rateModel.getBorrowRate(_utilization(_bookedDebt)) * (block.timestamp - _bookedAt);
        return _bookedDebt + Math.mulDiv(_bookedDebt, growthWad, WAD);
    }

    function _utilization(uint256 debt) private view returns (uint256) {
        return debt == 0 ? 0 : debt.divWadDown(cash + debt);
    }
}
