// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

struct AddressBool {
    address addr;
    bool value;
}

struct AddressUint256 {
    address addr;
    uint256 value;
}

struct RateDataV1Params {
    address token;
    uint256 kink;
    uint256 rateAtUtilizationZero;
    uint256 rateAtUtilizationKink;
    uint256 rateAtUtilizationMax;
}

struct RateDataV2Params {
    address token;
    uint256 kink1;
    uint256 kink2;
    uint256 rateAtUtilizationZero;
    uint256 rateAtUtilizationKink1;
    uint256 rateAtUtilizationKink2;
    uint256 rateAtUtilizationMax;
}

struct TokenConfig {
    address token;
    uint256 fee;
    uint256 threshold;
    uint256 maxUtilization;
}

/// The mode is 1 with interest, and then the limit is a raw amount, or 0 without.
struct UserSupplyConfig {
    address user;
    address token;
    uint8 mode;
    uint256 expandPercent;
    uint256 expandDuration;
    uint256 baseWithdrawalLimit;
}

struct UserBorrowConfig {
    address user;
    address token;
    uint8 mode;
    uint256 expandPercent;
    uint256 expandDuration;
    uint256 baseDebtCeiling;
    uint256 maxDebtCeiling;
}
