// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Parts of the collateral's value, scaled by 1e18: what may be borrowed, and the debt above which a loan is unhealthy.
struct RiskParameters {
    uint256 collateralFactor;
    uint256 liquidationThreshold;
}

/// @title What a pool asks of its factory
/// @notice The answers may change, so a pool asks each time.
interface IPoolRules {
    /// @notice Reverts if the parameters are out of bounds.
    function checkBounds(RiskParameters calldata parameters) external view;

    /// @notice Reads the seconds that a loosening waits.
    function looseningDelay() external view returns (uint256);

    /// @notice Reads the account that may replace a pool's modules.
    function owner() external view returns (address);
}
