// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RateCurves} from "../../common/rates/RateCurves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IAccessControlManager} from "../../venus/access/IAccessControlManager.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {InterestRateModel} from "./InterestRateModel.sol";

/// @title A rate that steepens at a kink
/// @notice For an isolated pool. Unlike in Compound's model of this name, the multiplier is a plain slope.
contract JumpRateModelV2 is InterestRateModel {
    /// @notice Guards the setter.
    IAccessControlManager public immutable accessControlManager;

    /// @notice The rate when nothing is borrowed.
    uint256 public baseRatePerBlock;
    /// @notice The slope up to the kink.
    uint256 public multiplierPerBlock;
    /// @notice The slope past the kink.
    uint256 public jumpMultiplierPerBlock;
    /// @notice The utilisation at which the slope changes.
    uint256 public kink;

    /// @notice The curve was set.
    event NewInterestParams(
        uint256 baseRatePerBlockOrTimestamp,
        uint256 multiplierPerBlockOrTimestamp,
        uint256 jumpMultiplierPerBlockOrTimestamp,
        uint256 kink
    );

    /// @notice Creates the model from yearly figures.
    constructor(uint256 base, uint256 slope, uint256 jumpSlope, uint256 kink_, address manager, bool timeBased, uint256 blocksPerYear)
        PeriodClock(timeBased, blocksPerYear)
    {
        require(manager != address(0), "invalid ACM address");
        accessControlManager = IAccessControlManager(manager);
        _setCurve(base, slope, jumpSlope, kink_);
    }

    /// @notice Changes the curve, from yearly figures. Guarded.
    function updateJumpRateModel(uint256 base, uint256 slope, uint256 jumpSlope, uint256 kink_) external {
        Checks.allowed(accessControlManager, "updateJumpRateModel(uint256,uint256,uint256,uint256)");
        _setCurve(base, slope, jumpSlope, kink_);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return RateCurves.kinkedDown(utilizationWad, baseRatePerBlock, multiplierPerBlock, kink, jumpMultiplierPerBlock);
    }

    function _setCurve(uint256 base, uint256 slope, uint256 jumpSlope, uint256 kink_) private {
        baseRatePerBlock = base / blocksOrSecondsPerYear;
        multiplierPerBlock = slope / blocksOrSecondsPerYear;
        jumpMultiplierPerBlock = jumpSlope / blocksOrSecondsPerYear;
        kink = kink_;
        emit NewInterestParams(baseRatePerBlock, multiplierPerBlock, jumpMultiplierPerBlock, kink_);
    }
}
