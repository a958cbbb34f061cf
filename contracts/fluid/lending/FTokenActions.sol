// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Funds} from "../base/Funds.sol";
import {Account, Limits} from "../base/Limits.sol";
import {Lossy} from "../base/Lossy.sol";
import {Slots} from "../base/Slots.sol";
import {PRICE_ONE} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {FTokenCore} from "./FTokenCore.sol";
import {LendingErrors} from "./LendingErrors.sol";

/// @title An fToken's ERC-4626 functions
/// @notice The largest number stands for everything. mint and redeem go through assets, so the shares moved can differ from those asked for.
abstract contract FTokenActions is FTokenCore {
    uint256 internal constant ALL = type(uint256).max;

    /// @notice Lends assets, for at least so many shares.
    function deposit(uint256 assets, address receiver, uint256 minAmountOut) public returns (uint256 shares) {
        return _atLeast(deposit(assets, receiver), minAmountOut);
    }

    /// @notice Lends assets.
    function deposit(uint256 assets, address receiver) public returns (uint256 shares) {
        return _depositAsset(assets == ALL ? IERC20(ASSET).balanceOf(msg.sender) : assets, receiver, false);
    }

    /// @notice Lends what the shares cost, up to a most.
    function mint(uint256 shares, address receiver, uint256 maxAssets) public returns (uint256 assets) {
        return _atMost(mint(shares, receiver), maxAssets);
    }

    /// @notice Lends what the shares cost.
    function mint(uint256 shares, address receiver) public returns (uint256 assets) {
        assets = shares == ALL ? IERC20(ASSET).balanceOf(msg.sender) : previewMint(shares);
        _depositAsset(assets, receiver, false);
    }

    /// @notice Takes assets back, for at most so many shares.
    function withdraw(uint256 assets, address receiver, address owner, uint256 maxSharesBurn) public returns (uint256 shares) {
        return _atMost(withdraw(assets, receiver, owner), maxSharesBurn);
    }

    /// @notice Takes assets back.
    function withdraw(uint256 assets, address receiver, address owner) public returns (uint256 shares) {
        return _withdrawAsset(assets == ALL ? _worth(ALL, owner) : assets, receiver, owner);
    }

    /// @notice Takes back what the shares are worth, which must be at least so much.
    function redeem(uint256 shares, address receiver, address owner, uint256 minAmountOut) public returns (uint256 assets) {
        return _atLeast(redeem(shares, receiver, owner), minAmountOut);
    }

    /// @notice Takes back what the shares are worth.
    function redeem(uint256 shares, address receiver, address owner) public returns (uint256 assets) {
        assets = _worth(shares, owner);
        _withdrawAsset(assets, receiver, owner);
    }

    /// @notice The token that is lent.
    function asset() public view returns (address) {
        return ASSET;
    }

    /// @notice The shares that assets are worth, rounded down.
    function convertToShares(uint256 assets) public view returns (uint256) {
        return assets * PRICE_ONE / _price();
    }

    /// @notice The assets that shares are worth, rounded down.
    function convertToAssets(uint256 shares) public view returns (uint256) {
        return shares * _price() / PRICE_ONE;
    }

    /// @notice The shares that a deposit mints.
    function previewDeposit(uint256 assets) public view returns (uint256) {
        return convertToShares(assets);
    }

    /// @notice The assets that a mint takes.
    function previewMint(uint256 shares) public view returns (uint256) {
        return Math.ceilDiv(shares * _price(), PRICE_ONE);
    }

    /// @notice The shares that a withdrawal burns.
    function previewWithdraw(uint256 assets) public view returns (uint256) {
        return Math.ceilDiv(assets * PRICE_ONE, _price());
    }

    /// @notice The assets that a redemption gives.
    function previewRedeem(uint256 shares) public view returns (uint256) {
        return convertToAssets(shares);
    }

    /// @notice The room left in the Liquidity layer's total.
    function maxDeposit(address) public view returns (uint256) {
        uint256 supplied = _rawTotal() * LiquidityReader.priceOf(LIQUIDITY, TOKEN, false) / PRICE_ONE;
        return Math.saturatingSub(uint128(type(int128).max), supplied);
    }

    /// @notice The same in shares.
    function maxMint(address receiver) public view returns (uint256) {
        return convertToShares(maxDeposit(receiver));
    }

    /// @notice The least of the owner's assets, the room above the withdrawal floor, and the Liquidity layer's cash.
    function maxWithdraw(address owner) public view returns (uint256) {
        return Math.min(_worth(ALL, owner), _available());
    }

    /// @notice The same in shares.
    function maxRedeem(address owner) public view returns (uint256) {
        return Math.min(balanceOf(owner), convertToShares(_available()));
    }

    /// @notice About the least deposit that changes the Liquidity layer's stored total and mints a share.
    function minDeposit() public view returns (uint256) {
        return Math.max(1 << Lossy.exponent(_rawTotal(), Lossy.AMOUNT_BITS), previewMint(1));
    }

    function _depositAsset(uint256 assets, address receiver, bool throughPermit2) internal virtual returns (uint256) {
        return _deposit(assets, receiver, throughPermit2);
    }

    function _withdrawAsset(uint256 assets, address receiver, address owner) internal virtual returns (uint256) {
        return _withdraw(assets, receiver, owner, receiver);
    }

    function _worth(uint256 shares, address owner) internal view returns (uint256) {
        return convertToAssets(shares == ALL ? balanceOf(owner) : shares);
    }

    function _atLeast(uint256 amount, uint256 least) internal pure returns (uint256) {
        LendingErrors.ensure(amount >= least, LendingErrors.BELOW_MINIMUM);
        return amount;
    }

    function _atMost(uint256 amount, uint256 most) internal pure returns (uint256) {
        LendingErrors.ensure(amount <= most, LendingErrors.ABOVE_MAXIMUM);
        return amount;
    }

    function _rawTotal() private view returns (uint256) {
        return Lossy.getAmount(Slots.read(LIQUIDITY, Slots.byAddress(LiquidityReader.TOTALS, TOKEN)), 0);
    }

    function _available() private view returns (uint256) {
        Account memory account = Limits.unpack(Slots.read(LIQUIDITY, LiquidityReader.accountSlot(address(this), TOKEN, false)), false);
        uint256 price = LiquidityReader.priceOf(LIQUIDITY, TOKEN, false);
        uint256 room = Math.saturatingSub(account.amount * price / PRICE_ONE, Limits.current(account) * price / PRICE_ONE);
        return Math.min(room, Funds.balanceOf(TOKEN, LIQUIDITY));
    }
}
