// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {AssetTransfers} from "../../../common/market/AssetTransfers.sol";
import {IInterestRateModel} from "../../../common/rates/IInterestRateModel.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VToken} from "./VToken.sol";

/// @title The market for the chain's own coin
/// @notice As on mainnet, it predates delegates, the redeem fee, flash loans and the access control manager, and pays reserves to its admin.
contract VBNB is VToken {
    /// @notice Coin was supplied.
    event Mint(address minter, uint256 mintAmount, uint256 mintTokens);
    /// @notice Coin was withdrawn.
    event Redeem(address redeemer, uint256 redeemAmount, uint256 redeemTokens);

    /// @notice Opens the market. The lenses know it by the symbol "vBNB".
    constructor(
        Comptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        address admin_
    ) {
        admin = msg.sender;
        initialize(comptroller_, interestRateModel_, initialExchangeRateMantissa_, name_, symbol_, decimals_);
        admin = admin_;
    }

    /// @notice Plain coin is supplied for shares.
    receive() external payable {
        mint();
    }

    /// @notice Repays the caller's debt with the coin sent, which must not be more.
    function repayBorrow() external payable {
        _revertOn(_repay(msg.sender, msg.value), "repayBorrow");
    }

    /// @notice Repays another account's debt with the coin sent.
    function repayBorrowBehalf(address borrower) external payable {
        _revertOn(_repay(borrower, msg.value), "repayBorrowBehalf");
    }

    /// @notice Repays part of an unhealthy debt with the coin sent, and takes shares at the core pool's incentive.
    function liquidateBorrow(address borrower, VToken vTokenCollateral) external payable {
        _revertOn(_liquidate(borrower, msg.value, vTokenCollateral), "liquidateBorrow");
    }

    /// @notice Supplies the coin sent for shares.
    function mint() public payable {
        _revertOn(_mint(msg.sender, msg.value, false), "mint");
    }

    function _logMint(address receiver, uint256 assets, uint256 shares, bool) internal override {
        emit Mint(receiver, assets, shares);
    }

    function _payRedemption(address holder, uint256 assets, uint256 shares) internal override {
        _pushAssets(holder, assets);
        emit Transfer(holder, address(this), shares);
        emit Redeem(holder, assets, shares);
    }

    function _payReserves(uint256 assets) internal override {
        totalReserves -= assets;
        _pushAssets(admin, assets);
        emit ReservesReduced(admin, assets, totalReserves);
    }

    function _refusePayout(uint256 code, uint256 check, uint256 detail) internal override returns (uint256) {
        return _fail(code, check, detail);
    }

    function _pushAssets(address to, uint256 assets) internal override {
        AssetTransfers.pushEther(to, assets);
    }

    /// The coin came with the call.
    function _pullAssets(address, uint256) internal view override returns (uint256) {
        return msg.value;
    }

    function _cash() internal view override returns (uint256) {
        return address(this).balance - msg.value;
    }

    function _sharesToSeize(address, address collateral, uint256 repaidAssets) internal view override returns (uint256, uint256) {
        return comptroller.liquidateCalculateSeizeTokens(address(this), collateral, repaidAssets);
    }

    function _isAdmin() internal view override returns (bool) {
        return msg.sender == admin;
    }

    function _mayCall(string memory) internal view override returns (bool) {
        return msg.sender == admin;
    }

    function _skipsReduction(uint256) internal pure override returns (bool) {
        return false;
    }

    function _acceptedRepayment(uint256 offeredAssets, uint256 debtAssets) internal pure override returns (uint256) {
        require(offeredAssets <= debtAssets, "REPAY_BORROW_NEW_ACCOUNT_BALANCE_CALCULATION_FAILED");
        return offeredAssets;
    }

    /// A returned code would leave the coin here. The codes that can occur have one digit.
    function _revertOn(uint256 code, string memory action) private pure {
        if (code != 0) revert(string.concat(action, " failed (0", Strings.toString(code), ")"));
    }
}
