// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A guard for the time after an outage of the prices
/// @notice A market need not have one.
interface IPriceOracleSentinel {
    /// @notice Whether new loans are allowed.
    function isBorrowAllowed() external view returns (bool);

    /// @notice Whether accounts that are only a little under water may be liquidated.
    function isLiquidationAllowed() external view returns (bool);
}
