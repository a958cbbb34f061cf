// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RAY} from "./RayMath.sol";

/// @title Maker's stability fees
/// @notice Only publishes the rates, which anyone can set.
contract MakerJug {
    struct Ilk {
        uint256 duty;
        uint256 rho;
    }

    /// @notice A collateral type's growth factor per second, scaled by 1e27, and when it was set.
    mapping(bytes32 ilk => Ilk fee) public ilks;

    /// @notice What is added to every type's factor, scaled by 1e27.
    uint256 public base;

    /// @notice Starts with no fee on "ETH-A".
    constructor() {
        setDuty("ETH-A", RAY);
    }

    /// @notice Sets the part of the fee that all types share.
    /// @param ratePerSecondRay The rate per second, scaled by 1e27.
    function setBase(uint256 ratePerSecondRay) external {
        base = ratePerSecondRay;
    }

    /// @notice Sets a collateral type's fee.
    /// @param ilk The type's name.
    /// @param factorPerSecondRay The growth factor per second, scaled by 1e27.
    function setDuty(bytes32 ilk, uint256 factorPerSecondRay) public {
        ilks[ilk] = Ilk(factorPerSecondRay, block.timestamp);
    }
}
