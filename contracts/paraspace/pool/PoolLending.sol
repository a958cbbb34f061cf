// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {Errors} from "../Errors.sol";
import {AssetType} from "../Types.sol";
import {PoolBooks} from "./PoolBooks.sol";

/// @title The pool's part for fungible tokens
/// @notice The largest number stands for all of a balance or a debt.
contract PoolLending is PoolBooks {
    /// @notice Lends a token. A first balance becomes collateral.
    function supply(address asset, uint256 amount, address onBehalfOf, uint16 referralCode) external nonReentrant {
        _supply(asset, amount, msg.sender, onBehalfOf, referralCode);
    }

    /// @notice Lends a token, with a signature in place of an approval.
    function supplyWithPermit(
        address asset,
        uint256 amount,
        address onBehalfOf,
        uint16 referralCode,
        uint256 deadline,
        uint8 permitV,
        bytes32 permitR,
        bytes32 permitS
    ) external nonReentrant {
        _permit(asset, amount, deadline, permitV, permitR, permitS);
        _supply(asset, amount, msg.sender, onBehalfOf, referralCode);
    }

    /// @notice Takes a lent token back, and gives the amount.
    function withdraw(address asset, uint256 amount, address to) external nonReentrant returns (uint256) {
        _accrue(asset);
        uint256 balance = _pToken(asset).balanceOf(msg.sender);
        if (amount == type(uint256).max) amount = balance;
        require(amount != 0, Errors.INVALID_AMOUNT);
        require(amount <= balance, Errors.NOT_ENOUGH_AVAILABLE_USER_BALANCE);
        _checkNotSApe(asset);
        _checkLive(asset, AssetType.ERC20);
        _updateRates(asset, 0, amount);
        _pToken(asset).burn(msg.sender, to, amount, _reserves[asset].liquidityIndex);
        if (_isCollateral(asset, msg.sender)) _afterLeaving(asset, msg.sender, amount == balance);
        emit Withdraw(asset, msg.sender, to, amount);
        return amount;
    }

    /// @notice Borrows for the caller, as its own debt or as that of an account that has delegated credit.
    function borrow(address asset, uint256 amount, uint16 referralCode, address onBehalfOf) external nonReentrant {
        _borrow(asset, amount, onBehalfOf, referralCode, true);
    }

    /// @notice Repays up to an amount, and gives what was paid.
    function repay(address asset, uint256 amount, address onBehalfOf) external nonReentrant returns (uint256) {
        return _repay(asset, amount, msg.sender, onBehalfOf, false);
    }

    /// @notice Repays the caller's debt out of what it has lent.
    function repayWithPTokens(address asset, uint256 amount) external nonReentrant returns (uint256) {
        return _repay(asset, amount, msg.sender, msg.sender, true);
    }

    /// @notice Repays, with a signature in place of an approval.
    function repayWithPermit(
        address asset,
        uint256 amount,
        address onBehalfOf,
        uint256 deadline,
        uint8 permitV,
        bytes32 permitR,
        bytes32 permitS
    ) external nonReentrant returns (uint256) {
        _permit(asset, amount, deadline, permitV, permitR, permitS);
        return _repay(asset, amount, msg.sender, onBehalfOf, false);
    }

    /// @notice Says whether the caller's balance backs its loans.
    function setUserUseERC20AsCollateral(address asset, bool useAsCollateral) external nonReentrant {
        require(_pToken(asset).balanceOf(msg.sender) != 0, Errors.UNDERLYING_BALANCE_ZERO);
        _checkNotSApe(asset);
        _checkLive(asset, AssetType.ERC20);
        if (useAsCollateral == _isCollateral(asset, msg.sender)) return;
        _setCollateral(asset, msg.sender, useAsCollateral);
        if (!useAsCollateral) _checkExit(asset, msg.sender, 0);
    }

    /// @notice Checks a transfer of pTokens, and moves the flags. The pToken only.
    function finalizeTransfer(
        address asset,
        address from,
        address to,
        bool /* usedAsCollateral */,
        uint256 amount,
        uint256 balanceFromBefore,
        uint256 balanceToBefore
    ) external nonReentrant {
        _checkXToken(asset);
        _checkNotPaused(asset);
        if (from == to || amount == 0 || !_isCollateral(asset, from)) return;
        _afterLeaving(asset, from, amount == balanceFromBefore);
        if (balanceToBefore == 0) _setCollateral(asset, to, true);
    }

    function _afterLeaving(address asset, address user, bool isEmptied) private {
        _checkExit(asset, user, 0);
        if (isEmptied) _setCollateral(asset, user, false);
    }

    function _permit(address asset, uint256 amount, uint256 deadline, uint8 v, bytes32 r, bytes32 s) private {
        IERC20Permit(asset).permit(msg.sender, address(this), amount, deadline, v, r, s);
    }
}
