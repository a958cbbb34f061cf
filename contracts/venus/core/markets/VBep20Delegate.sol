// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../../common/math/WadMath.sol";
import {ProxySlots} from "../../../common/proxy/ProxySlots.sol";
import {IInterestRateModel} from "../../../common/rates/IInterestRateModel.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VBep20FlashLoans} from "./VBep20FlashLoans.sol";
import {VToken} from "./VToken.sol";

/// @title The code of a token market
/// @notice Runs behind a VBep20Delegator; use this ABI at the delegator's address. A refused payout reverts with "math error".
contract VBep20Delegate is ProxySlots, VBep20FlashLoans {
    using WadMath for uint256;

    /// @notice Assets were supplied. Despite its name, the last field is the account's shares afterwards.
    event Mint(address minter, uint256 mintAmount, uint256 mintTokens, uint256 totalSupply);
    /// @notice Assets were supplied for another account.
    event MintBehalf(address payer, address receiver, uint256 mintAmount, uint256 mintTokens, uint256 totalSupply);
    /// @notice Assets were withdrawn; the amount is without the fee.
    event Redeem(address redeemer, uint256 redeemAmount, uint256 redeemTokens, uint256 totalSupply);
    /// @notice The treasury took its part of a withdrawal.
    event RedeemFee(address redeemer, uint256 feeAmount, uint256 redeemTokens);

    /// @notice Opens the market, once. Admin only; the delegator does it.
    function initialize(
        address underlying_,
        Comptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_
    ) external {
        initialize(comptroller_, interestRateModel_, initialExchangeRateMantissa_, name_, symbol_, decimals_);
        underlying = underlying_;
        IERC20(underlying_).totalSupply();
    }

    /// @notice Supplies assets for shares. Does not enter the market.
    function mint(uint256 mintAmount) external returns (uint256 errorCode) {
        return _mint(msg.sender, mintAmount, false);
    }

    /// @notice Supplies the caller's assets for another account. Open to all.
    function mintBehalf(address receiver, uint256 mintAmount) external returns (uint256 errorCode) {
        return _mint(receiver, mintAmount, true);
    }

    /// @notice Burns an account's shares, and pays its delegate.
    function redeemBehalf(address redeemer, uint256 redeemTokens) external returns (uint256 errorCode) {
        return _redeem(_principal(redeemer), redeemTokens, 0);
    }

    /// @notice Withdraws an account's assets to its delegate.
    function redeemUnderlyingBehalf(address redeemer, uint256 redeemAmount) external returns (uint256 errorCode) {
        return _redeem(_principal(redeemer), 0, redeemAmount);
    }

    /// @notice Borrows for an account, and pays its delegate.
    function borrowBehalf(address borrower, uint256 borrowAmount) external returns (uint256 errorCode) {
        return _borrow(_principal(borrower), borrowAmount, true);
    }

    /// @notice Repays the caller's debt. More than the debt is cut to the debt.
    function repayBorrow(uint256 repayAmount) external returns (uint256 errorCode) {
        return _repay(msg.sender, repayAmount);
    }

    /// @notice Repays another account's debt.
    function repayBorrowBehalf(address borrower, uint256 repayAmount) external returns (uint256 errorCode) {
        return _repay(borrower, repayAmount);
    }

    /// @notice Repays part of an unhealthy debt, and takes the borrower's shares at a discount.
    function liquidateBorrow(address borrower, uint256 repayAmount, VToken vTokenCollateral) external returns (uint256 errorCode) {
        return _liquidate(borrower, repayAmount, vTokenCollateral);
    }

    /// @notice Called by the delegator when this code takes over. Admin only.
    function _becomeImplementation(bytes calldata) external virtual {
        require(msg.sender == admin, "only the admin may call _becomeImplementation");
    }

    /// @notice Called by the delegator before other code takes over. Admin only.
    function _resignImplementation() external virtual {
        require(msg.sender == admin, "only the admin may call _resignImplementation");
    }

    function _logMint(address receiver, uint256 assets, uint256 shares, bool isOnBehalf) internal override {
        if (isOnBehalf) emit MintBehalf(msg.sender, receiver, assets, shares, balanceOf[receiver]);
        else emit Mint(receiver, assets, shares, balanceOf[receiver]);
    }

    function _payRedemption(address holder, uint256 assets, uint256 shares) internal override {
        uint256 feeWad = comptroller.treasuryPercent();
        if (feeWad != 0) {
            uint256 feeAssets = assets.mulWadDown(feeWad);
            assets -= feeAssets;
            _pushAssets(comptroller.treasuryAddress(), feeAssets);
            emit RedeemFee(holder, feeAssets, shares);
        }
        _pushAssets(msg.sender, assets);
        emit Transfer(holder, address(this), shares);
        emit Redeem(holder, assets, shares, balanceOf[holder]);
    }

    function _sharesToSeize(address borrower, address collateral, uint256 repaidAssets) internal view override returns (uint256, uint256) {
        return comptroller.liquidateCalculateSeizeTokens(borrower, address(this), collateral, repaidAssets);
    }

    function _refusePayout(uint256, uint256, uint256) internal pure override returns (uint256) {
        revert("math error");
    }

    function _acceptedRepayment(uint256 offeredAssets, uint256 debtAssets) internal pure override returns (uint256) {
        return Math.min(offeredAssets, debtAssets);
    }

    function _principal(address account) private view returns (address) {
        require(comptroller.approvedDelegates(account, msg.sender), "not an approved delegate");
        return account;
    }
}
