// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// An exchange price of 1: raw amounts times the price, over this, are token amounts.
uint256 constant PRICE_ONE = 1e12;
// 100% for rates, fees and factors.
uint256 constant BPS = 1e4;
// 100% for a pool's fee and range.
uint256 constant PPM = 1e6;
uint256 constant WAD = 1e18;
// 1 for oracle and pool prices.
uint256 constant RAY = 1e27;
// 1 for the ratio of raw debt to raw collateral.
uint256 constant RATIO_ONE = 1 << 96;
uint256 constant YEAR = 365 days;

address constant NATIVE = 0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE;
// As a receiver, it asks for a quote: the call reverts with its result.
address constant DEAD = 0x000000000000000000000000000000000000dEaD;
