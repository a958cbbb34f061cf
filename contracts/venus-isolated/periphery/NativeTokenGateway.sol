// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {WrappedEtherToken} from "../../common/tokens/WrappedEtherToken.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {TwoStepOwned} from "../../venus/access/TwoStepOwned.sol";
import {TokenMoves} from "../markets/TokenMoves.sol";
import {VToken} from "../markets/VToken.sol";

/// @title Lends the chain's own coin through the market of its wrapped token
/// @notice To redeem or borrow, an account first makes the gateway its delegate.
contract NativeTokenGateway is TwoStepOwned, TextGuard {
    /// @notice The wrapped token.
    WrappedEtherToken public immutable wNativeToken;
    /// @notice Its market.
    VToken public immutable vWNativeToken;

    /// @notice Coin was supplied.
    event TokensWrappedAndSupplied(address indexed sender, address indexed vToken, uint256 amount);
    /// @notice Coin was taken back.
    event TokensRedeemedAndUnwrapped(address indexed sender, address indexed vToken, uint256 amount);
    /// @notice Coin was borrowed.
    event TokensBorrowedAndUnwrapped(address indexed sender, address indexed vToken, uint256 amount);
    /// @notice Coin was repaid.
    event TokensWrappedAndRepaid(address indexed sender, address indexed vToken, uint256 amount);
    /// @notice Stray coin went to the owner.
    event SweepNative(address indexed receiver, uint256 amount);
    /// @notice A stray token went to the owner.
    event SweepToken(address indexed token, address indexed receiver, uint256 amount);

    error NativeTokenTransferFailed();

    /// @notice Creates the gateway of a market.
    constructor(VToken vWrappedNativeToken) {
        Checks.nonzero(address(vWrappedNativeToken));
        vWNativeToken = vWrappedNativeToken;
        wNativeToken = WrappedEtherToken(payable(vWrappedNativeToken.underlying()));
    }

    /* solhint-disable no-empty-blocks */
    /// @notice Takes the coin that is unwrapped.
    receive() external payable {}

    /// @notice Takes coin that comes with data.
    fallback() external payable {}
    /* solhint-enable no-empty-blocks */

    /// @notice Supplies the coin that is sent, for an account.
    function wrapAndSupply(address minter) external payable nonReentrant {
        Checks.nonzero(minter);
        _wrap();
        vWNativeToken.mintBehalf(minter, msg.value);
        _allowMarket(0);
        emit TokensWrappedAndSupplied(minter, address(vWNativeToken), msg.value);
    }

    /// @notice Repays with the coin that is sent, and refunds what exceeds the debt.
    function wrapAndRepay() external payable nonReentrant {
        _wrap();
        uint256 owedBefore = vWNativeToken.borrowBalanceCurrent(msg.sender);
        vWNativeToken.repayBorrowBehalf(msg.sender, msg.value);
        uint256 owedAfter = vWNativeToken.borrowBalanceCurrent(msg.sender);
        _allowMarket(0);
        if (owedAfter == 0 && msg.value > owedBefore) _unwrap(msg.value - owedBefore);
        emit TokensWrappedAndRepaid(msg.sender, address(vWNativeToken), owedBefore - owedAfter);
    }

    /// @notice Redeems the caller's shares for coin.
    function redeemAndUnwrap(uint256 redeemTokens) external nonReentrant {
        _redeem(vWNativeToken.redeemBehalf, redeemTokens);
    }

    /// @notice Redeems an amount, and forwards all that the market pays.
    function redeemUnderlyingAndUnwrap(uint256 redeemAmount) external nonReentrant {
        _redeem(vWNativeToken.redeemUnderlyingBehalf, redeemAmount);
    }

    /// @notice Borrows coin for the caller.
    function borrowAndUnwrap(uint256 borrowAmount) external nonReentrant {
        vWNativeToken.borrowBehalf(msg.sender, Checks.nonzero(borrowAmount));
        _unwrap(borrowAmount);
        emit TokensBorrowedAndUnwrapped(msg.sender, address(vWNativeToken), borrowAmount);
    }

    /// @notice Sends the owner the coin that is here. Owner only.
    function sweepNative() external onlyOwner {
        uint256 amount = address(this).balance;
        if (amount == 0) return;
        _payCaller(amount);
        emit SweepNative(msg.sender, amount);
    }

    /// @notice Sends the owner a token that is here. Owner only.
    function sweepToken(address token) external onlyOwner {
        uint256 amount = TokenMoves.held(token);
        if (amount == 0) return;
        TokenMoves.push(token, msg.sender, amount);
        emit SweepToken(token, msg.sender, amount);
    }

    function _redeem(function(address, uint256) external returns (uint256) redeemBehalf, uint256 amount) private {
        uint256 heldBefore = TokenMoves.held(address(wNativeToken));
        redeemBehalf(msg.sender, Checks.nonzero(amount));
        uint256 assets = TokenMoves.held(address(wNativeToken)) - heldBefore;
        _unwrap(assets);
        emit TokensRedeemedAndUnwrapped(msg.sender, address(vWNativeToken), assets);
    }

    function _wrap() private {
        wNativeToken.deposit{value: Checks.nonzero(msg.value)}();
        _allowMarket(msg.value);
    }

    function _unwrap(uint256 amount) private {
        wNativeToken.withdraw(amount);
        _payCaller(amount);
    }

    function _allowMarket(uint256 amount) private {
        SafeERC20.forceApprove(IERC20(address(wNativeToken)), address(vWNativeToken), amount);
    }

    function _payCaller(uint256 amount) private {
        (bool success, ) = msg.sender.call{value: amount}("");
        require(success, NativeTokenTransferFailed());
    }
}
