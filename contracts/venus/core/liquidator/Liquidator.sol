// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextGuard} from "../../../common/legacy/TextGuard.sol";
import {WAD, WadMath} from "../../../common/math/WadMath.sol";
import {WrappedEtherToken} from "../../../common/tokens/WrappedEtherToken.sol";
import {Checks} from "../../access/Checks.sol";
import {IProtocolShareReserve} from "../../income/IProtocolShareReserve.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {Action} from "../comptroller/ComptrollerTypes.sol";
import {IVAIController} from "../comptroller/Peers.sol";
import {VBep20Delegate} from "../markets/VBep20Delegate.sol";
import {VBNB} from "../markets/VBNB.sol";
import {VToken} from "../markets/VToken.sol";
import {LiquidatorRules} from "./LiquidatorRules.sol";

/// @title The gate through which core pool liquidations go
/// @notice It liquidates with the caller's funds, and keeps a part of the bonus for the protocol.
contract Liquidator is LiquidatorRules, TextGuard {
    using SafeERC20 for IERC20;
    using WadMath for uint256;

    /// @notice The pool.
    Comptroller public immutable comptroller;
    /// @notice The market for the chain's own coin.
    VBNB public immutable vBnb;
    /// @notice The token in which that coin is paid to the protocol.
    WrappedEtherToken public immutable wBNB;
    /// @notice The pool's VAI controller when this code was deployed.
    IVAIController public immutable vaiController;
    /// @notice The markets whose shares could not be redeemed yet.
    address[] public pendingRedeem;

    /// @notice A debt was liquidated, and the shares were split.
    event LiquidateBorrowedTokens(
        address indexed liquidator,
        address indexed borrower,
        uint256 repayAmount,
        address vTokenBorrowed,
        address indexed vTokenCollateral,
        uint256 seizeTokensForTreasury,
        uint256 seizeTokensForLiquidator
    );
    /// @notice The protocol's part was paid.
    event ProtocolLiquidationIncentiveTransferred(address indexed sender, address indexed token, uint256 reducedAmount);

    error LiquidationFailed(uint256 errorCode);
    error LiquidationNotAllowed(address borrower, address liquidator);
    error MarketNotListed(address vToken);
    error VAIDebtTooHigh(uint256 vaiDebt, uint256 minLiquidatableVAI);
    error VTokenTransferFailed(address from, address to, uint256 amount);
    error WrongTransactionAmount(uint256 expected, uint256 actual);

    /// @notice Creates the code for a proxy. The Comptroller must have its VAI controller already.
    constructor(address comptroller_, address vBnb_, address wBNB_) {
        comptroller = Comptroller(Checks.nonzero(comptroller_));
        vBnb = VBNB(payable(Checks.nonzero(vBnb_)));
        wBNB = WrappedEtherToken(payable(Checks.nonzero(wBNB_)));
        vaiController = comptroller.vaiController();
    }

    /// @notice Takes vBNB's payments.
    receive() external payable {} // solhint-disable-line no-empty-blocks

    /// @notice Liquidates a debt, and gives the caller the seized shares less the protocol's part.
    /// @param vToken The debt's market, or the VAI controller. For vBNB the amount comes as the call's value.
    function liquidateBorrow(address vToken, address borrower, uint256 repayAmount, VToken vTokenCollateral) external payable nonReentrant {
        _checkLiquidation(vToken, borrower, address(vTokenCollateral));
        uint256 expectedValue = vToken == address(vBnb) ? repayAmount : 0;
        require(msg.value == expectedValue, WrongTransactionAmount(expectedValue, msg.value));

        uint256 sharesBefore = vTokenCollateral.balanceOf(address(this));
        _liquidate(vToken, borrower, repayAmount, vTokenCollateral);
        (uint256 ours, uint256 theirs) = _split(borrower, vTokenCollateral, vTokenCollateral.balanceOf(address(this)) - sharesBefore);
        _retryPending();
        emit LiquidateBorrowedTokens(msg.sender, borrower, repayAmount, vToken, address(vTokenCollateral), ours, theirs);
    }

    /// @notice Retries pending redemptions. Open to all.
    function reduceReserves() external nonReentrant {
        _retryPending();
    }

    function _liquidate(address market, address borrower, uint256 assets, VToken collateral) private {
        uint256 code = 0;
        if (market == address(vBnb)) {
            vBnb.liquidateBorrow{value: assets}(borrower, collateral);
        } else if (market == address(vaiController)) {
            (code, ) = vaiController.liquidateVAI(borrower, _collect(vaiController.getVAIAddress(), market, assets), address(collateral));
        } else {
            require(comptroller.isMarketListed(market), MarketNotListed(market));
            code = VBep20Delegate(market).liquidateBorrow(borrower, _collect(VBep20Delegate(market).underlying(), market, assets), collateral);
        }
        require(code == 0, LiquidationFailed(code));
    }

    function _collect(address asset, address spender, uint256 assets) private returns (uint256 receivedAssets) {
        IERC20 token = IERC20(asset);
        uint256 heldBefore = token.balanceOf(address(this));
        token.safeTransferFrom(msg.sender, address(this), assets);
        receivedAssets = token.balanceOf(address(this)) - heldBefore;
        token.forceApprove(spender, 0);
        token.forceApprove(spender, receivedAssets);
    }

    function _split(address borrower, VToken market, uint256 shares) private returns (uint256 ours, uint256 theirs) {
        uint256 incentiveWad = comptroller.getEffectiveLiquidationIncentive(borrower, address(market));
        ours = ((shares * (incentiveWad - WAD)) / incentiveWad).mulWadDown(treasuryPercentMantissa);
        theirs = shares - ours;
        require(market.transfer(msg.sender, theirs), VTokenTransferFailed(address(this), msg.sender, theirs));
        if (_payProtocol(market, ours)) return (ours, theirs);

        for (uint256 i = 0; i < pendingRedeem.length; ++i) {
            if (pendingRedeem[i] == address(market)) return (ours, theirs);
        }
        pendingRedeem.push(address(market));
    }

    function _retryPending() private {
        for (uint256 left = Math.min(pendingRedeem.length, _pendingRedeemChunkLength); left != 0; --left) {
            VToken market = VToken(pendingRedeem[left - 1]);
            if (!_payProtocol(market, market.balanceOf(address(this)))) continue;
            pendingRedeem[left - 1] = pendingRedeem[pendingRedeem.length - 1];
            pendingRedeem.pop();
        }
    }

    /// Redeems shares, and sends on all that is here of their asset.
    function _payProtocol(VToken market, uint256 shares) private returns (bool isPaid) {
        if (shares != 0 && !_redeems(market, shares)) return false;

        bool isNative = address(market) == address(vBnb);
        IERC20 token = IERC20(isNative ? address(wBNB) : VBep20Delegate(address(market)).underlying());
        uint256 assets = isNative ? address(this).balance : token.balanceOf(address(this));
        if (isNative) wBNB.deposit{value: assets}();
        token.safeTransfer(address(protocolShareReserve), assets);
        protocolShareReserve.updateAssetsState(address(comptroller), address(token), IProtocolShareReserve.IncomeType.LIQUIDATION);
        emit ProtocolLiquidationIncentiveTransferred(msg.sender, address(token), assets);
        return true;
    }

    function _redeems(VToken market, uint256 shares) private returns (bool) {
        try market.redeem(shares) returns (uint256 code) {
            return code == 0;
        } catch {
            return false;
        }
    }

    function _checkLiquidation(address market, address borrower, address collateral) private {
        Checks.nonzero(borrower);
        require(!liquidationRestricted[borrower] || allowedLiquidatorsByAccount[borrower][msg.sender], LiquidationNotAllowed(borrower, msg.sender));
        require(comptroller.isMarketListed(collateral), MarketNotListed(collateral));
        vaiController.accrueVAIInterest();
        if (market == address(vaiController) || !forceVAILiquidate) return;

        uint256 vaiDebt = vaiController.getVAIRepayAmount(borrower);
        bool isExempt = comptroller.isForcedLiquidationEnabled(market) || comptroller.isForcedLiquidationEnabledForUser(borrower, market)
            || comptroller.actionPaused(address(vaiController), Action.LIQUIDATE);
        require(isExempt || vaiDebt < minLiquidatableVAI, VAIDebtTooHigh(vaiDebt, minLiquidatableVAI));
    }
}
