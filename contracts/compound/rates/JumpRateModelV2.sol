// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {KinkedRateModel} from "./KinkedRateModel.sol";

/// @title A kinked borrow rate that its owner can change
/// @notice Its multiplier is the rise reached at the kink, and not a slope.
contract JumpRateModelV2 is KinkedRateModel {
    using WadMath for uint256;

    /// @notice The account that may change the curve.
    address public immutable owner;

    /// @notice Creates the model. All rates are scaled by 1e18.
    /// @param baseRatePerYear The yearly rate when nothing is borrowed.
    /// @param multiplierPerYear What the yearly rate has gained at the kink.
    /// @param jumpMultiplierPerYear The slope of the yearly rate above the kink.
    /// @param kink_ The utilisation at the kink.
    /// @param owner_ The account that may change the curve.
    constructor(
        uint256 baseRatePerYear,
        uint256 multiplierPerYear,
        uint256 jumpMultiplierPerYear,
        uint256 kink_,
        address owner_
    ) {
        owner = owner_;
        _setCurvePerYear(baseRatePerYear, multiplierPerYear, jumpMultiplierPerYear, kink_);
    }

    /// @notice Changes the curve without accruing any market. Owner only.
    /// @param baseRatePerYear The yearly rate when nothing is borrowed.
    /// @param multiplierPerYear What the yearly rate has gained at the kink.
    /// @param jumpMultiplierPerYear The slope of the yearly rate above the kink.
    /// @param kink_ The utilisation at the kink.
    function updateJumpRateModel(
        uint256 baseRatePerYear,
        uint256 multiplierPerYear,
        uint256 jumpMultiplierPerYear,
        uint256 kink_
    ) external virtual {
        _checkOwner();
        _setCurvePerYear(baseRatePerYear, multiplierPerYear, jumpMultiplierPerYear, kink_);
    }

    function _setCurvePerYear(uint256 baseWad, uint256 riseWad, uint256 jumpSlopeWad, uint256 kinkWad) internal {
        uint256 slopeWad = riseWad.divWadDown(blocksPerYear * kinkWad);
        _setCurvePerBlock(baseWad / blocksPerYear, slopeWad, jumpSlopeWad / blocksPerYear, kinkWad);
    }

    function _checkOwner() internal view {
        require(msg.sender == owner, "only the owner may call this function.");
    }
}
