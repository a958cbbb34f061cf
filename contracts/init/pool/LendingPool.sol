// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {DoubleSlopeIRM} from "./DoubleSlopeIRM.sol";
import {PoolBooks} from "./PoolBooks.sol";

/// @title The cash and the debt of one token, and its share token, the inToken
/// @notice Only the core moves funds. Tokens and shares are sent in first, and counted by difference.
contract LendingPool is PoolBooks, UnderAccessControl {
    using SafeERC20 for IERC20Metadata;

    /// @notice InitCore.
    address public immutable core;

    /// @notice The token that is lent.
    IERC20Metadata public underlyingToken;

    string private _shareName;
    string private _shareSymbol;

    modifier onlyCore() {
        require(msg.sender == core, Errors.NOT_CORE);
        _;
    }

    /// @notice Creates the code for the pools' proxies.
    constructor(address core_, AccessControlManager acm) UnderAccessControl(acm) {
        core = core_;
    }

    /// @notice Sets the pool up, and lets the core take its tokens for flash loans.
    function initialize(
        IERC20Metadata underlying,
        string memory name_,
        string memory symbol_,
        DoubleSlopeIRM irm_,
        uint256 reserveFactor,
        address treasury_
    ) external initializer {
        (underlyingToken, _shareName, _shareSymbol) = (underlying, name_, symbol_);
        (irm, treasury, lastAccruedTime) = (irm_, treasury_, block.timestamp);
        _storeReserveFactor(reserveFactor);
        underlying.forceApprove(core, type(uint256).max);
    }

    /// @notice Gives shares for all tokens beyond the known cash.
    function mint(address receiver) external onlyCore accrues returns (uint256 shares) {
        uint256 balance = underlyingToken.balanceOf(address(this));
        shares = toShares(balance - cash);
        require(shares != 0, Errors.ZERO_VALUE);
        cash = balance;
        _issue(receiver, shares);
    }

    /// @notice Pays for all shares that the pool holds.
    function burn(address receiver) external onlyCore accrues returns (uint256 amount) {
        uint256 shares = balanceOf(address(this));
        require(shares != 0, Errors.ZERO_VALUE);
        amount = toAmt(shares);
        _takeCash(amount);
        _destroy(address(this), shares);
        underlyingToken.safeTransfer(receiver, amount);
    }

    /// @notice Pays out a loan.
    function borrow(address receiver, uint256 amount) external onlyCore accrues returns (uint256 shares) {
        _takeCash(amount);
        shares = debtAmtToShareStored(amount);
        totalDebtShares += shares;
        totalDebt += amount;
        underlyingToken.safeTransfer(receiver, amount);
    }

    /// @notice Cancels debt shares, whose tokens must have come in.
    function repay(uint256 shares) external onlyCore accrues returns (uint256 amount) {
        amount = _debtUp(shares);
        require(underlyingToken.balanceOf(address(this)) - cash >= amount, Errors.UNDERPAID);
        totalDebtShares -= shares;
        totalDebt = Math.saturatingSub(totalDebt, amount);
        cash += amount;
    }

    /// @notice Replaces the rate model. Guardian only.
    function setIrm(DoubleSlopeIRM irm_) external accrues onlyGuardian {
        irm = irm_;
    }

    /// @notice Sets the treasury's part of the interest. Guardian only.
    function setReserveFactor_e18(uint256 reserveFactor) external accrues onlyGuardian {
        _storeReserveFactor(reserveFactor);
    }

    /// @notice Names the treasury. Governor only.
    function setTreasury(address treasury_) external accrues onlyGovernor {
        treasury = treasury_;
    }

    /// @inheritdoc ERC20
    function name() public view override returns (string memory) {
        return _shareName;
    }

    /// @inheritdoc ERC20
    function symbol() public view override returns (string memory) {
        return _shareSymbol;
    }

    /// @inheritdoc ERC20
    function decimals() public view override returns (uint8) {
        return underlyingToken.decimals() + SHARE_PLACES;
    }

    function _takeCash(uint256 amount) private {
        require(amount <= cash, Errors.NO_CASH);
        cash -= amount;
    }

    function _storeReserveFactor(uint256 reserveFactor) private {
        require(reserveFactor <= WAD, Errors.TOO_HIGH);
        reserveFactor_e18 = reserveFactor;
    }
}
