// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {PrimeLiquidityProvider} from "./PrimeLiquidityProvider.sol";
import {PrimeScoring} from "./PrimeScoring.sol";

/// @title Prime's boosted yield
/// @notice What the provider streams of a market's asset is shared by score. The pause stops only claims.
abstract contract PrimeYield is PrimeScoring, PeriodClock, TextPausable {
    using TokenMoves for address;
    using WadMath for uint256;

    struct Interest {
        uint256 accrued;
        uint256 score;
        uint256 rewardIndex;
    }

    struct PendingReward {
        address vToken;
        address rewardToken;
        uint256 amount;
    }

    uint256 private constant BPS = 10_000;

    /// @notice Where the yield comes from.
    PrimeLiquidityProvider public primeLiquidityProvider;
    /// @notice An account's score and booked yield in a market.
    mapping(address vToken => mapping(address user => Interest)) public interests;
    /// @notice What is shared already, and still at the provider.
    mapping(address asset => uint256) public unreleasedPLPIncome;

    address[] internal _allMarkets;

    /// @notice Yield was paid.
    event InterestClaimed(address indexed user, address indexed market, uint256 amount);

    error MarketNotSupported();

    /// @notice Pays the caller's yield in a market.
    function claimInterest(address vToken) external returns (uint256 amount) {
        return claimInterest(vToken, msg.sender);
    }

    /// @notice Accrues every market, and gives what an account could claim.
    function getPendingRewards(address user) external returns (PendingReward[] memory pendingRewards) {
        pendingRewards = new PendingReward[](_allMarkets.length);
        for (uint256 i = 0; i < pendingRewards.length; ++i) {
            address market = _allMarkets[i];
            pendingRewards[i] = PendingReward(market, _assetOf(market), getInterestAccrued(market, user) + interests[market][user].accrued);
        }
    }

    /// @notice The markets with boosted yield.
    function getAllMarkets() external view returns (address[] memory) {
        return _allMarkets;
    }

    /// @notice The older name of `blocksOrSecondsPerYear`.
    function BLOCKS_PER_YEAR() external view returns (uint256) { // solhint-disable-line func-name-mixedcase
        return blocksOrSecondsPerYear;
    }

    /// @notice An account's boost at its booked score, in basis points a year.
    function calculateAPR(address market, address user) external view returns (APRInfo memory aprInfo) {
        (uint256 supplied, uint256 borrowed) = _position(market, user);
        aprInfo = _qualify(market, supplied, borrowed, _stakeOf(user));
        (aprInfo.userScore, aprInfo.totalScore) = (interests[market][user].score, markets[market].sumOfMembersScore);
        _fillRates(aprInfo, market, supplied, borrowed);
    }

    /// @notice The boost that an account would have with this position and stake in place of its own.
    function estimateAPR(address market, address user, uint256 borrow, uint256 supply, uint256 xvsStaked) external view returns (APRInfo memory aprInfo) {
        aprInfo = _qualify(market, supply, borrow, xvsStaked);
        aprInfo.userScore = _score(market, aprInfo);
        aprInfo.totalScore = markets[market].sumOfMembersScore - interests[market][user].score + aprInfo.userScore;
        _fillRates(aprInfo, market, supply, borrow);
    }

    /// @notice Pays an account its yield in a market, drawing on the provider if need be.
    function claimInterest(address vToken, address user) public whenNotPaused returns (uint256 amount) {
        _bookYield(vToken, user);
        amount = interests[vToken][user].accrued;
        delete interests[vToken][user].accrued;
        address asset = _assetOf(vToken);
        if (amount > asset.held()) {
            delete unreleasedPLPIncome[asset];
            primeLiquidityProvider.releaseFunds(asset);
        }
        asset.push(user, amount);
        emit InterestClaimed(user, vToken, amount);
    }

    /// @notice Shares what the provider has accrued since the last time. While there are no scores it goes to nobody.
    function accrueInterest(address vToken) public {
        Market storage market = _supported(vToken);
        address asset = _assetOf(vToken);
        primeLiquidityProvider.accrueTokens(asset);
        uint256 income = primeLiquidityProvider.tokenAmountAccrued(asset) - unreleasedPLPIncome[asset];
        unreleasedPLPIncome[asset] += income;
        if (market.sumOfMembersScore != 0) market.rewardIndex += income.divWadDown(market.sumOfMembersScore);
    }

    /// @notice Accrues a market, and gives an account's yield that is not booked yet.
    function getInterestAccrued(address vToken, address user) public returns (uint256) {
        accrueInterest(vToken);
        Interest storage interest = interests[vToken][user];
        return (markets[vToken].rewardIndex - interest.rewardIndex).mulWadDown(interest.score);
    }

    /// @notice What a market's holders get in a year at the present speed.
    function incomeDistributionYearly(address vToken) public view returns (uint256 amount) {
        return blocksOrSecondsPerYear * primeLiquidityProvider.getEffectiveDistributionSpeed(_assetOf(vToken));
    }

    function _rescore(address market, address user) internal {
        _bookYield(market, user);
        _setScore(market, user, _currentScore(market, user));
    }

    function _bookYield(address market, address user) internal {
        uint256 earned = getInterestAccrued(market, user);
        Interest storage interest = interests[market][user];
        (interest.accrued, interest.rewardIndex) = (interest.accrued + earned, markets[market].rewardIndex);
    }

    function _setScore(address market, address user, uint256 score) internal {
        markets[market].sumOfMembersScore = markets[market].sumOfMembersScore - interests[market][user].score + score;
        interests[market][user].score = score;
    }

    function _supported(address vToken) internal view returns (Market storage market) {
        market = markets[vToken];
        require(market.exists, MarketNotSupported());
    }

    function _fillRates(APRInfo memory info, address market, uint256 supplied, uint256 borrowed) private view {
        if (info.totalScore == 0) return;
        uint256 yearly = (info.userScore * incomeDistributionYearly(market)) / info.totalScore;
        uint256 capped = info.cappedSupply + info.cappedBorrow;
        if (capped == 0) return;
        if (supplied != 0) info.supplyAPR = (((yearly * info.cappedSupply) / capped) * BPS) / supplied;
        if (borrowed != 0) info.borrowAPR = (((yearly * info.cappedBorrow) / capped) * BPS) / borrowed;
    }
}
