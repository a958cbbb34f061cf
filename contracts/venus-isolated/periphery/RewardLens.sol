// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {RewardIndexes} from "../../common/rewards/RewardIndexes.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VToken} from "../markets/VToken.sol";
import {Stream, Streams} from "../rewards/Streams.sol";
import {RewardsDistributor} from "../rewards/RewardsDistributor.sol";

/// @title Reads rewards that are not yet booked
/// @notice A part of the PoolLens.
abstract contract RewardLens is PeriodClock {
    using WadMath for uint256;

    struct PendingReward {
        address vTokenAddress;
        uint256 amount;
    }

    struct RewardSummary {
        address distributorAddress;
        address rewardTokenAddress;
        uint256 totalRewards;
        PendingReward[] pendingRewards;
    }

    /// @notice For each distributor, what is booked for an account, and what each market would add.
    function getPendingRewards(address account, Comptroller comptroller) external view returns (RewardSummary[] memory summaries) {
        (VToken[] memory markets, RewardsDistributor[] memory distributors) = (comptroller.getAllMarkets(), comptroller.getRewardDistributors());
        summaries = new RewardSummary[](distributors.length);
        for (uint256 i = 0; i < distributors.length; ++i) {
            RewardsDistributor each = distributors[i];
            PendingReward[] memory pending = new PendingReward[](markets.length);
            for (uint256 j = 0; j < markets.length; ++j) {
                pending[j].vTokenAddress = address(markets[j]);
                pending[j].amount = _asBorrower(each, markets[j], account);
                pending[j].amount += _asSupplier(each, markets[j], account);
            }
            summaries[i] = RewardSummary(address(each), each.rewardToken(), each.rewardTokenAccrued(account), pending);
        }
    }

    function _asSupplier(RewardsDistributor distributor, VToken market, address account) private view returns (uint256) {
        Stream memory stream;
        if (isTimeBased) (stream.index, stream.period, stream.lastPeriod) = distributor.rewardTokenSupplyStateTimeBased(address(market));
        else (stream.index, stream.period, stream.lastPeriod) = distributor.rewardTokenSupplyState(address(market));
        stream.speed = distributor.rewardTokenSupplySpeeds(address(market));
        (uint256 index, ) = Streams.projected(stream, getBlockNumberOrTimestamp(), market.totalSupply());
        return RewardIndexes.earnedDown(index, distributor.rewardTokenSupplierIndex(address(market), account), market.balanceOf(account));
    }

    function _asBorrower(RewardsDistributor distributor, VToken market, address account) private view returns (uint256) {
        Stream memory stream;
        if (isTimeBased) (stream.index, stream.period, stream.lastPeriod) = distributor.rewardTokenBorrowStateTimeBased(address(market));
        else (stream.index, stream.period, stream.lastPeriod) = distributor.rewardTokenBorrowState(address(market));
        stream.speed = distributor.rewardTokenBorrowSpeeds(address(market));
        (uint256 index, ) = Streams.projected(stream, getBlockNumberOrTimestamp(), market.totalBorrows().divWadDown(market.borrowIndex()));
        uint256 weight = market.borrowBalanceStored(account).divWadDown(market.borrowIndex());
        return RewardIndexes.earnedDown(index, distributor.rewardTokenBorrowerIndex(address(market), account), weight);
    }
}
