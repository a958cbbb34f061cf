// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {VToken} from "../markets/VToken.sol";
import {Exp} from "../rewards/RewardStreams.sol";
import {RewardsDistributor} from "../rewards/RewardsDistributor.sol";
import {ComptrollerAccounts} from "./ComptrollerAccounts.sol";
import {Action} from "./ComptrollerMarkets.sol";

/// @title What a market calls before and after each action
/// @notice A hook before it refuses or settles rewards. A hook after it tells Prime.
abstract contract ComptrollerHooks is ComptrollerAccounts {
    error BorrowCapExceeded(address market, uint256 cap);
    error ComptrollerMismatch();
    error MarketNotCollateral(address vToken, address user);
    error SupplyCapExceeded(address market, uint256 cap);

    /// @notice Checks the supply cap, which may be reached exactly.
    function preMintHook(address vToken, address minter, uint256 mintAmount) external {
        _checkOpen(vToken, Action.MINT);
        uint256 cap = supplyCaps[vToken];
        if (cap != type(uint256).max) {
            uint256 supplied = WadMath.mulWadDown(VToken(vToken).exchangeRateStored(), VToken(vToken).totalSupply());
            require(supplied + mintAmount <= cap, SupplyCapExceeded(vToken, cap));
        }
        _rewardSuppliers(vToken, minter, minter, false);
    }

    /// @notice Checks that loans stay covered.
    function preRedeemHook(address vToken, address redeemer, uint256 redeemTokens) external {
        _checkNotPaused(vToken, Action.REDEEM);
        _checkRelease(vToken, redeemer, redeemTokens);
        _rewardSuppliers(vToken, redeemer, redeemer, false);
    }

    /// @notice Checks that the sender's loans stay covered.
    function preTransferHook(address vToken, address src, address dst, uint256 transferTokens) external {
        _checkNotPaused(vToken, Action.TRANSFER);
        _checkRelease(vToken, src, transferTokens);
        _rewardSuppliers(vToken, src, dst, true);
    }

    /// @notice Enters the market for the borrower, and checks the cap and the cover.
    function preBorrowHook(address vToken, address borrower, uint256 borrowAmount) external {
        _checkOpen(vToken, Action.BORROW);
        if (!checkMembership[borrower][vToken]) {
            _checkSender(vToken);
            _enter(vToken, borrower);
        }
        updatePrices(borrower);
        _priceOf(vToken);
        uint256 cap = borrowCaps[vToken];
        if (cap != type(uint256).max) {
            require(VToken(vToken).totalBorrows() + borrowAmount + VToken(vToken).badDebt() <= cap, BorrowCapExceeded(vToken, cap));
        }
        _checkCovered(borrower, Change(vToken, 0, borrowAmount));
        _rewardBorrower(vToken, borrower);
    }

    /// @notice Checks that the market takes repayments.
    function preRepayHook(address vToken, address borrower) external {
        _checkNotPaused(vToken, Action.REPAY);
        oracle.updatePrice(vToken);
        _checkListed(vToken);
        _rewardBorrower(vToken, borrower);
    }

    /// @notice Checks that the seizer belongs to this pool, and that the shares are collateral.
    function preSeizeHook(address vTokenCollateral, address seizerContract, address liquidator, address borrower) external {
        _checkOpen(vTokenCollateral, Action.SEIZE);
        address seizersPool = seizerContract;
        if (seizerContract != address(this)) {
            _checkListed(seizerContract);
            seizersPool = _poolOf(seizerContract);
        }
        require(_poolOf(vTokenCollateral) == seizersPool, ComptrollerMismatch());
        require(checkMembership[borrower][vTokenCollateral], MarketNotCollateral(vTokenCollateral, borrower));
        _rewardSuppliers(vTokenCollateral, borrower, liquidator, true);
    }

    /// @notice Tells Prime of a mint.
    function mintVerify(address vToken, address minter, uint256, uint256) external {
        _tellPrime(minter, vToken);
    }

    /// @notice Tells Prime of a redemption.
    function redeemVerify(address vToken, address redeemer, uint256, uint256) external {
        _tellPrime(redeemer, vToken);
    }

    /// @notice Tells Prime of a loan.
    function borrowVerify(address vToken, address borrower, uint256) external {
        _tellPrime(borrower, vToken);
    }

    /// @notice Tells Prime of a repayment.
    function repayBorrowVerify(address vToken, address, address borrower, uint256, uint256) external {
        _tellPrime(borrower, vToken);
    }

    /// @notice Tells Prime of a liquidation.
    function liquidateBorrowVerify(address vTokenBorrowed, address, address liquidator, address borrower, uint256, uint256) external {
        _tellPrime(borrower, vTokenBorrowed);
        _tellPrime(liquidator, vTokenBorrowed);
    }

    /// @notice Tells Prime of a seizure.
    function seizeVerify(address vTokenCollateral, address, address liquidator, address borrower, uint256) external {
        _tellPrime(borrower, vTokenCollateral);
        _tellPrime(liquidator, vTokenCollateral);
    }

    /// @notice Tells Prime of a transfer.
    function transferVerify(address vToken, address src, address dst, uint256) external {
        _tellPrime(src, vToken);
        _tellPrime(dst, vToken);
    }

    function _tellPrime(address account, address vToken) private {
        if (address(prime) != address(0)) prime.accrueInterestAndUpdateScore(account, vToken);
    }

    function _rewardSuppliers(address vToken, address first, address second, bool areTwo) private {
        for (uint256 i = 0; i < _distributors.length; ++i) {
            RewardsDistributor distributor = _distributors[i];
            distributor.updateRewardTokenSupplyIndex(vToken);
            distributor.distributeSupplierRewardToken(vToken, first);
            if (areTwo) distributor.distributeSupplierRewardToken(vToken, second);
        }
    }

    function _rewardBorrower(address vToken, address borrower) private {
        for (uint256 i = 0; i < _distributors.length; ++i) {
            (RewardsDistributor distributor, Exp memory borrowIndex) = (_distributors[i], Exp(VToken(vToken).borrowIndex()));
            distributor.updateRewardTokenBorrowIndex(vToken, borrowIndex);
            distributor.distributeBorrowerRewardToken(vToken, borrower, borrowIndex);
        }
    }

    function _poolOf(address vToken) private view returns (address) {
        return address(VToken(vToken).comptroller());
    }
}
