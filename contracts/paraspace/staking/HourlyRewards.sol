// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {APE_POOL, BAKC_POOL, BAYC_POOL, MAYC_POOL} from "./StakingTypes.sol";

/// @title Four pools that share out rewards by the whole hour
/// @notice A stake that is there when an hour is paid earns all of that hour.
abstract contract HourlyRewards is TextOwnable {
    using SafeCast for uint256;

    struct TimeRange {
        uint48 startTimestampHour;
        uint48 endTimestampHour;
        uint96 rewardsPerHour;
        uint96 capPerPosition;
    }

    struct PoolUI {
        uint256 poolId;
        uint256 stakedAmount;
        TimeRange currentTimeRange;
    }

    struct Stake {
        uint256 stakedAmount;
        int256 rewardsDebt;
    }

    struct RewardPool {
        uint256 paidUntil;
        uint256 staked;
        uint256 rewardsPerCoinWad;
        TimeRange[] ranges;
    }

    RewardPool[4] private _pools;

    error InvalidPoolId();
    error StartMustBeGreaterThanEnd();
    error StartNotWholeHour();
    error EndNotWholeHour();
    error StartMustEqualLastEnd();
    error DepositMoreThanOneAPE();
    error ExceededCapAmount();
    error ExceededStakedAmount();

    /// @notice Spreads rewards over whole hours that follow a pool's last range. Owner only.
    function addTimeRange(uint256 poolId, uint256 amount, uint256 start, uint256 end, uint256 cap) external onlyOwner {
        require(poolId <= BAKC_POOL, InvalidPoolId());
        require(start < end, StartMustBeGreaterThanEnd());
        require(start % 1 hours == 0, StartNotWholeHour());
        require(end % 1 hours == 0, EndNotWholeHour());
        TimeRange[] storage ranges = _pools[poolId].ranges;
        require(ranges.length == 0 || ranges[ranges.length - 1].endTimestampHour == start, StartMustEqualLastEnd());
        uint96 hourly = ((amount * 1 hours) / (end - start)).toUint96();
        ranges.push(TimeRange(start.toUint48(), end.toUint48(), hourly, cap.toUint96()));
    }

    /// @notice Each pool's stake and its range of today.
    function getPoolsUI()
        external
        view
        returns (PoolUI memory ape, PoolUI memory bayc, PoolUI memory mayc, PoolUI memory bakc)
    {
        return (_describe(APE_POOL), _describe(BAYC_POOL), _describe(MAYC_POOL), _describe(BAKC_POOL));
    }

    /// @notice Pays a pool the whole hours that have passed.
    function updatePool(uint256 poolId) public {
        RewardPool storage pool = _pools[poolId];
        if (block.timestamp <= pool.paidUntil + 1 hours) return;
        pool.rewardsPerCoinWad = _rewardsPerCoinWad(pool);
        pool.paidUntil = _lastWholeHour();
    }

    function _stake(uint256 poolId, Stake storage stake, uint256 amount) internal {
        updatePool(poolId);
        require(amount >= WAD, DepositMoreThanOneAPE());
        stake.stakedAmount += amount;
        require(poolId == APE_POOL || stake.stakedAmount <= _rangeOf(poolId).capPerPosition, ExceededCapAmount());
        _pools[poolId].staked += amount;
        stake.rewardsDebt += (amount * _pools[poolId].rewardsPerCoinWad).toInt256();
    }

    /// Gives the rewards that are due, which is all of them when nothing is left.
    function _unstake(uint256 poolId, Stake storage stake, uint256 amount) internal returns (uint256 rewards) {
        updatePool(poolId);
        require(amount <= stake.stakedAmount, ExceededStakedAmount());
        if (amount == stake.stakedAmount) rewards = _takeRewards(poolId, stake);
        stake.stakedAmount -= amount;
        _pools[poolId].staked -= amount;
        stake.rewardsDebt -= (amount * _pools[poolId].rewardsPerCoinWad).toInt256();
    }

    function _takeRewards(uint256 poolId, Stake storage stake) internal returns (uint256 rewards) {
        updatePool(poolId);
        rewards = _pending(poolId, stake);
        stake.rewardsDebt = (stake.stakedAmount * _pools[poolId].rewardsPerCoinWad).toInt256();
    }

    function _pending(uint256 poolId, Stake storage stake) internal view returns (uint256) {
        int256 earned = (stake.stakedAmount * _rewardsPerCoinWad(_pools[poolId])).toInt256();
        return SafeCast.toUint256(earned - stake.rewardsDebt) / WAD;
    }

    function _rewardsPerCoinWad(RewardPool storage pool) private view returns (uint256) {
        if (block.timestamp <= pool.paidUntil + 1 hours || pool.staked == 0) return pool.rewardsPerCoinWad;
        uint256 rewards;
        for (uint256 i = 0; i < pool.ranges.length; ++i) {
            TimeRange storage range = pool.ranges[i];
            uint256 from = Math.max(pool.paidUntil, range.startTimestampHour);
            uint256 to = Math.min(_lastWholeHour(), range.endTimestampHour);
            rewards += (Math.saturatingSub(to, from) * range.rewardsPerHour) / 1 hours;
        }
        return pool.rewardsPerCoinWad + (rewards * WAD) / pool.staked;
    }

    function _describe(uint256 poolId) private view returns (PoolUI memory) {
        TimeRange memory range = _rangeOf(poolId);
        require(block.timestamp <= range.endTimestampHour, "distribution ended");
        return PoolUI(poolId, _pools[poolId].staked, range);
    }

    /// The first range that has not ended, or else the last.
    function _rangeOf(uint256 poolId) private view returns (TimeRange memory range) {
        TimeRange[] storage ranges = _pools[poolId].ranges;
        for (uint256 i = 0; i < ranges.length && range.endTimestampHour < block.timestamp; ++i) range = ranges[i];
    }

    function _lastWholeHour() private view returns (uint256) {
        return block.timestamp - (block.timestamp % 1 hours);
    }
}
