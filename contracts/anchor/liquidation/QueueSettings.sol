// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IOverseer} from "../market/IOverseer.sol";
import {Oracle} from "../oracle/Oracle.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {NONE, orElse} from "../platform/Optional.sol";
import {Owned} from "../platform/Owned.sol";

/// @title The liquidation queue's settings
/// @notice Each collateral has up to 31 slots, whose premiums rise in equal steps from zero.
abstract contract QueueSettings is Owned {
    struct Config {
        Oracle oracleContract;
        IOverseer overseer;
        uint256 safeRatio;
        uint256 bidFee;
        uint256 liquidatorFee;
        uint256 liquidationThreshold;
        uint256 priceTimeframe;
        uint256 waitingPeriod;
    }

    struct CollateralInfo {
        address collateralToken;
        uint256 bidThreshold;
        uint256 maxSlot;
        uint256 premiumRatePerSlot;
    }

    uint256 internal constant MAX_SLOT = 30;

    Config internal _config;
    mapping(address token => CollateralInfo) private _collaterals;

    constructor(Config memory config_) {
        _setConfig(config_);
    }

    /// @notice Changes what is given. Owner only.
    function updateConfig(address newOwner, Config calldata update) external {
        _updateOwner(newOwner);
        Config memory old = _config;
        _setConfig(
            Config(
                address(update.oracleContract) == address(0) ? old.oracleContract : update.oracleContract,
                address(update.overseer) == address(0) ? old.overseer : update.overseer,
                orElse(update.safeRatio, old.safeRatio),
                orElse(update.bidFee, old.bidFee),
                orElse(update.liquidatorFee, old.liquidatorFee),
                orElse(update.liquidationThreshold, old.liquidationThreshold),
                orElse(update.priceTimeframe, old.priceTimeframe),
                orElse(update.waitingPeriod, old.waitingPeriod)
            )
        );
    }

    /// @notice Opens the queue for a token on the overseer's whitelist. Owner only.
    function whitelistCollateral(address collateralToken, uint256 bidThreshold, uint256 maxSlot, uint256 premiumRatePerSlot) external onlyOwner {
        require(_collaterals[collateralToken].collateralToken == address(0), "Collateral is already whitelisted");
        _config.overseer.collateralTerms(collateralToken);
        _setCollateral(CollateralInfo(collateralToken, bidThreshold, maxSlot, premiumRatePerSlot));
    }

    /// @notice Changes what is given. Owner only.
    function updateCollateralInfo(address collateralToken, uint256 bidThreshold, uint256 maxSlot) external onlyOwner {
        CollateralInfo memory info = collateralInfo(collateralToken);
        if (bidThreshold != NONE) info.bidThreshold = bidThreshold;
        if (maxSlot != NONE) info.maxSlot = maxSlot;
        _setCollateral(info);
    }

    /// @notice Gives the settings.
    function config() external view returns (Config memory) {
        return _config;
    }

    /// @notice Gives a token's slots, and the total of bids under which a new one need not wait.
    function collateralInfo(address collateralToken) public view returns (CollateralInfo memory info) {
        info = _collaterals[collateralToken];
        require(info.collateralToken != address(0), "Collateral is not whitelisted");
    }

    function _setConfig(Config memory config_) private {
        require(config_.bidFee + config_.liquidatorFee <= WAD, "The sum of bid_fee and liquidator_fee can not be greater than one");
        _config = config_;
    }

    function _setCollateral(CollateralInfo memory info) private {
        require(info.maxSlot <= MAX_SLOT, "Max slot exceeds limit");
        require(info.maxSlot * info.premiumRatePerSlot < WAD, "Max slot premium rate exceeds limit");
        _collaterals[info.collateralToken] = info;
    }
}
