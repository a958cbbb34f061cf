// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {VToken} from "../markets/VToken.sol";
import {Action, Code, WeightFunction} from "./ComptrollerTypes.sol";
import {XVSRewards} from "./XVSRewards.sol";

/// @title What markets ask before an action, and report after it
/// @notice A facet of the Diamond. Pauses, caps and listing revert; the other refusals return a code.
contract PolicyFacet is XVSRewards {
    using WadMath for uint256;

    /// @notice The XVS per block of a market's suppliers changed.
    event VenusSupplySpeedUpdated(address indexed vToken, uint256 newSpeed);
    /// @notice The XVS per block of a market's borrowers changed.
    event VenusBorrowSpeedUpdated(address indexed vToken, uint256 newSpeed);

    error BorrowNotAllowedInPool();

    /// @notice Checks a deposit, which may reach the cap exactly.
    function mintAllowed(address vToken, address minter, uint256 mintAmount) external returns (uint256 errorCode) {
        _requireOpen(vToken, Action.MINT);
        _requireListed(vToken);
        require(supplyCaps[vToken] != 0, "market supply cap is 0");
        uint256 suppliedAssets = VToken(vToken).exchangeRateStored().mulWadDown(VToken(vToken).totalSupply());
        require(suppliedAssets + mintAmount <= supplyCaps[vToken], "market supply cap reached");

        _advanceSupplyIndex(vToken);
        _creditSupplier(vToken, minter);
        return Code.NO_ERROR;
    }

    /// @notice Checks a withdrawal.
    function redeemAllowed(address vToken, address redeemer, uint256 redeemTokens) external returns (uint256 errorCode) {
        return _allowRelease(vToken, Action.REDEEM, redeemer, redeemTokens);
    }

    /// @notice Checks a loan, which may reach the cap exactly, and enters the market for the borrower.
    function borrowAllowed(address vToken, address borrower, uint256 borrowAmount) external returns (uint256 errorCode) {
        _requireOpen(vToken, Action.BORROW);
        _requireListed(vToken);
        uint96 poolId = userPoolId[borrower];
        require(_terms[poolId][vToken].isBorrowAllowed, BorrowNotAllowedInPool());
        require(poolId == corePoolId || pools[poolId].isActive, InactivePool(poolId));
        require(borrowCaps[vToken] != 0, "market borrow cap is 0");
        if (!_isMember[vToken][borrower]) {
            require(msg.sender == vToken, "sender must be vToken");
            _enter(vToken, borrower);
        }
        (uint256 collateralPrice, uint256 debtPrice) = deviationBoundedOracle.getBoundedPricesView(vToken);
        if (collateralPrice == 0 || debtPrice == 0) return Code.PRICE_ERROR;
        require(VToken(vToken).totalBorrows() + borrowAmount <= borrowCaps[vToken], "market borrow cap reached");

        errorCode = _checkCovered(borrower, vToken, 0, borrowAmount);
        if (errorCode == Code.NO_ERROR) _creditBorrower(vToken, borrower, _advanceBorrowIndex(vToken));
    }

    /// @notice Checks a repayment.
    function repayBorrowAllowed(address vToken, address, address borrower, uint256) external returns (uint256 errorCode) {
        _requireOpen(vToken, Action.REPAY);
        _requireListed(vToken);
        _creditBorrower(vToken, borrower, _advanceBorrowIndex(vToken));
        return Code.NO_ERROR;
    }

    /// @notice Checks a seizure, which only collateral is open to.
    function seizeAllowed(address vTokenCollateral, address vTokenBorrowed, address liquidator, address borrower, uint256)
        external
        returns (uint256 errorCode)
    {
        _requireOpen(vTokenCollateral, Action.SEIZE);
        _requireListed(vTokenCollateral);
        if (!_isMember[vTokenCollateral][borrower]) return Code.MARKET_NOT_COLLATERAL;
        if (vTokenBorrowed != address(vaiController)) _requireListed(vTokenBorrowed);
        if (address(VToken(vTokenCollateral).comptroller()) != address(VToken(vTokenBorrowed).comptroller())) return Code.COMPTROLLER_MISMATCH;

        _advanceSupplyIndex(vTokenCollateral);
        _creditSupplier(vTokenCollateral, borrower);
        _creditSupplier(vTokenCollateral, liquidator);
        return Code.NO_ERROR;
    }

    /// @notice Checks a transfer of shares.
    function transferAllowed(address vToken, address src, address dst, uint256 transferTokens) external returns (uint256 errorCode) {
        errorCode = _allowRelease(vToken, Action.TRANSFER, src, transferTokens);
        if (errorCode == Code.NO_ERROR) _creditSupplier(vToken, dst);
    }

    /// @notice Tells Prime of a deposit.
    function mintVerify(address vToken, address minter, uint256, uint256) external {
        _tellPrime(minter, vToken);
    }

    /// @notice Refuses a withdrawal that burnt no share, and tells Prime of any other.
    function redeemVerify(address vToken, address redeemer, uint256 redeemAmount, uint256 redeemTokens) external {
        require(redeemTokens != 0 || redeemAmount == 0, "redeemTokens zero");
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

    /// @notice Sets the XVS per block of each market, after crediting the old speeds. Admin only.
    function _setVenusSpeeds(address[] calldata vTokens, uint256[] calldata supplySpeeds, uint256[] calldata borrowSpeeds) external {
        _requireAdmin();
        require(vTokens.length == supplySpeeds.length && vTokens.length == borrowSpeeds.length, "invalid input");
        for (uint256 i = 0; i < vTokens.length; ++i) _setSpeeds(Checks.nonzeroByText(vTokens[i]), supplySpeeds[i], borrowSpeeds[i]);
    }

    /// @notice Checks a liquidation. The VAI controller may stand as the debt's market.
    function liquidateBorrowAllowed(address vTokenBorrowed, address vTokenCollateral, address liquidator, address borrower, uint256 repayAmount)
        external
        view
        returns (uint256 errorCode)
    {
        _requireOpen(vTokenBorrowed, Action.LIQUIDATE);
        if (liquidatorContract != address(0) && liquidator != liquidatorContract) return Code.UNAUTHORIZED;
        _requireListed(vTokenCollateral);

        uint256 repayableAssets = _debtOf(borrower, vTokenBorrowed);
        if (!isForcedLiquidationEnabled[vTokenBorrowed] && !isForcedLiquidationEnabledForUser[borrower][vTokenBorrowed]) {
            (uint256 code, , uint256 shortfallUsd) = getAccountLiquidity(borrower);
            if (code != Code.NO_ERROR) return code;
            if (shortfallUsd == 0) return Code.INSUFFICIENT_SHORTFALL;
            repayableAssets = closeFactorMantissa.mulWadDown(repayableAssets);
        }
        return repayAmount > repayableAssets ? Code.TOO_MUCH_REPAY : Code.NO_ERROR;
    }

    /// @notice The dollars that an account can still borrow, by collateral factors.
    function getBorrowingPower(address account) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _liquidity(account, address(0), 0, 0, WeightFunction.USE_COLLATERAL_FACTOR);
    }

    /// @notice The borrowing power that a withdrawal and a loan would leave.
    function getHypotheticalAccountLiquidity(address account, address vTokenModify, uint256 redeemTokens, uint256 borrowAmount)
        external
        view
        returns (uint256 errorCode, uint256 liquidity, uint256 shortfall)
    {
        return _liquidity(account, vTokenModify, redeemTokens, borrowAmount, WeightFunction.USE_COLLATERAL_FACTOR);
    }

    /// @notice An account's distance from liquidation in dollars, by liquidation thresholds.
    function getAccountLiquidity(address account) public view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _liquidity(account, address(0), 0, 0, WeightFunction.USE_LIQUIDATION_THRESHOLD);
    }

    function _allowRelease(address vToken, Action action, address holder, uint256 shares) private returns (uint256 code) {
        _requireOpen(vToken, action);
        code = _checkRelease(vToken, holder, shares);
        if (code != Code.NO_ERROR) return code;
        _advanceSupplyIndex(vToken);
        _creditSupplier(vToken, holder);
    }

    function _setSpeeds(address vToken, uint256 supplySpeed, uint256 borrowSpeed) private {
        _requireListed(vToken);
        if (venusSupplySpeeds[vToken] != supplySpeed) {
            _advanceSupplyIndex(vToken);
            venusSupplySpeeds[vToken] = supplySpeed;
            emit VenusSupplySpeedUpdated(vToken, supplySpeed);
        }
        if (venusBorrowSpeeds[vToken] != borrowSpeed) {
            _advanceBorrowIndex(vToken);
            venusBorrowSpeeds[vToken] = borrowSpeed;
            emit VenusBorrowSpeedUpdated(vToken, borrowSpeed);
        }
    }

    function _tellPrime(address account, address vToken) private {
        if (address(prime) != address(0)) prime.accrueInterestAndUpdateScore(account, vToken);
    }

    function _debtOf(address borrower, address market) private view returns (uint256 debtAssets) {
        if (market == address(vaiController)) return vaiController.getVAIRepayAmount(borrower);
        _requireListed(market);
        return VToken(market).borrowBalanceStored(borrower);
    }

    function _requireOpen(address vToken, Action action) private view {
        _requireRunning();
        _requireUnpaused(vToken, action);
    }
}
