// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

/// @title The codes that a market returns
/// @notice Only those that can occur are named.
library MarketCode {
    uint256 internal constant NO_ERROR = 0;
    uint256 internal constant UNAUTHORIZED = 1;
    uint256 internal constant BAD_INPUT = 2;
    uint256 internal constant COMPTROLLER_REJECTION = 3;
    uint256 internal constant INVALID_ACCOUNT_PAIR = 6;
    uint256 internal constant INVALID_CLOSE_AMOUNT_REQUESTED = 7;
    uint256 internal constant MATH_ERROR = 9;
    uint256 internal constant TOKEN_INSUFFICIENT_CASH = 14;
}

/// @title The `info` field of a market's Failure event
/// @notice Says which check failed.
library MarketCheck {
    uint256 internal constant ACCEPT_ADMIN_CALLER = 0;
    uint256 internal constant BORROW_CASH = 9;
    uint256 internal constant BORROW_REJECTED = 14;
    uint256 internal constant LIQUIDATE_REJECTED = 18;
    uint256 internal constant LIQUIDATE_ALL = 20;
    uint256 internal constant LIQUIDATE_NOTHING = 21;
    uint256 internal constant LIQUIDATE_SELF = 23;
    uint256 internal constant LIQUIDATE_REPAYMENT = 24;
    uint256 internal constant SEIZE_BALANCE = 26;
    uint256 internal constant SEIZE_REJECTED = 27;
    uint256 internal constant SEIZE_SELF = 28;
    uint256 internal constant MINT_REJECTED = 31;
    uint256 internal constant REDEEM_REJECTED = 40;
    uint256 internal constant REDEEM_CONVERSION = 41;
    uint256 internal constant REDEEM_BALANCE = 45;
    uint256 internal constant REDEEM_CASH = 47;
    uint256 internal constant RESERVES_CALLER = 49;
    uint256 internal constant RESERVES_CASH = 50;
    uint256 internal constant RESERVES_BOUND = 52;
    uint256 internal constant REPAY_REJECTED = 56;
    uint256 internal constant COMPTROLLER_CALLER = 63;
    uint256 internal constant RATE_MODEL_CALLER = 66;
    uint256 internal constant PENDING_ADMIN_CALLER = 69;
    uint256 internal constant RESERVE_FACTOR_CALLER = 71;
    uint256 internal constant RESERVE_FACTOR_BOUND = 73;
    uint256 internal constant TRANSFER_REJECTED = 74;
    uint256 internal constant TRANSFER_NOT_ALLOWED = 75;
    uint256 internal constant TRANSFER_BALANCE = 76;
}
