// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {YEAR} from "../base/Units.sol";
import {LendingErrors} from "./LendingErrors.sol";

/// @title An fToken's native rewards
/// @notice Spreads an amount over a time, as a yearly rate with 10^12 for 1%.
contract LendingRewardsRateModel {
    uint256 private constant MAX_RATE = 50e12;

    /// @notice The model that answers until this one is started, if any.
    LendingRewardsRateModel public immutable PREVIOUS_MODEL;
    uint256 private immutable DURATION;
    uint256 private immutable START_TVL;
    uint256 private immutable AMOUNT;
    address private immutable INITIATOR;
    uint256 private _start;

    /// @notice The rewards began.
    event LogRewardsStarted(uint256 startTime, uint256 endTime);

    /// @notice Creates the model. An fToken with less than startTvl of assets gets no rewards.
    constructor(uint256 duration, uint256 startTvl, uint256 rewardAmount, address initiator, LendingRewardsRateModel previousModel) {
        LendingErrors.ensure(duration > 0 && startTvl > 0 && rewardAmount > 0 && initiator != address(0), LendingErrors.REWARDS_BAD_ARGUMENT);
        (DURATION, START_TVL, AMOUNT, INITIATOR, PREVIOUS_MODEL) = (duration, startTvl, rewardAmount, initiator, previousModel);
    }

    /// @notice Starts the rewards now.
    function start() external {
        LendingErrors.ensure(msg.sender == INITIATOR, LendingErrors.NOT_INITIATOR);
        LendingErrors.ensure(_start == 0, LendingErrors.ALREADY_STARTED);
        _start = block.timestamp;
        emit LogRewardsStarted(_start, _start + DURATION);
    }

    /// @notice The settings. The times are 0 before the start.
    function getConfig()
        external
        view
        returns (uint256 duration, uint256 startTime, uint256 endTime, uint256 startTvl, uint256 maxRate, uint256 rewardAmount, address initiator)
    {
        return (DURATION, _start, _start == 0 ? 0 : _start + DURATION, START_TVL, MAX_RATE, AMOUNT, INITIATOR);
    }

    /// @notice The rate now for an fToken of this size.
    function getRate(uint256 totalAssets) external view returns (uint256 rate, bool ended, uint256 startTime) {
        if (_start == 0 && address(PREVIOUS_MODEL) != address(0)) (rate,, startTime) = PREVIOUS_MODEL.getRate(totalAssets);
        if (_start == 0) return (rate, false, startTime);
        ended = block.timestamp > _start + DURATION;
        if (!ended && totalAssets >= START_TVL) rate = Math.min(MAX_RATE, (AMOUNT * YEAR / DURATION) * 1e14 / totalAssets);
        return (rate, ended, _start);
    }
}
