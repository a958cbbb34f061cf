// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Custody} from "../custody/Custody.sol";
import {ILiquidation} from "../liquidation/ILiquidation.sol";
import {IOverseer} from "../market/IOverseer.sol";
import {Market} from "../market/Market.sol";
import {Oracle} from "../oracle/Oracle.sol";
import {orElse} from "../platform/Optional.sol";
import {Unauthorized} from "../platform/Owned.sol";
import {Pages} from "../platform/Pages.sol";
import {StableHolder} from "../platform/StableHolder.sol";

/// @title The overseer's configuration and whitelist
/// @notice No value is checked for its range, and nothing can be delisted.
abstract contract OverseerSettings is IOverseer, StableHolder {
    using EnumerableSet for EnumerableSet.AddressSet;

    // Rates are decimals per block, the period is in blocks, and the timeframe in seconds.
    struct Config {
        address ownerAddr;
        Oracle oracleContract;
        Market marketContract;
        ILiquidation liquidationContract;
        address collectorContract;
        string stableDenom;
        uint256 epochPeriod;
        uint256 thresholdDepositRate;
        uint256 targetDepositRate;
        uint256 bufferDistributionFactor;
        uint256 ancPurchaseFactor;
        uint256 priceTimeframe;
    }

    struct ConfigUpdate {
        address ownerAddr;
        Oracle oracleContract;
        ILiquidation liquidationContract;
        uint256 thresholdDepositRate;
        uint256 targetDepositRate;
        uint256 bufferDistributionFactor;
        uint256 ancPurchaseFactor;
        uint256 epochPeriod;
        uint256 priceTimeframe;
    }

    struct WhitelistResponseElem {
        string name;
        string symbol;
        uint256 maxLtv;
        Custody custodyContract;
        address collateralToken;
    }

    Config internal _config;
    EnumerableSet.AddressSet internal _tokens;
    mapping(address token => WhitelistResponseElem) private _whitelist;

    /// @notice The configuration changed.
    event UpdateConfig();
    /// @notice A token became collateral.
    event RegisterWhitelist(address indexed collateralToken, address custodyContract, uint256 maxLtv);
    /// @notice A collateral's terms changed.
    event UpdateWhitelist(address indexed collateralToken, address custodyContract, uint256 maxLtv);

    modifier onlyOwner() {
        require(msg.sender == _config.ownerAddr, Unauthorized());
        _;
    }

    constructor(Config memory config_) {
        _config = config_;
    }

    /// @notice Changes what is given. Owner only.
    function updateConfig(ConfigUpdate calldata update) external onlyOwner {
        if (update.ownerAddr != address(0)) _config.ownerAddr = update.ownerAddr;
        if (address(update.oracleContract) != address(0)) _config.oracleContract = update.oracleContract;
        if (address(update.liquidationContract) != address(0)) _config.liquidationContract = update.liquidationContract;
        _config.thresholdDepositRate = orElse(update.thresholdDepositRate, _config.thresholdDepositRate);
        _config.targetDepositRate = orElse(update.targetDepositRate, _config.targetDepositRate);
        _config.bufferDistributionFactor = orElse(update.bufferDistributionFactor, _config.bufferDistributionFactor);
        _config.ancPurchaseFactor = orElse(update.ancPurchaseFactor, _config.ancPurchaseFactor);
        _config.epochPeriod = orElse(update.epochPeriod, _config.epochPeriod);
        _config.priceTimeframe = orElse(update.priceTimeframe, _config.priceTimeframe);
        emit UpdateConfig();
    }

    /// @notice Accepts a token as collateral. Owner only.
    function whitelist(string calldata name, string calldata symbol, address collateralToken, Custody custodyContract, uint256 maxLtv) external onlyOwner {
        require(_tokens.add(collateralToken), "Token is already registered as collateral");
        _whitelist[collateralToken] = WhitelistResponseElem(name, symbol, maxLtv, custodyContract, collateralToken);
        emit RegisterWhitelist(collateralToken, address(custodyContract), maxLtv);
    }

    /// @notice Changes what is given of a collateral's terms. Owner only.
    function updateWhitelist(address collateralToken, Custody custodyContract, uint256 maxLtv) external onlyOwner {
        WhitelistResponseElem storage terms = _termsOf(collateralToken);
        if (address(custodyContract) != address(0)) terms.custodyContract = custodyContract;
        terms.maxLtv = orElse(maxLtv, terms.maxLtv);
        emit UpdateWhitelist(collateralToken, address(terms.custodyContract), terms.maxLtv);
    }

    /// @notice Gives the configuration.
    function config() external view returns (Config memory) {
        return _config;
    }

    /// @notice Gives one collateral's terms, or with no token a page of them all.
    function getWhitelist(address collateralToken, address startAfter, uint32 limit) external view returns (WhitelistResponseElem[] memory elems) {
        if (collateralToken != address(0)) {
            elems = new WhitelistResponseElem[](1);
            elems[0] = _termsOf(collateralToken);
            return elems;
        }
        address[] memory tokens = Pages.page(_tokens.values(), startAfter, limit);
        elems = new WhitelistResponseElem[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) elems[i] = _whitelist[tokens[i]];
    }

    /// @notice Gives the rate per block above which interest goes to the market's reserves.
    function targetDepositRate() external view returns (uint256) {
        return _config.targetDepositRate;
    }

    /// @notice Gives a whitelisted token's custody and loan-to-value ratio.
    function collateralTerms(address collateralToken) external view returns (address custodyContract, uint256 maxLtv) {
        WhitelistResponseElem storage terms = _termsOf(collateralToken);
        return (address(terms.custodyContract), terms.maxLtv);
    }

    function _termsOf(address token) internal view returns (WhitelistResponseElem storage) {
        require(_tokens.contains(token), "Token is not registered as collateral");
        return _whitelist[token];
    }
}
