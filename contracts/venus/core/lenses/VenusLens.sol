// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {Action, MarketTerms} from "../comptroller/ComptrollerTypes.sol";
import {VToken} from "../markets/VToken.sol";
import {PoolTermsLens} from "./PoolTermsLens.sol";
import {Underlyings} from "./Underlyings.sol";
import {XVSLens} from "./XVSLens.sol";

/// @title Reads markets and accounts in one call
/// @notice What is not a view accrues interest, and is meant to be simulated.
contract VenusLens is PoolTermsLens, XVSLens {
    struct VTokenMetadata {
        address vToken;
        uint256 exchangeRateCurrent;
        uint256 supplyRatePerBlock;
        uint256 borrowRatePerBlock;
        uint256 reserveFactorMantissa;
        uint256 totalBorrows;
        uint256 totalReserves;
        uint256 totalSupply;
        uint256 totalCash;
        bool isListed;
        uint256 collateralFactorMantissa;
        address underlyingAssetAddress;
        uint256 vTokenDecimals;
        uint256 underlyingDecimals;
        uint256 venusSupplySpeed;
        uint256 venusBorrowSpeed;
        uint256 dailySupplyXvs;
        uint256 dailyBorrowXvs;
        uint256 pausedActions;
        uint256 liquidationThresholdMantissa;
        uint256 liquidationIncentiveMantissa;
        bool isBorrowAllowed;
        uint96 poolId;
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

    struct AccountLimits {
        address[] markets;
        uint256 liquidity;
        uint256 shortfall;
    }

    /// @notice The number of the last action; `pausedActions` has a bit for each.
    uint256 public constant VTOKEN_ACTIONS = uint256(type(Action).max);

    /// @notice `vTokenMetadata` of each market.
    function vTokenMetadataAll(VToken[] calldata vTokens) external returns (VTokenMetadata[] memory all) {
        all = new VTokenMetadata[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = vTokenMetadata(vTokens[i]);
    }

    /// @notice `vTokenBalances` of each market.
    function vTokenBalancesAll(VToken[] calldata vTokens, address account) external returns (VTokenBalances[] memory all) {
        all = new VTokenBalances[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = vTokenBalances(vTokens[i], account);
    }

    /// @notice `vTokenUnderlyingPrice` of each market.
    function vTokenUnderlyingPriceAll(VToken[] calldata vTokens) external view returns (VTokenUnderlyingPrice[] memory all) {
        all = new VTokenUnderlyingPrice[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = vTokenUnderlyingPrice(vTokens[i]);
    }

    /// @notice An account's markets, and its distance from liquidation.
    function getAccountLimits(Comptroller comptroller, address account) external view returns (AccountLimits memory) {
        (uint256 code, uint256 liquidity, uint256 shortfall) = comptroller.getAccountLiquidity(account);
        require(code == 0, "account liquidity error");
        return AccountLimits(comptroller.getAssetsIn(account), liquidity, shortfall);
    }

    /// @notice A market's books, rates, rewards and terms in the core pool.
    function vTokenMetadata(VToken vToken) public returns (VTokenMetadata memory data) {
        (data.vToken, data.exchangeRateCurrent) = (address(vToken), vToken.exchangeRateCurrent());
        (data.supplyRatePerBlock, data.borrowRatePerBlock) = (vToken.supplyRatePerBlock(), vToken.borrowRatePerBlock());
        (data.reserveFactorMantissa, data.totalReserves) = (vToken.reserveFactorMantissa(), vToken.totalReserves());
        (data.totalBorrows, data.totalSupply, data.totalCash) = (vToken.totalBorrows(), vToken.totalSupply(), vToken.getCash());
        (data.vTokenDecimals, data.underlyingAssetAddress) = (vToken.decimals(), Underlyings.assetOf(vToken));
        data.underlyingDecimals = Underlyings.decimalsOf(data.underlyingAssetAddress);

        Comptroller comptroller = vToken.comptroller();
        MarketTerms memory terms = _termsOf(comptroller, 0, data.vToken);
        (data.isListed, data.isBorrowAllowed, data.collateralFactorMantissa) = (terms.isListed, terms.isBorrowAllowed, terms.collateralFactorMantissa);
        (data.liquidationThresholdMantissa, data.liquidationIncentiveMantissa) = (terms.liquidationThresholdMantissa, terms.liquidationIncentiveMantissa);
        (data.venusSupplySpeed, data.venusBorrowSpeed) = (comptroller.venusSupplySpeeds(data.vToken), comptroller.venusBorrowSpeeds(data.vToken));
        (data.dailySupplyXvs, data.dailyBorrowXvs) = (data.venusSupplySpeed * BLOCKS_PER_DAY, data.venusBorrowSpeed * BLOCKS_PER_DAY);
        for (uint256 action = 0; action <= VTOKEN_ACTIONS; ++action) {
            if (comptroller.actionPaused(data.vToken, Action(action))) data.pausedActions |= 1 << action;
        }
    }

    /// @notice An account's shares, debt and wallet. The chain's own coin is all allowed.
    function vTokenBalances(VToken vToken, address account) public returns (VTokenBalances memory data) {
        (data.vToken, data.balanceOf) = (address(vToken), vToken.balanceOf(account));
        (data.borrowBalanceCurrent, data.balanceOfUnderlying) = (vToken.borrowBalanceCurrent(account), vToken.balanceOfUnderlying(account));
        IERC20 token = IERC20(Underlyings.assetOf(vToken));
        (data.tokenBalance, data.tokenAllowance) = address(token) == address(0)
            ? (account.balance, account.balance)
            : (token.balanceOf(account), token.allowance(account, data.vToken));
    }

    /// @notice The spot price of a market's asset.
    function vTokenUnderlyingPrice(VToken vToken) public view returns (VTokenUnderlyingPrice memory) {
        return VTokenUnderlyingPrice(address(vToken), vToken.comptroller().oracle().getUnderlyingPrice(address(vToken)));
    }
}
