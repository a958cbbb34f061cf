// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The `info` field of a Failure event
/// @notice Says which check failed. Only those that can occur are named.
library FailedCheck {
    uint256 internal constant ACCEPT_ADMIN_CALLER = 0;
    uint256 internal constant ACCEPT_IMPLEMENTATION_CALLER = 1;
    uint256 internal constant EXIT_MARKET_DEBT = 2;
    uint256 internal constant EXIT_MARKET_LIQUIDITY = 3;
    uint256 internal constant COLLATERAL_FACTOR_CALLER = 6;
    uint256 internal constant COLLATERAL_FACTOR_LISTING = 7;
    uint256 internal constant COLLATERAL_FACTOR_BOUND = 8;
    uint256 internal constant COLLATERAL_FACTOR_PRICE = 9;
    uint256 internal constant LIQUIDATION_INCENTIVE_CALLER = 11;
    uint256 internal constant PENDING_ADMIN_CALLER = 14;
    uint256 internal constant PENDING_IMPLEMENTATION_CALLER = 15;
    uint256 internal constant PRICE_ORACLE_CALLER = 16;
    uint256 internal constant SUPPORT_MARKET_LISTING = 17;
    uint256 internal constant SUPPORT_MARKET_CALLER = 18;
    uint256 internal constant PAUSE_GUARDIAN_CALLER = 19;
}
