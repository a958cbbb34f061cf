// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../venus/access/Checks.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {Sweepable} from "../income/Sweepable.sol";
import {IConverterNetwork} from "./IConverterNetwork.sol";

/// @title A converter's peers and pairs
/// @notice The owner names the peers, and the access control manager guards the rest.
abstract contract ConverterSettings is Sweepable {
    enum ConversionAccessibility {
        NONE,
        ALL,
        ONLY_FOR_CONVERTERS,
        ONLY_FOR_USERS
    }

    struct ConversionConfig {
        uint256 incentive;
        ConversionAccessibility conversionAccess;
    }

    /// @notice The largest incentive.
    uint256 public constant MAX_INCENTIVE = 0.5e18;

    /// @notice Prices both tokens.
    IResilientOracle public priceOracle;
    /// @notice Who gets the base asset.
    address public destinationAddress;
    /// @notice The other converters, or zero.
    IConverterNetwork public converterNetwork;
    /// @notice Whether conversions are refused.
    bool public conversionPaused;
    /// @notice The least dollars that are worth a private conversion.
    uint256 public minAmountToConvert;
    /// @notice The terms on which it takes one token and gives another.
    mapping(address tokenIn => mapping(address tokenOut => ConversionConfig)) public conversionConfigurations;

    /// @notice A pair's terms were set.
    event ConversionConfigUpdated(
        address indexed tokenAddressIn,
        address indexed tokenAddressOut,
        uint256 oldIncentive,
        uint256 newIncentive,
        ConversionAccessibility oldAccess,
        ConversionAccessibility newAccess
    );
    /// @notice The oracle changed.
    event PriceOracleUpdated(address indexed oldPriceOracle, address indexed priceOracle);
    /// @notice The destination changed.
    event DestinationAddressUpdated(address indexed oldDestinationAddress, address indexed destinationAddress);
    /// @notice The network changed.
    event ConverterNetworkAddressUpdated(address indexed oldConverterNetwork, address indexed converterNetwork);
    /// @notice The least private conversion changed.
    event MinAmountToConvertUpdated(uint256 oldMinAmountToConvert, uint256 newMinAmountToConvert);
    /// @notice Conversions were paused.
    event ConversionPaused(address indexed sender);
    /// @notice The pause ended.
    event ConversionResumed(address indexed sender);

    error ConversionTokensActive();
    error ConversionTokensPaused();
    error IncentiveTooHigh(uint256 incentive, uint256 maxIncentive);
    error InputLengthMisMatch();
    error InvalidConverterNetwork();
    error InvalidTokenConfigAddresses();
    error NonZeroIncentiveForPrivateConversion();

    /// @notice Pauses conversions. Guarded.
    function pauseConversion() external {
        _checkAllowed("pauseConversion()");
        require(!conversionPaused, ConversionTokensPaused());
        conversionPaused = true;
        emit ConversionPaused(msg.sender);
    }

    /// @notice Ends the pause. Guarded.
    function resumeConversion() external {
        _checkAllowed("resumeConversion()");
        require(conversionPaused, ConversionTokensActive());
        conversionPaused = false;
        emit ConversionResumed(msg.sender);
    }

    /// @notice Sets the network. Owner only.
    function setConverterNetwork(address converterNetwork_) external onlyOwner {
        emit ConverterNetworkAddressUpdated(address(converterNetwork), Checks.nonzero(converterNetwork_));
        converterNetwork = IConverterNetwork(converterNetwork_);
    }

    /// @notice Sets the least private conversion. Guarded.
    function setMinAmountToConvert(uint256 minAmountToConvert_) external {
        _checkAllowed("setMinAmountToConvert(uint256)");
        _setMinimum(minAmountToConvert_);
    }

    /// @notice Sets the terms of several pairs. Guarded, as for one.
    function setConversionConfigs(address tokenAddressIn, address[] calldata tokenAddressesOut, ConversionConfig[] calldata conversionConfigs) external {
        require(tokenAddressesOut.length == conversionConfigs.length, InputLengthMisMatch());
        for (uint256 i = 0; i < tokenAddressesOut.length; ++i) setConversionConfig(tokenAddressIn, tokenAddressesOut[i], conversionConfigs[i]);
    }

    /// @notice Sets a pair's terms. What comes in must be the base asset. Guarded.
    function setConversionConfig(address tokenAddressIn, address tokenAddressOut, ConversionConfig calldata conversionConfig) public {
        _checkAllowed("setConversionConfig(address,address,ConversionConfig)");
        Checks.nonzero(tokenAddressIn);
        Checks.nonzero(tokenAddressOut);
        (uint256 incentive, ConversionAccessibility access) = (conversionConfig.incentive, conversionConfig.conversionAccess);
        require(incentive <= MAX_INCENTIVE, IncentiveTooHigh(incentive, MAX_INCENTIVE));
        bool isReverseOpen = conversionConfigurations[tokenAddressOut][tokenAddressIn].conversionAccess != ConversionAccessibility.NONE;
        require(tokenAddressIn != tokenAddressOut && tokenAddressIn == _baseAsset() && !isReverseOpen, InvalidTokenConfigAddresses());
        bool isPrivate = access == ConversionAccessibility.ONLY_FOR_CONVERTERS;
        require(!isPrivate || incentive == 0, NonZeroIncentiveForPrivateConversion());
        require(address(converterNetwork) != address(0) || !(isPrivate || access == ConversionAccessibility.ALL), InvalidConverterNetwork());

        ConversionConfig storage terms = conversionConfigurations[tokenAddressIn][tokenAddressOut];
        emit ConversionConfigUpdated(tokenAddressIn, tokenAddressOut, terms.incentive, incentive, terms.conversionAccess, access);
        (terms.incentive, terms.conversionAccess) = (access == ConversionAccessibility.NONE ? 0 : incentive, access);
    }

    /// @notice Sets the oracle. Owner only.
    function setPriceOracle(address priceOracle_) public onlyOwner {
        emit PriceOracleUpdated(address(priceOracle), Checks.nonzero(priceOracle_));
        priceOracle = IResilientOracle(priceOracle_);
    }

    /// @notice Sets the destination. Owner only.
    function setDestination(address destinationAddress_) public onlyOwner {
        emit DestinationAddressUpdated(destinationAddress, Checks.nonzero(destinationAddress_));
        destinationAddress = destinationAddress_;
    }

    function _initializeConverter(address manager, address oracle, address destination, uint256 minimumUsd) internal {
        _initializeAccess(manager);
        setPriceOracle(oracle);
        setDestination(destination);
        _setMinimum(minimumUsd);
    }

    function _baseAsset() internal view virtual returns (address);

    function _setMinimum(uint256 usd) private {
        emit MinAmountToConvertUpdated(minAmountToConvert, Checks.nonzero(usd));
        minAmountToConvert = usd;
    }
}
