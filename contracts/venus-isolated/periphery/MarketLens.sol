// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {Action} from "../comptroller/ComptrollerMarkets.sol";
import {VToken} from "../markets/VToken.sol";

/// @title Reads markets
/// @notice A part of the PoolLens.
abstract contract MarketLens {
    struct VTokenMetadata {
        address vToken;
        uint256 exchangeRateCurrent;
        uint256 supplyRatePerBlockOrTimestamp;
        uint256 borrowRatePerBlockOrTimestamp;
        uint256 reserveFactorMantissa;
        uint256 supplyCaps;
        uint256 borrowCaps;
        uint256 totalBorrows;
        uint256 totalReserves;
        uint256 totalSupply;
        uint256 totalCash;
        bool isListed;
        uint256 collateralFactorMantissa;
        address underlyingAssetAddress;
        uint256 vTokenDecimals;
        uint256 underlyingDecimals;
        uint256 pausedActions;
    }

    struct VTokenBalances {
        address vToken;
        uint256 balanceOf;
        uint256 borrowBalanceCurrent;
        uint256 balanceOfUnderlying;
        uint256 tokenBalance;
        uint256 tokenAllowance;
    }

    struct VTokenUnderlyingPrice {
        address vToken;
        uint256 underlyingPrice;
    }

    /// @notice An account's balances in several markets. It accrues them.
    function vTokenBalancesAll(VToken[] calldata vTokens, address account) external returns (VTokenBalances[] memory all) {
        all = new VTokenBalances[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = vTokenBalances(vTokens[i], account);
    }

    /// @notice The prices of several markets' assets.
    function vTokenUnderlyingPriceAll(VToken[] calldata vTokens) external view returns (VTokenUnderlyingPrice[] memory all) {
        all = new VTokenUnderlyingPrice[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = vTokenUnderlyingPrice(vTokens[i]);
    }

    /// @notice An account's balances in a market. It accrues the market.
    function vTokenBalances(VToken vToken, address account) public returns (VTokenBalances memory held) {
        IERC20 asset = IERC20(vToken.underlying());
        (held.vToken, held.balanceOf) = (address(vToken), vToken.balanceOf(account));
        held.borrowBalanceCurrent = vToken.borrowBalanceCurrent(account);
        held.balanceOfUnderlying = vToken.balanceOfUnderlying(account);
        (held.tokenBalance, held.tokenAllowance) = (asset.balanceOf(account), asset.allowance(account, address(vToken)));
    }

    /// @notice The price of a market's asset.
    function vTokenUnderlyingPrice(VToken vToken) public view returns (VTokenUnderlyingPrice memory) {
        return VTokenUnderlyingPrice(address(vToken), vToken.comptroller().oracle().getUnderlyingPrice(address(vToken)));
    }

    /// @notice Several markets' figures.
    function vTokenMetadataAll(VToken[] memory vTokens) public view returns (VTokenMetadata[] memory all) {
        all = new VTokenMetadata[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = vTokenMetadata(vTokens[i]);
    }

    /// @notice A market's figures, as stored. Bit i of `pausedActions` stands for action i.
    function vTokenMetadata(VToken vToken) public view returns (VTokenMetadata memory data) {
        Comptroller pool = vToken.comptroller();
        (data.vToken, data.underlyingAssetAddress) = (address(vToken), vToken.underlying());
        (data.exchangeRateCurrent, data.reserveFactorMantissa) = (vToken.exchangeRateStored(), vToken.reserveFactorMantissa());
        (data.supplyRatePerBlockOrTimestamp, data.borrowRatePerBlockOrTimestamp) = (vToken.supplyRatePerBlock(), vToken.borrowRatePerBlock());
        (data.supplyCaps, data.borrowCaps) = (pool.supplyCaps(data.vToken), pool.borrowCaps(data.vToken));
        (data.totalBorrows, data.totalReserves) = (vToken.totalBorrows(), vToken.totalReserves());
        (data.totalSupply, data.totalCash) = (vToken.totalSupply(), vToken.getCash());
        (data.isListed, data.collateralFactorMantissa, ) = pool.markets(data.vToken);
        (data.vTokenDecimals, data.underlyingDecimals) = (vToken.decimals(), IERC20Metadata(data.underlyingAssetAddress).decimals());
        for (uint256 i = 0; i <= uint256(type(Action).max); ++i) {
            if (pool.actionPaused(data.vToken, Action(i))) data.pausedActions |= 1 << i;
        }
    }
}
