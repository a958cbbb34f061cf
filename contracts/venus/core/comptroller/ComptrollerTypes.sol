// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

/// What can be paused in each market.
enum Action {
    MINT,
    REDEEM,
    BORROW,
    REPAY,
    SEIZE,
    LIQUIDATE,
    TRANSFER,
    ENTER_MARKET,
    EXIT_MARKET
}

/// Which of a market's two ratios weighs its collateral.
enum WeightFunction {
    USE_COLLATERAL_FACTOR,
    USE_LIQUIDATION_THRESHOLD
}

/// A market's terms in one pool.
struct MarketTerms {
    bool isListed;
    uint256 collateralFactorMantissa;
    bool isVenus;
    uint256 liquidationThresholdMantissa;
    uint256 liquidationIncentiveMantissa;
    uint96 poolId;
    bool isBorrowAllowed;
}

/// @title The codes that the Comptroller returns
/// @notice Only those that can occur are named.
library Code {
    uint256 internal constant NO_ERROR = 0;
    uint256 internal constant UNAUTHORIZED = 1;
    uint256 internal constant COMPTROLLER_MISMATCH = 2;
    uint256 internal constant INSUFFICIENT_SHORTFALL = 3;
    uint256 internal constant INSUFFICIENT_LIQUIDITY = 4;
    uint256 internal constant INVALID_CLOSE_FACTOR = 5;
    uint256 internal constant INVALID_COLLATERAL_FACTOR = 6;
    uint256 internal constant MARKET_NOT_LISTED = 9;
    uint256 internal constant MARKET_ALREADY_LISTED = 10;
    uint256 internal constant NONZERO_BORROW_BALANCE = 12;
    uint256 internal constant PRICE_ERROR = 13;
    uint256 internal constant REJECTION = 14;
    uint256 internal constant SNAPSHOT_ERROR = 15;
    uint256 internal constant TOO_MUCH_REPAY = 17;
    uint256 internal constant MARKET_NOT_COLLATERAL = 19;
    uint256 internal constant INVALID_LIQUIDATION_THRESHOLD = 20;
}

/// @title The `info` field of the Comptroller's Failure event
/// @notice Says which check failed.
library Check {
    uint256 internal constant EXIT_MARKET_DEBT = 2;
    uint256 internal constant EXIT_MARKET_LIQUIDITY = 3;
    uint256 internal constant CLOSE_FACTOR_BOUND = 5;
    uint256 internal constant COLLATERAL_FACTOR_BOUND = 8;
    uint256 internal constant COLLATERAL_FACTOR_PRICE = 9;
    uint256 internal constant SUPPORT_MARKET_LISTING = 17;
    uint256 internal constant MINTED_VAI_CALLER = 22;
    uint256 internal constant UNLIST_MARKET_LISTING = 24;
    uint256 internal constant THRESHOLD_BOUND = 25;
    uint256 internal constant THRESHOLD_BELOW_FACTOR = 26;
}
