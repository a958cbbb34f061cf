// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {AssetTransfers} from "../../common/market/AssetTransfers.sol";
import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {IComptroller} from "../comptroller/IComptroller.sol";
import {CToken} from "./CToken.sol";

/// @title A Compound market for an ERC-20 token
/// @notice Cash is the live token balance, so a gift raises the exchange rate.
abstract contract CErc20 is CToken {
    /// @notice The token that is lent.
    address public underlying;

    /// @notice Supplies assets for shares. Does not enter the market.
    /// @param mintAmount The assets to pull from the caller.
    /// @return errorCode Always 0.
    function mint(uint256 mintAmount) external returns (uint256 errorCode) {
        _supply(mintAmount);
        return NO_ERROR;
    }

    /// @notice Repays the caller's debt. Paying too much panics.
    /// @param repayAmount The assets; the largest uint256 stands for the whole debt.
    /// @return errorCode Always 0.
    function repayBorrow(uint256 repayAmount) external returns (uint256 errorCode) {
        _repay(msg.sender, repayAmount);
        return NO_ERROR;
    }

    /// @notice Repays another account's debt. Paying too much panics.
    /// @param borrower The borrower.
    /// @param repayAmount The assets; the largest uint256 stands for the whole debt.
    /// @return errorCode Always 0.
    function repayBorrowBehalf(address borrower, uint256 repayAmount) external returns (uint256 errorCode) {
        _repay(borrower, repayAmount);
        return NO_ERROR;
    }

    /// @notice Repays part of an unhealthy debt and takes the borrower's shares at a discount.
    /// @param borrower The borrower.
    /// @param repayAmount The assets, at most the close factor's part of the debt.
    /// @param cTokenCollateral The market whose shares are seized.
    /// @return errorCode Always 0.
    function liquidateBorrow(
        address borrower,
        uint256 repayAmount,
        address cTokenCollateral
    ) external returns (uint256 errorCode) {
        _liquidate(borrower, repayAmount, cTokenCollateral);
        return NO_ERROR;
    }

    /// @notice Gives assets to the reserves. Open to all.
    /// @param addAmount The assets to pull from the caller.
    /// @return errorCode Always 0.
    function _addReserves(uint256 addAmount) external returns (uint256 errorCode) {
        _donateReserves(addAmount);
        return NO_ERROR;
    }

    /// @notice Sends the admin a token that arrived by mistake. Admin only.
    /// @param token Any token but the underlying.
    function sweepToken(address token) external {
        require(msg.sender == admin, "CErc20::sweepToken: only admin can sweep tokens");
        require(token != underlying, "CErc20::sweepToken: can not sweep underlying token");
        AssetTransfers.push(token, admin, IERC20(token).balanceOf(address(this)));
    }

    /// @notice Delegates the votes of an underlying that has them. Admin only.
    /// @param compLikeDelegatee The account that will vote with the market's cash.
    function _delegateCompLikeTo(address compLikeDelegatee) external {
        require(msg.sender == admin, "only the admin may set the comp-like delegate");
        IVotes(underlying).delegate(compLikeDelegatee);
    }

    // Constructors call this with strings in memory.
    // solhint-disable gas-calldata-parameters
    /// @notice Opens the market for a token, once. Admin only; deployment does it.
    /// @param underlying_ The token to lend.
    /// @param comptroller_ The Comptroller.
    /// @param interestRateModel_ The rate model.
    /// @param initialExchangeRateMantissa_ Assets per share while no shares exist, scaled by 1e18.
    /// @param name_ The share token's name.
    /// @param symbol_ The share token's symbol.
    /// @param decimals_ The share token's decimals.
    function initialize(
        address underlying_,
        IComptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_
    ) public {
        initialize(comptroller_, interestRateModel_, initialExchangeRateMantissa_, name_, symbol_, decimals_);
        underlying = underlying_;
        // Reverts unless there is a token at the address.
        IERC20(underlying_).totalSupply();
    }
    // solhint-enable gas-calldata-parameters

    function _pullAssets(address from, uint256 assets) internal virtual override returns (uint256) {
        return AssetTransfers.pull(underlying, from, assets);
    }

    function _pushAssets(address to, uint256 assets) internal virtual override {
        AssetTransfers.push(underlying, to, assets);
    }

    function _cash() internal view virtual override returns (uint256) {
        return IERC20(underlying).balanceOf(address(this));
    }
}
