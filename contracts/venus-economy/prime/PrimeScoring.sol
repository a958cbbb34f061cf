// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {IMarket, IStakingVault} from "../Peers.sol";
import {Scores} from "./Scores.sol";

/// @title How Prime scores a position
/// @notice The stake bounds, in dollars, how much supply and debt count. The score itself is of token amounts.
abstract contract PrimeScoring is AccessControlled {
    using WadMath for uint256;

    struct Market {
        uint256 supplyMultiplier;
        uint256 borrowMultiplier;
        uint256 rewardIndex;
        uint256 sumOfMembersScore;
        bool exists;
    }

    struct APRInfo {
        uint256 supplyAPR;
        uint256 borrowAPR;
        uint256 totalScore;
        uint256 userScore;
        uint256 xvsBalanceForScore;
        uint256 capital;
        uint256 cappedSupply;
        uint256 cappedBorrow;
        uint256 supplyCapUSD;
        uint256 borrowCapUSD;
    }

    /// @notice The token in which the native market's yield is paid, or zero.
    address public immutable WRAPPED_NATIVE_TOKEN;
    /// @notice The market of the chain's own coin, or zero.
    address public immutable NATIVE_MARKET;
    /// @notice The most XVS that counts.
    uint256 public immutable MAXIMUM_XVS_CAP;

    /// @notice Where XVS is staked.
    IStakingVault public xvsVault;
    /// @notice The reward token of the vault's pool that counts.
    address public xvsVaultRewardToken;
    /// @notice That pool's number.
    uint256 public xvsVaultPoolId;
    /// @notice Prices XVS and the markets.
    IResilientOracle public oracle;
    /// @notice The numerator of the stake's exponent.
    uint128 public alphaNumerator;
    /// @notice Its denominator.
    uint128 public alphaDenominator;
    /// @notice The markets with boosted yield.
    mapping(address vToken => Market) public markets;

    constructor(address wrappedNativeToken, address nativeMarket, uint256 maximumXvs) {
        (WRAPPED_NATIVE_TOKEN, NATIVE_MARKET, MAXIMUM_XVS_CAP) = (wrappedNativeToken, nativeMarket, maximumXvs);
    }

    /// @notice The older name of `WRAPPED_NATIVE_TOKEN`.
    function WBNB() external view returns (address) { // solhint-disable-line func-name-mixedcase
        return WRAPPED_NATIVE_TOKEN;
    }

    /// @notice The older name of `NATIVE_MARKET`.
    function VBNB() external view returns (address) { // solhint-disable-line func-name-mixedcase
        return NATIVE_MARKET;
    }

    function _currentScore(address market, address user) internal returns (uint256) {
        oracle.updateAssetPrice(xvsVault.xvsAddress());
        oracle.updatePrice(market);
        (uint256 supplied, uint256 borrowed) = _position(market, user);
        return _score(market, _qualify(market, supplied, borrowed, _stakeOf(user)));
    }

    function _stakeOf(address user) internal view returns (uint256) {
        (uint256 amount, , uint256 leaving) = xvsVault.getUserInfo(xvsVaultRewardToken, xvsVaultPoolId, user);
        return amount - leaving;
    }

    function _position(address market, address user) internal view returns (uint256 supplied, uint256 borrowed) {
        borrowed = IMarket(market).borrowBalanceStored(user);
        supplied = IMarket(market).exchangeRateStored().mulWadDown(IMarket(market).balanceOf(user));
    }

    /// Fills in all but the scores and the rates.
    function _qualify(address market, uint256 supplied, uint256 borrowed, uint256 stake) internal view returns (APRInfo memory info) {
        info.xvsBalanceForScore = Math.min(stake, MAXIMUM_XVS_CAP);
        uint256 price = oracle.getPrice(xvsVault.xvsAddress());
        info.supplyCapUSD = price.mulWadDown(info.xvsBalanceForScore.mulWadDown(markets[market].supplyMultiplier));
        info.borrowCapUSD = price.mulWadDown(info.xvsBalanceForScore.mulWadDown(markets[market].borrowMultiplier));
        price = oracle.getUnderlyingPrice(market);
        info.cappedSupply = _capDown(supplied, price, info.supplyCapUSD);
        info.cappedBorrow = _capDown(borrowed, price, info.borrowCapUSD);
        info.capital = info.cappedSupply + info.cappedBorrow;
    }

    /// Leaves the capital with 18 decimals.
    function _score(address market, APRInfo memory info) internal view returns (uint256) {
        info.capital *= 10 ** (18 - IERC20Metadata(_assetOf(market)).decimals());
        return Scores.scoreDown(info.xvsBalanceForScore, info.capital, alphaNumerator, alphaDenominator);
    }

    function _assetOf(address market) internal view returns (address) {
        return market == NATIVE_MARKET ? WRAPPED_NATIVE_TOKEN : IMarket(market).underlying();
    }

    function _capDown(uint256 assets, uint256 price, uint256 capUsd) private pure returns (uint256) {
        uint256 usd = price.mulWadDown(assets);
        if (usd < capUsd) return assets;
        return usd == 0 ? 0 : (assets * capUsd) / usd;
    }
}
