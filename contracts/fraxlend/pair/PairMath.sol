// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Loan-to-value, fees and utilisation are in parts of this.
uint256 constant RATIO_ONE = 1e5;

// Exchange rates and rates per second are in parts of this.
uint256 constant RATE_ONE = 1e18;

/// An amount of the asset, and the shares that it is split into.
struct VaultAccount {
    uint128 amount;
    uint128 shares;
}

using {toShares, toAmount} for VaultAccount global;

/// Rounding up converts back, so it panics where the amount has no shares.
function toShares(VaultAccount memory total, uint256 amount, bool roundUp) pure returns (uint256 shares) {
    if (total.amount == 0) return amount;
    shares = (amount * total.shares) / total.amount;
    if (roundUp && (shares * total.amount) / total.shares < amount) ++shares;
}

/// Rounding up converts back, so it panics where the shares have no amount.
function toAmount(VaultAccount memory total, uint256 shares, bool roundUp) pure returns (uint256 amount) {
    if (total.shares == 0) return shares;
    amount = (shares * total.amount) / total.shares;
    if (roundUp && (amount * total.shares) / total.amount < shares) ++amount;
}

function toUint128(uint256 value) pure returns (uint128) {
    require(value <= type(uint128).max, "SafeCast: value doesn't fit in 128 bits");
    return uint128(value);
}

function inCollateralDown(uint256 amount, uint256 exchangeRate) pure returns (uint256) {
    return (amount * exchangeRate) / RATE_ONE;
}

function withFeeDown(uint256 collateral, uint256 fee) pure returns (uint256) {
    return (collateral * (RATIO_ONE + fee)) / RATIO_ONE;
}

/// A maximum of 0 means that no collateral is needed.
function isWithinLtv(uint256 debt, uint256 collateral, uint256 exchangeRate, uint256 maxLtv) pure returns (bool) {
    if (maxLtv == 0 || debt == 0) return true;
    return collateral != 0 && (inCollateralDown(debt, exchangeRate) * RATIO_ONE) / collateral <= maxLtv;
}
