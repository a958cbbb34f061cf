// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RateCurves} from "../../common/rates/RateCurves.sol";
import {SlopedRateModel} from "./SlopedRateModel.sol";

/// @title A rate that steepens at a kink
/// @notice For the core pool.
contract JumpRateModel is SlopedRateModel {
    /// @notice The slope past the kink.
    uint256 public immutable jumpMultiplierPerBlock;
    /// @notice The utilisation at which the slope changes.
    uint256 public immutable kink;

    /// @notice The model was created.
    event NewInterestParams(uint256 baseRatePerBlock, uint256 multiplierPerBlock, uint256 jumpMultiplierPerBlock, uint256 kink);

    /// @notice Creates the model from yearly figures.
    constructor(uint256 baseRatePerYear, uint256 multiplierPerYear, uint256 jumpMultiplierPerYear, uint256 kink_, uint256 blocksPerYear_)
        SlopedRateModel(baseRatePerYear, multiplierPerYear, blocksPerYear_)
    {
        jumpMultiplierPerBlock = jumpMultiplierPerYear / blocksPerYear_;
        kink = kink_;
        emit NewInterestParams(baseRatePerBlock, multiplierPerBlock, jumpMultiplierPerBlock, kink_);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return RateCurves.kinkedDown(utilizationWad, baseRatePerBlock, multiplierPerBlock, kink, jumpMultiplierPerBlock);
    }
}
