// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Exponentials} from "../math/Exponentials.sol";
import {HalfUp} from "../math/HalfUp.sol";

/// @title The price of a Dutch auction, as a multiple of the floor
/// @notice It holds for one tick, falls exponentially, then linearly, and rests at a minimum. Figures are wads.
contract DefaultReserveAuctionStrategy {
    using HalfUp for uint256;

    /// @notice The multiple at the start.
    uint256 public immutable getMaxPriceMultiplier;

    /// @notice The multiple at which the fall turns linear.
    uint256 public immutable getMinExpPriceMultiplier;

    /// @notice The multiple at the end.
    uint256 public immutable getMinPriceMultiplier;

    /// @notice The linear fall in a tick.
    uint256 public immutable getStepLinear;

    /// @notice The exponential fall in a tick.
    uint256 public immutable getStepExp;

    /// @notice The seconds in a tick.
    uint256 public immutable getTickLength;

    /// @notice Fixes the curve, and refuses one that cannot be followed.
    constructor(uint256 max, uint256 minExp, uint256 min, uint256 stepLinear, uint256 stepExp, uint256 tickLength) {
        require(max >= minExp && minExp >= min && minExp >= WAD, "multipliers must fall, and minExp be 1 or more");
        require(stepLinear != 0 && stepExp != 0 && tickLength != 0, "steps and tick must not be zero");
        (getMaxPriceMultiplier, getMinExpPriceMultiplier, getMinPriceMultiplier) = (max, minExp, min);
        (getStepLinear, getStepExp, getTickLength) = (stepLinear, stepExp, tickLength);
    }

    /// @notice The multiple at a time, for an auction that started at another.
    function calculateAuctionPriceMultiplier(uint256 startTime, uint256 currentTime) external view returns (uint256) {
        uint256 ticks = ((currentTime - startTime) * WAD) / getTickLength;
        if (ticks < WAD) return getMaxPriceMultiplier;

        uint256 logFall = Exponentials.ln(getMaxPriceMultiplier) - Exponentials.ln(getMinExpPriceMultiplier);
        uint256 curvedTicks = (logFall * WAD) / getStepExp;
        if (ticks <= curvedTicks) return _decayed(ticks);

        uint256 knee = _decayed(curvedTicks);
        uint256 straightTicks = ((knee - getMinPriceMultiplier) * WAD) / getStepLinear;
        if (ticks > curvedTicks + straightTicks) return getMinPriceMultiplier;
        return knee - getStepLinear.wadMul(ticks - curvedTicks);
    }

    function _decayed(uint256 ticks) private view returns (uint256) {
        return (getMaxPriceMultiplier * WAD) / Exponentials.exp(getStepExp.wadMul(ticks));
    }
}
