// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The numbers with which the Comptroller refuses
/// @notice Only those that can occur are named.
library ComptrollerCode {
    uint256 internal constant NO_ERROR = 0;
    uint256 internal constant UNAUTHORIZED = 1;
    uint256 internal constant COMPTROLLER_MISMATCH = 2;
    uint256 internal constant INSUFFICIENT_SHORTFALL = 3;
    uint256 internal constant INSUFFICIENT_LIQUIDITY = 4;
    uint256 internal constant INVALID_COLLATERAL_FACTOR = 6;
    uint256 internal constant MARKET_NOT_LISTED = 9;
    uint256 internal constant MARKET_ALREADY_LISTED = 10;
    uint256 internal constant NONZERO_BORROW_BALANCE = 12;
    uint256 internal constant PRICE_ERROR = 13;
    uint256 internal constant REJECTION = 14;
    uint256 internal constant SNAPSHOT_ERROR = 15;
    uint256 internal constant TOO_MUCH_REPAY = 17;
}
