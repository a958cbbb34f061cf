// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {PairAccrual} from "./PairAccrual.sol";
import {toUint128} from "./PairMath.sol";

/// @title The lenders' side of a pair
/// @notice Their shares are the pair's own token, the fToken.
abstract contract PairLending is PairAccrual {
    using SafeERC20 for IERC20Metadata;

    /// @notice The asset was lent.
    event Deposit(address indexed caller, address indexed owner, uint256 assets, uint256 shares);

    /// @notice The asset was taken back.
    event Withdraw(address indexed caller, address indexed receiver, address indexed owner, uint256 assets, uint256 shares);

    /// @notice Lends an amount, for shares that are rounded down.
    function deposit(
        uint256 _amount,
        address _receiver
    ) external nonReentrant beforeMaturity whenNotPaused returns (uint256 _sharesReceived) {
        _requireLender(_receiver);
        _accrue();
        _sharesReceived = totalAsset.toShares(_amount, false);
        _takeDeposit(_amount, _sharesReceived, _receiver);
    }

    /// @notice Turns shares into an amount that is rounded down.
    function redeem(
        uint256 _shares,
        address _receiver,
        address _owner
    ) external nonReentrant returns (uint256 _amountToReturn) {
        _accrue();
        _amountToReturn = totalAsset.toAmount(_shares, false);
        _payOut(_amountToReturn, _shares, _receiver, _owner);
    }

    function _takeDeposit(uint256 amount, uint256 shares, address receiver) internal {
        (uint128 narrowAmount, uint128 narrowShares) = (toUint128(amount), toUint128(shares));
        totalAsset.amount += narrowAmount;
        totalAsset.shares += narrowShares;
        _issue(receiver, shares);
        asset.safeTransferFrom(msg.sender, address(this), amount);
        emit Deposit(msg.sender, receiver, amount, shares);
    }

    function _payOut(uint256 amount, uint256 shares, address receiver, address holder) internal {
        (uint128 narrowAmount, uint128 narrowShares) = (toUint128(amount), toUint128(shares));
        if (msg.sender != holder) {
            uint256 allowed = allowance(holder, msg.sender);
            if (allowed != type(uint256).max) _approve(holder, msg.sender, allowed - shares);
        }
        _cancelShares(narrowAmount, narrowShares, receiver, holder);
        emit Withdraw(msg.sender, receiver, holder, amount, shares);
    }

    function _cancelShares(uint128 amount, uint128 shares, address receiver, address holder) internal {
        _requireAvailable(amount);
        totalAsset.amount -= amount;
        totalAsset.shares -= shares;
        _destroy(holder, shares);
        asset.safeTransfer(receiver, amount);
    }
}
