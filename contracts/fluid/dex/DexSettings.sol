// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Creation} from "../base/Creation.sol";
import {Lossy} from "../base/Lossy.sol";
import {PPM} from "../base/Units.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexStorage} from "./DexStorage.sol";
import {DexWords} from "./DexWords.sol";

/// @title A pool's fee, range and centre
/// @notice Percentages have 10^6 for 100%. Call these at the pool's address.
abstract contract DexSettings is DexStorage {
    using Bits for uint256;

    uint256 private constant MAX_FEE = 1e5;
    uint256 private constant MAX_WIDTH = 990_000;
    uint256 private constant ONE_PERCENT = 1e4;

    /// @notice The fee, and the protocol's part of it, changed.
    event LogUpdateFeeAndRevenueCut(uint256 fee, uint256 revenueCut);
    /// @notice The range's widths changed, or began to.
    event LogUpdateRangePercents(uint256 upperPercent, uint256 lowerPercent, uint256 shiftTime);
    /// @notice The thresholds of the drift changed, or began to.
    event LogUpdateThresholdPercent(uint256 upperThresholdPercent, uint256 lowerThresholdPercent, uint256 thresholdShiftTime, uint256 shiftTime);
    /// @notice The centre's source changed.
    event LogUpdateCenterPriceAddress(uint256 centerPriceAddress, uint256 percent, uint256 time);
    /// @notice The centre's bounds changed.
    event LogUpdateCenterPriceLimits(uint256 maxCenterPrice, uint256 minCenterPrice);
    /// @notice The utilisations up to which trades may take each token out changed.
    event LogUpdateUtilizationLimit(uint256 token0UtilizationLimit, uint256 token1UtilizationLimit);

    modifier whenInitialized() {
        DexErrors.ensure(_config & 3 != 0, DexErrors.NOT_INITIALIZED);
        _;
    }

    /// @notice Sets the fee, at most 10%, and the protocol's part of it, which is stored in whole percent.
    function updateFeeAndRevenueCut(uint256 fee, uint256 revenueCut) external whenInitialized {
        _setFee(fee, revenueCut);
    }

    /// @notice Sets the range's widths, gliding there over so many seconds.
    function updateRangePercents(uint256 upperPercent, uint256 lowerPercent, uint256 shiftTime) external whenInitialized {
        _setWidths(upperPercent, lowerPercent, shiftTime);
    }

    /// @notice Sets how near its edge the price makes the centre drift, and the seconds of a whole drift, gliding there over shiftTime.
    function updateThresholdPercent(uint256 upperThresholdPercent, uint256 lowerThresholdPercent, uint256 thresholdShiftTime, uint256 shiftTime)
        external
        whenInitialized
    {
        _setThresholds(upperThresholdPercent, lowerThresholdPercent, thresholdShiftTime, shiftTime);
    }

    /// @notice Sets the centre's source by its nonce, or none. It is approached by so many millionths in so many seconds.
    function updateCenterPriceAddress(uint256 centerPriceAddress, uint256 percent, uint256 time) external whenInitialized {
        bool glides = centerPriceAddress > 0;
        _require(!glides || (percent > 0 && percent < 1 << 20 && time > 0 && time < 1 << 20));
        _setSource(centerPriceAddress);
        (_config, _centerGlide) = (_config.flag(DexWords.CENTER_GLIDE_AT, glides), glides ? DexWords.glide(percent, time) : 0);
        emit LogUpdateCenterPriceAddress(centerPriceAddress, percent, time);
    }

    /// @notice Sets the centre's bounds, which must have the stored centre between them.
    function updateCenterPriceLimits(uint256 maxCenterPrice, uint256 minCenterPrice) external whenInitialized {
        _setBounds(DexWords.price(_prices, DexWords.CENTER_AT), maxCenterPrice, minCenterPrice);
    }

    /// @notice Sets the utilisations at the Liquidity layer above which trades may not take each token out.
    function updateUtilizationLimit(uint256 token0UtilizationLimit, uint256 token1UtilizationLimit) external whenInitialized {
        _setUtilizationLimits(token0UtilizationLimit, token1UtilizationLimit);
    }

    function _setFee(uint256 fee, uint256 revenueCut) internal {
        _require(fee <= MAX_FEE && revenueCut <= PPM);
        DexErrors.ensure(revenueCut == 0 || revenueCut >= ONE_PERCENT, DexErrors.BAD_ARGUMENT);
        _config = _config.set(DexWords.FEE_AT, 17, fee).set(DexWords.CUT_AT, 7, revenueCut / ONE_PERCENT);
        emit LogUpdateFeeAndRevenueCut(fee, revenueCut);
    }

    function _setWidths(uint256 upper, uint256 lower, uint256 duration) internal {
        _require(upper > 0 && upper <= MAX_WIDTH && lower > 0 && lower <= MAX_WIDTH);
        _glideTo(DexWords.WIDTHS_GLIDE_AT, 40, upper | (lower << 20), duration, 0);
        emit LogUpdateRangePercents(upper, lower, duration);
    }

    function _setThresholds(uint256 upper, uint256 lower, uint256 driftSeconds, uint256 duration) internal {
        _require(upper <= PPM && lower <= PPM && (upper == 0) == (lower == 0) && driftSeconds > 0 && driftSeconds < 1 << 24);
        _glideTo(DexWords.THRESHOLDS_GLIDE_AT, 44, (upper / 1000) | ((lower / 1000) << 10) | (driftSeconds << 20), duration, 128);
        emit LogUpdateThresholdPercent(upper, lower, driftSeconds, duration);
    }

    function _setSource(uint256 nonce) internal {
        _require(nonce < 1 << 30);
        DexErrors.ensure(nonce == 0 || Creation.addressAt(_wiring.deployer, nonce).code.length > 0, DexErrors.NOT_A_CONTRACT);
        _config = _config.set(DexWords.SOURCE_AT, 30, nonce);
    }

    function _setBounds(uint256 center, uint256 max, uint256 min) internal {
        _require(min > 0 && min < center && center < max);
        _config = Lossy.setLossy(_config, DexWords.MAX_CENTER_AT, DexWords.BOUND_BITS, Lossy.up(max, DexWords.BOUND_BITS));
        _config = Lossy.setLossy(_config, DexWords.MIN_CENTER_AT, DexWords.BOUND_BITS, min);
        emit LogUpdateCenterPriceLimits(max, min);
    }

    function _setUtilizationLimits(uint256 limit0, uint256 limit1) internal {
        _require(limit0 <= PPM && limit1 <= PPM);
        _config = _config.set(DexWords.UTILIZATION_LIMITS_AT, 20, (limit0 / 1000) | ((limit1 / 1000) << 10));
        emit LogUpdateUtilizationLimit(limit0, limit1);
    }

    function _require(bool isValid) internal pure {
        DexErrors.ensure(isValid, DexErrors.BAD_SETTING);
    }

    /// Replaces the field that follows a glide's flag.
    function _glideTo(uint256 flagAt, uint256 size, uint256 field, uint256 duration, uint256 glideAt) private {
        _require(!_config.has(flagAt) && duration < 1 << 20);
        if (duration > 0) _rangeGlides = _rangeGlides.set(glideAt, 128, DexWords.glide(_config.get(flagAt + 1, size), duration));
        _config = _config.flag(flagAt, duration > 0).set(flagAt + 1, size, field);
    }
}
