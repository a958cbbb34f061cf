// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {CErc20} from "../markets/CErc20.sol";
import {MarketAssets} from "../markets/MarketAssets.sol";

/// @title Many reads of markets in one call
/// @notice Metadata and balances accrue first, so they are meant for simulated calls.
abstract contract MarketLens {
    struct CTokenMetadata {
        address cToken;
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
        uint256 cTokenDecimals;
        uint256 underlyingDecimals;
        uint256 compSupplySpeed;
        uint256 compBorrowSpeed;
        uint256 borrowCap;
    }

    struct CTokenBalances {
        address cToken;
        uint256 balanceOf;
        uint256 borrowBalanceCurrent;
        uint256 balanceOfUnderlying;
        uint256 tokenBalance;
        uint256 tokenAllowance;
    }

    struct CTokenUnderlyingPrice {
        address cToken;
        uint256 underlyingPrice;
    }

    struct AccountLimits {
        address[] markets;
        uint256 liquidity;
        uint256 shortfall;
    }

    /// @notice Accrues and describes markets.
    /// @param cTokens The markets.
    /// @return list One entry per market.
    function cTokenMetadataAll(CErc20[] calldata cTokens) external returns (CTokenMetadata[] memory list) {
        list = new CTokenMetadata[](cTokens.length);
        for (uint256 i = 0; i < list.length; ++i) list[i] = cTokenMetadata(cTokens[i]);
    }

    /// @notice Accrues markets and reads an account's standing in each.
    /// @param cTokens The markets.
    /// @param account The account.
    /// @return list One entry per market.
    function cTokenBalancesAll(CErc20[] calldata cTokens, address account) external returns (CTokenBalances[] memory list) {
        list = new CTokenBalances[](cTokens.length);
        for (uint256 i = 0; i < list.length; ++i) list[i] = cTokenBalances(cTokens[i], account);
    }

    /// @notice Reads the prices of markets' assets.
    /// @param cTokens The markets.
    /// @return list One entry per market.
    function cTokenUnderlyingPriceAll(
        CErc20[] calldata cTokens
    ) external view returns (CTokenUnderlyingPrice[] memory list) {
        list = new CTokenUnderlyingPrice[](cTokens.length);
        for (uint256 i = 0; i < list.length; ++i) list[i] = cTokenUnderlyingPrice(cTokens[i]);
    }

    /// @notice Reads an account's markets and liquidity. Reverts with no data if a price is missing.
    /// @param comptroller The Comptroller.
    /// @param account The account.
    /// @return limits The entered markets, and dollars scaled by 1e18.
    function getAccountLimits(
        Comptroller comptroller,
        address account
    ) external view returns (AccountLimits memory limits) {
        (uint256 code, uint256 liquidityUsd, uint256 shortfallUsd) = comptroller.getAccountLiquidity(account);
        require(code == 0);
        return AccountLimits(comptroller.getAssetsIn(account), liquidityUsd, shortfallUsd);
    }

    /// @notice Accrues and describes a market.
    /// @param cToken The market.
    /// @return metadata Its figures; the ether market has the zero address as its underlying.
    function cTokenMetadata(CErc20 cToken) public returns (CTokenMetadata memory metadata) {
        address market = address(cToken);
        metadata.cToken = market;
        metadata.exchangeRateCurrent = cToken.exchangeRateCurrent();
        metadata.supplyRatePerBlock = cToken.supplyRatePerBlock();
        metadata.borrowRatePerBlock = cToken.borrowRatePerBlock();
        metadata.reserveFactorMantissa = cToken.reserveFactorMantissa();
        metadata.totalBorrows = cToken.totalBorrows();
        metadata.totalReserves = cToken.totalReserves();
        metadata.totalSupply = cToken.totalSupply();
        metadata.totalCash = cToken.getCash();
        metadata.cTokenDecimals = cToken.decimals();

        Comptroller comptroller = _comptrollerOf(cToken);
        (metadata.isListed, metadata.collateralFactorMantissa, ) = comptroller.markets(market);
        metadata.compSupplySpeed = comptroller.compSupplySpeeds(market);
        metadata.compBorrowSpeed = comptroller.compBorrowSpeeds(market);
        metadata.borrowCap = comptroller.borrowCaps(market);

        if (MarketAssets.lendsEther(market)) {
            metadata.underlyingDecimals = 18;
        } else {
            metadata.underlyingAssetAddress = cToken.underlying();
            metadata.underlyingDecimals = IERC20Metadata(metadata.underlyingAssetAddress).decimals();
        }
    }

    /// @notice Accrues a market and reads an account's standing in it.
    /// @param cToken The market.
    /// @param account The account.
    /// @return balances Its shares, debt, supplied assets, wallet and allowance; for ether the last two are equal.
    function cTokenBalances(CErc20 cToken, address account) public returns (CTokenBalances memory balances) {
        balances.cToken = address(cToken);
        balances.balanceOf = cToken.balanceOf(account);
        balances.borrowBalanceCurrent = cToken.borrowBalanceCurrent(account);
        balances.balanceOfUnderlying = cToken.balanceOfUnderlying(account);

        if (MarketAssets.lendsEther(address(cToken))) {
            balances.tokenBalance = balances.tokenAllowance = account.balance;
        } else {
            IERC20Metadata token = IERC20Metadata(cToken.underlying());
            balances.tokenBalance = token.balanceOf(account);
            balances.tokenAllowance = token.allowance(account, address(cToken));
        }
    }

    /// @notice Reads the price of a market's asset.
    /// @param cToken The market.
    /// @return price Dollars per token, scaled by 10^(36 - decimals).
    function cTokenUnderlyingPrice(CErc20 cToken) public view returns (CTokenUnderlyingPrice memory price) {
        address market = address(cToken);
        return CTokenUnderlyingPrice(market, _comptrollerOf(cToken).oracle().getUnderlyingPrice(market));
    }

    function _comptrollerOf(CErc20 cToken) private view returns (Comptroller) {
        return Comptroller(address(cToken.comptroller()));
    }
}
