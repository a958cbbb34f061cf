// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {PairAccrual} from "./PairAccrual.sol";
import {inCollateralDown, isWithinLtv, toUint128} from "./PairMath.sol";

/// @title The borrowers' side of a pair
/// @notice Collateral earns nothing and is never lent. Where the pair itself pays or receives, no tokens move.
abstract contract PairBorrowing is PairAccrual {
    using SafeERC20 for IERC20Metadata;

    /// @notice All collateral.
    uint256 public totalCollateral;

    /// @notice A borrower's collateral.
    mapping(address borrower => uint256 collateral) public userCollateralBalance;

    /// @notice A borrower's shares of the debt.
    mapping(address borrower => uint256 shares) public userBorrowShares;

    /// @notice The asset was borrowed.
    event BorrowAsset(address indexed _borrower, address indexed _receiver, uint256 _borrowAmount, uint256 _sharesAdded);

    /// @notice Collateral was added.
    event AddCollateral(address indexed _sender, address indexed _borrower, uint256 _collateralAmount);

    /// @notice Collateral was removed, by its owner or by a liquidator.
    event RemoveCollateral(
        address indexed _sender, uint256 _collateralAmount, address indexed _receiver, address indexed _borrower
    );

    /// @notice A debt was repaid.
    event RepayAsset(address indexed _sender, address indexed _borrower, uint256 _amountToRepay, uint256 _shares);

    error BorrowerSolvent();
    error Insolvent(uint256 _borrow, uint256 _collateral, uint256 _exchangeRate);

    modifier endsSolvent() {
        _;
        _requireSolvent();
    }

    /// @notice Adds collateral, if any is given, and borrows.
    function borrowAsset(
        uint256 _borrowAmount,
        uint256 _collateralAmount,
        address _receiver
    ) external beforeMaturity whenNotPaused nonReentrant endsSolvent returns (uint256 _shares) {
        _requireBorrower();
        _accrue();
        _freshExchangeRate();
        if (_collateralAmount > 0) _creditCollateral(msg.sender, _collateralAmount, msg.sender);
        return _lend(_borrowAmount, _receiver);
    }

    /// @notice Adds the caller's tokens to anybody's collateral.
    function addCollateral(uint256 _collateralAmount, address _borrower) external nonReentrant beforeMaturity {
        _accrue();
        _creditCollateral(msg.sender, _collateralAmount, _borrower);
    }

    /// @notice Takes the caller's collateral out.
    function removeCollateral(uint256 _collateralAmount, address _receiver) external nonReentrant endsSolvent {
        _accrue();
        if (userBorrowShares[msg.sender] > 0) _freshExchangeRate();
        _releaseCollateral(_collateralAmount, _receiver, msg.sender);
    }

    /// @notice Repays shares of anybody's debt, for an amount that is rounded up.
    function repayAsset(uint256 _shares, address _borrower) external nonReentrant returns (uint256 _amountToRepay) {
        _accrue();
        _amountToRepay = totalBorrow.toAmount(_shares, true);
        _settle(_amountToRepay, _shares, msg.sender, _borrower);
    }

    /// @notice Converts an amount to shares of the debt, as of the last accrual.
    function toBorrowShares(uint256 _amount, bool _roundUp) external view returns (uint256) {
        return totalBorrow.toShares(_amount, _roundUp);
    }

    /// @notice Converts shares of the debt to an amount, as of the last accrual.
    function toBorrowAmount(uint256 _shares, bool _roundUp) external view returns (uint256) {
        return totalBorrow.toAmount(_shares, _roundUp);
    }

    function _lend(uint256 amount, address receiver) internal returns (uint256 shares) {
        uint128 narrowAmount = toUint128(amount);
        _requireAvailable(amount);
        shares = totalBorrow.toShares(amount, true);
        totalBorrow.amount += narrowAmount;
        totalBorrow.shares += toUint128(shares);
        userBorrowShares[msg.sender] += shares;
        if (receiver != address(this)) asset.safeTransfer(receiver, amount);
        emit BorrowAsset(msg.sender, receiver, amount, shares);
    }

    function _settle(uint256 amount, uint256 shares, address payer, address borrower) internal {
        (uint128 narrowAmount, uint128 narrowShares) = (toUint128(amount), toUint128(shares));
        totalBorrow.amount -= narrowAmount;
        totalBorrow.shares -= narrowShares;
        userBorrowShares[borrower] -= shares;
        if (payer != address(this)) asset.safeTransferFrom(payer, address(this), amount);
        emit RepayAsset(_namedAsRepayer(payer), borrower, amount, shares);
    }

    function _creditCollateral(address payer, uint256 collateral, address borrower) internal {
        userCollateralBalance[borrower] += collateral;
        totalCollateral += collateral;
        if (payer != address(this)) collateralContract.safeTransferFrom(payer, address(this), collateral);
        emit AddCollateral(payer, borrower, collateral);
    }

    function _releaseCollateral(uint256 collateral, address receiver, address borrower) internal {
        userCollateralBalance[borrower] -= collateral;
        totalCollateral -= collateral;
        if (receiver != address(this)) collateralContract.safeTransfer(receiver, collateral);
        emit RemoveCollateral(msg.sender, collateral, receiver, borrower);
    }

    /// Gives the collateral that the shares are worth, before any fee.
    function _startLiquidation(address borrower, uint256 shares) internal returns (uint256 worth) {
        _accrue();
        uint256 exchangeRate = _freshExchangeRate();
        require(!_isSolvent(borrower), BorrowerSolvent());
        return inCollateralDown(totalBorrow.toAmount(shares, false), exchangeRate);
    }

    function _namedAsRepayer(address payer) internal view virtual returns (address);

    function _requireSolvent() private view {
        if (_isSolvent(msg.sender)) return;
        revert Insolvent(_debtUp(msg.sender), userCollateralBalance[msg.sender], exchangeRateInfo.exchangeRate);
    }

    function _isSolvent(address borrower) private view returns (bool) {
        return isWithinLtv(_debtUp(borrower), userCollateralBalance[borrower], exchangeRateInfo.exchangeRate, maxLTV);
    }

    function _debtUp(address borrower) private view returns (uint256) {
        return totalBorrow.toAmount(userBorrowShares[borrower], true);
    }
}
