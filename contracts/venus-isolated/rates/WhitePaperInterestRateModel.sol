// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RateCurves} from "../../common/rates/RateCurves.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {InterestRateModel} from "./InterestRateModel.sol";

/// @title A straight rate
/// @notice For an isolated pool.
contract WhitePaperInterestRateModel is InterestRateModel {
    /// @notice The rate when nothing is borrowed.
    uint256 public immutable baseRatePerBlock;
    /// @notice The slope over utilisation.
    uint256 public immutable multiplierPerBlock;

    /// @notice The model was created.
    event NewInterestParams(uint256 baseRatePerBlockOrTimestamp, uint256 multiplierPerBlockOrTimestamp);

    /// @notice Creates the model from yearly figures.
    constructor(uint256 baseRatePerYear, uint256 multiplierPerYear, bool timeBased, uint256 blocksPerYear) PeriodClock(timeBased, blocksPerYear) {
        baseRatePerBlock = baseRatePerYear / blocksOrSecondsPerYear;
        multiplierPerBlock = multiplierPerYear / blocksOrSecondsPerYear;
        emit NewInterestParams(baseRatePerBlock, multiplierPerBlock);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return RateCurves.linearDown(utilizationWad, baseRatePerBlock, multiplierPerBlock);
    }
}
