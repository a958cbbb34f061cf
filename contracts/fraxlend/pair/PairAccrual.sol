// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPriceFeed} from "../../common/feeds/IPriceFeed.sol";
import {TextERC20} from "../../common/legacy/TextERC20.sol";
import {RATE_ONE, RATIO_ONE, VaultAccount} from "./PairMath.sol";
import {PairSetup} from "./PairSetup.sol";

/// @title A pair's totals, its interest and its exchange rate
/// @notice Each is brought up to date at most once in a second. No view does that.
abstract contract PairAccrual is PairSetup, TextERC20 {
    struct RateInfo {
        uint64 lastBlock;
        uint64 feeToProtocolRate;
        uint64 lastTimestamp;
        uint64 ratePerSec;
    }

    struct ExchangeRateInfo {
        uint32 lastTimestamp;
        uint224 exchangeRate;
    }

    // 0.5% a year.
    uint64 internal constant DEFAULT_RATE = 158_247_046;

    /// @notice What lenders own, lent out or not, and their shares.
    VaultAccount public totalAsset;

    /// @notice What borrowers owe, and their shares.
    VaultAccount public totalBorrow;

    /// @notice The last accrual, the protocol's part of the interest, and the rate.
    RateInfo public currentRateInfo;

    /// @notice The collateral that buys 1e18 units of the asset, and when that was read.
    ExchangeRateInfo public exchangeRateInfo;

    /// @notice The rate calculator's settings.
    bytes public rateInitCallData;

    /// @notice Interest was added to the debt.
    event AddInterest(uint256 _interestEarned, uint256 _rate, uint256 _deltaTime, uint256 _feesAmount, uint256 _feesShare);

    /// @notice The rate was worked out anew.
    event UpdateRate(uint256 _ratePerSec, uint256 _deltaTime, uint256 _utilizationRate, uint256 _newRatePerSec);

    /// @notice The feeds were read.
    event UpdateExchangeRate(uint256 _rate);

    error InsufficientAssetsInContract(uint256 _assets, uint256 _request);
    error OracleLTEZero(address _oracle);
    error PriceTooLarge();

    /// @notice Accrues interest. The new rate applies to all the time since the last accrual.
    function addInterest()
        external
        nonReentrant
        returns (uint256 _interestEarned, uint256 _feesAmount, uint256 _feesShare, uint64 _newRate)
    {
        return _accrue();
    }

    /// @notice Reads the feeds.
    function updateExchangeRate() external nonReentrant returns (uint256 _exchangeRate) {
        return _freshExchangeRate();
    }

    function _accrue() internal returns (uint256 interest, uint256 fee, uint256 feeShares, uint64 rate) {
        RateInfo memory last = currentRateInfo;
        uint256 elapsed = block.timestamp - last.lastTimestamp;
        if (elapsed == 0) return (0, 0, 0, last.ratePerSec);

        (currentRateInfo.lastBlock, currentRateInfo.lastTimestamp) = (uint64(block.number), uint64(block.timestamp));
        if (paused) return (0, 0, 0, 0);
        if (totalBorrow.shares == 0) {
            currentRateInfo.ratePerSec = DEFAULT_RATE;
            return (0, 0, 0, 0);
        }

        rate = currentRateInfo.ratePerSec = _nextRate(last, elapsed);
        interest = (elapsed * totalBorrow.amount * rate) / RATE_ONE;
        if (interest + totalBorrow.amount > type(uint128).max || interest + totalAsset.amount > type(uint128).max) {
            return (interest, 0, 0, rate);
        }

        totalBorrow.amount += uint128(interest);
        totalAsset.amount += uint128(interest);
        if (last.feeToProtocolRate > 0) {
            fee = (interest * last.feeToProtocolRate) / RATIO_ONE;
            feeShares = (fee * totalAsset.shares) / (totalAsset.amount - fee);
            totalAsset.shares += uint128(feeShares);
            _issue(address(this), feeShares);
        }
        emit AddInterest(interest, rate, elapsed, fee, feeShares);
    }

    function _freshExchangeRate() internal returns (uint256 rate) {
        if (exchangeRateInfo.lastTimestamp == block.timestamp) return exchangeRateInfo.exchangeRate;

        uint256 product = RATE_ONE * RATE_ONE * _answerOf(oracleMultiply);
        rate = product / _answerOf(oracleDivide) / oracleNormalization;
        require(rate <= type(uint224).max, PriceTooLarge());
        exchangeRateInfo = ExchangeRateInfo(uint32(block.timestamp), uint224(rate));
        emit UpdateExchangeRate(rate);
    }

    /// Donations do not count, since the token's balance is never read.
    function _requireAvailable(uint256 amount) internal view {
        uint256 available = totalAsset.amount - totalBorrow.amount;
        require(available >= amount, InsufficientAssetsInContract(available, amount));
    }

    function _nextRate(RateInfo memory last, uint256 elapsed) private returns (uint64 rate) {
        uint256 utilization = (RATIO_ONE * totalBorrow.amount) / totalAsset.amount;
        bytes memory inputs = abi.encode(last.ratePerSec, elapsed, utilization, block.number - last.lastBlock);
        rate = _isPastMaturity() ? uint64(penaltyRate) : rateContract.getNewRate(inputs, rateInitCallData);
        emit UpdateRate(last.ratePerSec, elapsed, utilization, rate);
    }

    function _answerOf(address feed) private view returns (uint256) {
        if (feed == address(0)) return 1;
        (, int256 answer, , , ) = IPriceFeed(feed).latestRoundData();
        require(answer > 0, OracleLTEZero(feed));
        return uint256(answer);
    }
}
