// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {PoolLedger} from "./PoolLedger.sol";

/// @title One isolated pair: a token that is lent, and a token that backs its loans
/// @notice It runs behind a proxy, so that it can be replaced like its modules. A share of collateral is one unit of it.
contract PoolCore is PoolLedger, ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    /// @notice Whether a delegate may borrow at an account's cost.
    mapping(address account => mapping(address delegate => bool isAllowed)) public mayBorrowFor;

    /// @notice One of the two tokens was deposited.
    event Deposited(address indexed asset, address indexed caller, address indexed onBehalfOf, uint256 amount, uint256 shares);

    /// @notice One of the two tokens was withdrawn.
    event Withdrawn(address indexed asset, address indexed owner, address indexed recipient, uint256 amount, uint256 shares);

    /// @notice A loan was paid to the caller.
    event Borrowed(address indexed caller, address indexed onBehalfOf, uint256 amount, uint256 shares);

    /// @notice A debt was repaid.
    event Repaid(address indexed caller, address indexed onBehalfOf, uint256 amount, uint256 shares);

    /// @notice Collateral was seized. `badDebt` is what was written off, at the suppliers' cost, because none was left.
    event Liquidated(address indexed borrower, address indexed recipient, uint256 repaid, uint256 seized, uint256 badDebt);

    /// @notice An account allowed a delegate to borrow, or took that back.
    event BorrowDelegateSet(address indexed account, address indexed delegate, bool isAllowed);

    /// @notice Nothing would move, or no share would.
    error ZeroAmount();

    /// @notice The pool has less cash than was asked for.
    error InsufficientCash(uint256 cash, uint256 amount);

    /// @notice The account has less collateral than was to be taken, or than its debt needs.
    error InsufficientCollateral(address account);

    /// @notice The loan is within the liquidation threshold.
    error PositionHealthy(address borrower);

    /// @notice The token delivered another amount than was sent, as those with a transfer fee do.
    error InexactTransfer(uint256 sent, uint256 received);

    modifier accrues() {
        accrueInterest();
        _;
    }

    /// @notice Lends the loan asset, or pledges the collateral.
    function deposit(address asset, uint256 amount, address onBehalfOf) external nonReentrant accrues returns (uint256 shares) {
        if (_isLoanAsset(asset)) {
            shares = convertToShares(amount);
            cash += amount;
            _mint(onBehalfOf, shares);
        } else {
            require(onBehalfOf != address(0), ERC20InvalidReceiver(onBehalfOf));
            shares = amount;
            collateralOf[onBehalfOf] += amount;
            totalCollateral += amount;
        }
        require(shares > 0, ZeroAmount());
        _pull(IERC20(asset), amount);
        emit Deposited(asset, msg.sender, onBehalfOf, amount, shares);
    }

    /// @notice Redeems the caller's shares of either token.
    function withdraw(address asset, uint256 shares, address recipient) external nonReentrant accrues returns (uint256 amount) {
        require(shares > 0, ZeroAmount());
        if (_isLoanAsset(asset)) {
            amount = convertToAssets(shares);
            _burn(msg.sender, shares);
            _payCash(recipient, amount);
        } else {
            amount = shares;
            _releaseCollateral(msg.sender, amount, recipient);
            _requireCovered(msg.sender);
        }
        emit Withdrawn(asset, msg.sender, recipient, amount, shares);
    }

    /// @notice Pays the caller a loan that it owes, or that an account owes whose delegate it is.
    function borrow(address asset, uint256 amount, address onBehalfOf) external nonReentrant accrues returns (uint256 shares) {
        require(_isLoanAsset(asset), UnsupportedAsset(asset));
        require(onBehalfOf == msg.sender || mayBorrowFor[onBehalfOf][msg.sender], Unauthorized(msg.sender));
        require(amount > 0, ZeroAmount());

        shares = _toShares(amount, _bookedDebt, totalDebtShares, Math.Rounding.Ceil);
        debtSharesOf[onBehalfOf] += shares;
        totalDebtShares += shares;
        _bookedDebt += amount;
        _payCash(msg.sender, amount);
        _requireCovered(onBehalfOf);
        emit Borrowed(msg.sender, onBehalfOf, amount, shares);
    }

    /// @notice Repays anybody's debt. No more is taken than is owed.
    function repay(address asset, uint256 amount, address onBehalfOf) external nonReentrant accrues returns (uint256 repaid) {
        require(_isLoanAsset(asset), UnsupportedAsset(asset));
        return _collect(onBehalfOf, amount);
    }

    /// @notice Carries out what the liquidator module decided, if the loan is unhealthy. The module pays.
    function executeLiquidation(address borrower, uint256 repaid, uint256 seized, address recipient) external nonReentrant accrues {
        require(msg.sender == liquidator, Unauthorized(msg.sender));
        require(_cover(borrower, riskParameters.liquidationThreshold) < WAD, PositionHealthy(borrower));

        repaid = _collect(borrower, repaid);
        _releaseCollateral(borrower, seized, recipient);
        uint256 badDebt = collateralOf[borrower] == 0 ? debtOf(borrower) : 0;
        if (badDebt > 0) {
            totalBadDebt += badDebt;
            _cancelDebt(borrower, badDebt, debtSharesOf[borrower]);
        }
        emit Liquidated(borrower, recipient, repaid, seized, badDebt);
    }

    /// @notice Lets a delegate borrow against the caller's collateral, or takes that back.
    function setBorrowDelegate(address delegate, bool isAllowed) external {
        mayBorrowFor[msg.sender][delegate] = isAllowed;
        emit BorrowDelegateSet(msg.sender, delegate, isAllowed);
    }

    function _collect(address borrower, uint256 offer) private returns (uint256 amount) {
        uint256 debt = debtOf(borrower);
        amount = Math.min(offer, debt);
        require(amount > 0, ZeroAmount());
        uint256 shares = amount == debt ? debtSharesOf[borrower] : _toShares(amount, _bookedDebt, totalDebtShares, Math.Rounding.Floor);
        _cancelDebt(borrower, amount, shares);
        cash += amount;
        _pull(loanAsset, amount);
        emit Repaid(msg.sender, borrower, amount, shares);
    }

    /// Debts are rounded up, so the last may be a little over the total; and none of the total may outlast them.
    function _cancelDebt(address borrower, uint256 amount, uint256 shares) private {
        debtSharesOf[borrower] -= shares;
        totalDebtShares -= shares;
        _bookedDebt = totalDebtShares == 0 ? 0 : Math.saturatingSub(_bookedDebt, amount);
    }

    function _releaseCollateral(address borrower, uint256 amount, address recipient) private {
        require(amount <= collateralOf[borrower], InsufficientCollateral(borrower));
        collateralOf[borrower] -= amount;
        totalCollateral -= amount;
        IERC20(collateralAsset).safeTransfer(recipient, amount);
    }

    function _payCash(address recipient, uint256 amount) private {
        require(amount <= cash, InsufficientCash(cash, amount));
        cash -= amount;
        IERC20(loanAsset).safeTransfer(recipient, amount);
    }

    function _pull(IERC20 token, uint256 amount) private {
        uint256 before = token.balanceOf(address(this));
        token.safeTransferFrom(msg.sender, address(this), amount);
        uint256 received = token.balanceOf(address(this)) - before;
        require(received == amount, InexactTransfer(amount, received));
    }

    function _requireCovered(address borrower) private view {
        require(_cover(borrower, riskParameters.collateralFactor) >= WAD, InsufficientCollateral(borrower));
    }
}
