// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {ICToken} from "../markets/ICToken.sol";
import {IPriceOracle} from "../oracle/IPriceOracle.sol";
import {ComptrollerCode as Code} from "./ComptrollerCode.sol";
import {FailedCheck} from "./FailedCheck.sol";
import {UnitrollerSlots} from "./UnitrollerSlots.sol";

/// @title Which markets back an account, and what they are worth
/// @notice Liquidity counts entered markets only, at their stored figures: nothing here accrues interest.
abstract contract ComptrollerMarkets is UnitrollerSlots {
    using WadMath for uint256;

    struct Market {
        bool isListed;
        uint256 collateralFactorMantissa;
        bool isComped;
    }

    /// A withdrawal or loan that has not happened yet.
    struct Change {
        address market;
        uint256 redeemedShares;
        uint256 borrowedAssets;
    }

    /// @notice The source of prices.
    IPriceOracle public oracle;

    /// @notice A market's listing and collateral factor. `isComped` is never set.
    mapping(address cToken => Market market) public markets;

    /// @notice The listed markets, by position.
    address[] public allMarkets;

    /// @notice The markets that an account has entered, by position.
    mapping(address account => address[] cTokens) public accountAssets;

    /// @notice Whether an account has entered a market.
    mapping(address account => mapping(address cToken => bool isMember)) public checkMembership;

    /// @notice An account entered a market.
    /// @param cToken The market.
    /// @param account The account.
    event MarketEntered(address cToken, address account);

    /// @notice An account left a market.
    /// @param cToken The market.
    /// @param account The account.
    event MarketExited(address cToken, address account);

    /// @notice Makes the caller's shares in these markets count as collateral. Entering twice does nothing.
    /// @param cTokens The markets.
    /// @return errorCodes For each market 0, or 9 if it is not listed.
    function enterMarkets(address[] calldata cTokens) external returns (uint256[] memory errorCodes) {
        errorCodes = new uint256[](cTokens.length);
        for (uint256 i = 0; i < cTokens.length; ++i) {
            if (!markets[cTokens[i]].isListed) errorCodes[i] = Code.MARKET_NOT_LISTED;
            else if (!checkMembership[msg.sender][cTokens[i]]) _enter(cTokens[i], msg.sender);
        }
    }

    /// @notice Stops the caller's shares in a market from counting as collateral.
    /// @param cTokenAddress The market.
    /// @return errorCode 0; 12 with a debt in that market, 14 if the other debts need the shares.
    function exitMarket(address cTokenAddress) external returns (uint256 errorCode) {
        (uint256 code, uint256 shares, uint256 debtAssets, ) = ICToken(cTokenAddress).getAccountSnapshot(msg.sender);
        require(code == Code.NO_ERROR, "exitMarket: getAccountSnapshot failed");
        if (debtAssets != 0) return _fail(Code.NONZERO_BORROW_BALANCE, FailedCheck.EXIT_MARKET_DEBT);

        code = _judgeRedeem(cTokenAddress, msg.sender, shares);
        if (code != Code.NO_ERROR) {
            emit Failure(Code.REJECTION, FailedCheck.EXIT_MARKET_LIQUIDITY, code);
            return Code.REJECTION;
        }

        if (checkMembership[msg.sender][cTokenAddress]) _leave(cTokenAddress, msg.sender);
        return Code.NO_ERROR;
    }

    /// @notice Lists the markets.
    /// @return cTokens The markets, in the order of listing.
    function getAllMarkets() external view returns (address[] memory cTokens) {
        return allMarkets;
    }

    /// @notice Lists the markets that an account has entered.
    /// @param account The account.
    /// @return cTokens The markets. Leaving one moves the last into its place.
    function getAssetsIn(address account) external view returns (address[] memory cTokens) {
        return accountAssets[account];
    }

    /// @notice Weighs an account's collateral against its debts.
    /// @param account The account.
    /// @return errorCode 0, or 13 when an entered market has no price.
    /// @return liquidity The dollars that it can still borrow, scaled by 1e18.
    /// @return shortfall The dollars by which it can be liquidated, scaled by 1e18.
    function getAccountLiquidity(
        address account
    ) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _liquidity(account, Change(address(0), 0, 0));
    }

    /// @notice Weighs an account as it would be after a withdrawal and a loan in one entered market.
    /// @param account The account.
    /// @param cTokenModify The market.
    /// @param redeemTokens The shares to redeem.
    /// @param borrowAmount The assets to borrow.
    /// @return errorCode 0, or 13 when an entered market has no price.
    /// @return liquidity The dollars that it could still borrow, scaled by 1e18.
    /// @return shortfall The dollars that it would lack, scaled by 1e18.
    function getHypotheticalAccountLiquidity(
        address account,
        address cTokenModify,
        uint256 redeemTokens,
        uint256 borrowAmount
    ) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _liquidity(account, Change(cTokenModify, redeemTokens, borrowAmount));
    }

    function _enter(address market, address account) internal {
        checkMembership[account][market] = true;
        accountAssets[account].push(market);
        emit MarketEntered(market, account);
    }

    function _judgeRedeem(address market, address account, uint256 shares) internal view returns (uint256) {
        if (!markets[market].isListed) return Code.MARKET_NOT_LISTED;
        if (!checkMembership[account][market]) return Code.NO_ERROR;
        return _judgeChange(account, Change(market, shares, 0));
    }

    function _judgeChange(address account, Change memory change) internal view returns (uint256) {
        (uint256 code, , uint256 shortfallUsd) = _liquidity(account, change);
        return shortfallUsd == 0 ? code : Code.INSUFFICIENT_LIQUIDITY;
    }

    function _liquidity(
        address account,
        Change memory change
    ) internal view returns (uint256 code, uint256 liquidityUsd, uint256 shortfallUsd) {
        uint256 collateralUsd;
        uint256 owedUsd;
        address[] storage entered = accountAssets[account];
        for (uint256 i = 0; i < entered.length; ++i) {
            (uint256 marketCode, uint256 backsUsd, uint256 owesUsd) = _weigh(entered[i], account, change);
            if (marketCode != Code.NO_ERROR) return (marketCode, 0, 0);
            collateralUsd += backsUsd;
            owedUsd += owesUsd;
        }
        if (collateralUsd > owedUsd) return (Code.NO_ERROR, collateralUsd - owedUsd, 0);
        return (Code.NO_ERROR, 0, owedUsd - collateralUsd);
    }

    function _price(address market) internal view returns (uint256) {
        return oracle.getUnderlyingPrice(market);
    }

    function _leave(address market, address account) private {
        address[] storage entered = accountAssets[account];
        uint256 position = 0;
        while (entered[position] != market) ++position;
        entered[position] = entered[entered.length - 1];
        entered.pop();

        checkMembership[account][market] = false;
        emit MarketExited(market, account);
    }

    function _weigh(
        address market,
        address account,
        Change memory change
    ) private view returns (uint256, uint256 collateralUsd, uint256 owedUsd) {
        (uint256 code, uint256 shares, uint256 debtAssets, uint256 rateWad) = ICToken(market).getAccountSnapshot(account);
        if (code != Code.NO_ERROR) return (Code.SNAPSHOT_ERROR, 0, 0);
        uint256 priceWad = _price(market);
        if (priceWad == 0) return (Code.PRICE_ERROR, 0, 0);

        uint256 usdPerShareWad = _borrowingPowerPerShare(market, rateWad, priceWad);
        collateralUsd = usdPerShareWad.mulWadDown(shares);
        owedUsd = priceWad.mulWadDown(debtAssets);
        if (market == change.market) {
            owedUsd += usdPerShareWad.mulWadDown(change.redeemedShares);
            owedUsd += priceWad.mulWadDown(change.borrowedAssets);
        }
        return (Code.NO_ERROR, collateralUsd, owedUsd);
    }

    function _borrowingPowerPerShare(address market, uint256 rateWad, uint256 priceWad) private view returns (uint256) {
        return markets[market].collateralFactorMantissa.mulWadDown(rateWad).mulWadDown(priceWad);
    }
}
