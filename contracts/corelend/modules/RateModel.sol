// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {IRateModel} from "./IRateModel.sol";

/// @title A line over utilization that steepens at a kink
/// @notice It has no storage. Its rates are per year of 365 days, scaled by 1e18.
contract RateModel is IRateModel {
    using WadMath for uint256;

    /// @notice The rate when nothing is borrowed.
    uint256 public immutable baseRate;

    /// @notice The slope up to the kink.
    uint256 public immutable slope;

    /// @notice The slope beyond the kink.
    uint256 public immutable steepSlope;

    /// @notice The utilization at which the slope changes.
    uint256 public immutable kink;

    /// @notice The kink lies beyond full utilization.
    error InvalidKink();

    /// @notice Creates the model.
    constructor(uint256 baseRate_, uint256 slope_, uint256 steepSlope_, uint256 kink_) {
        require(kink_ <= WAD, InvalidKink());
        (baseRate, slope, steepSlope, kink) = (baseRate_, slope_, steepSlope_, kink_);
    }

    /// @inheritdoc IRateModel
    function getBorrowRate(uint256 utilization) external view returns (uint256 ratePerSecond) {
        uint256 belowKink = Math.min(utilization, kink);
        return (baseRate + belowKink.mulWadDown(slope) + (utilization - belowKink).mulWadDown(steepSlope)) / 365 days;
    }
}
