// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";
import {ConverterSettings} from "./ConverterSettings.sol";
import {IConverterNetwork} from "./IConverterNetwork.sol";
import {TokenConverter} from "./TokenConverter.sol";

/// @title The list of converters
/// @notice Those on it trade with each other without an incentive.
contract ConverterNetwork is IConverterNetwork, AccessControlled, LoopLimited {
    /// @notice The converters.
    TokenConverter[] public allConverters;

    /// @notice A converter joined.
    event ConverterAdded(address indexed converter);
    /// @notice A converter left.
    event ConverterRemoved(address indexed converter);

    error ConverterAlreadyExists();
    error ConverterDoesNotExist();
    error InvalidMaxLoopsLimit(uint256 loopsLimit);
    error InvalidTokenConverterAddress();

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, uint256 loopsLimit) external initializer(1) {
        _initializeAccess(Checks.nonzero(accessControlManager_));
        setMaxLoopsLimit(loopsLimit);
    }

    /// @notice Adds a converter that names this network. Guarded.
    function addTokenConverter(TokenConverter tokenConverter) external {
        _checkAllowed("addTokenConverter(address)");
        require(address(tokenConverter) != address(0) && address(tokenConverter.converterNetwork()) == address(this), InvalidTokenConverterAddress());
        require(!isTokenConverter(address(tokenConverter)), ConverterAlreadyExists());
        allConverters.push(tokenConverter);
        _checkLoops(allConverters.length);
        emit ConverterAdded(address(tokenConverter));
    }

    /// @notice Removes a converter, and puts the last in its place. Guarded.
    function removeTokenConverter(address tokenConverter) external {
        _checkAllowed("removeTokenConverter(address)");
        uint256 place = _placeOf(Checks.nonzero(tokenConverter));
        require(place < allConverters.length, ConverterDoesNotExist());
        allConverters[place] = allConverters[allConverters.length - 1];
        allConverters.pop();
        emit ConverterRemoved(tokenConverter);
    }

    /// @notice The converters that would take a token from a user, with what each has to give, most first.
    function findTokenConverters(address tokenAddressIn, address tokenAddressOut) external view returns (address[] memory converters, uint256[] memory convertersBalance) {
        return _find(tokenAddressIn, tokenAddressOut, ConverterSettings.ConversionAccessibility.ONLY_FOR_USERS);
    }

    /// @inheritdoc IConverterNetwork
    function findTokenConvertersForConverters(address tokenAddressIn, address tokenAddressOut) external view returns (address[] memory converters, uint256[] memory convertersBalance) {
        return _find(tokenAddressIn, tokenAddressOut, ConverterSettings.ConversionAccessibility.ONLY_FOR_CONVERTERS);
    }

    /// @notice The converters.
    function getAllConverters() external view returns (TokenConverter[] memory converters) {
        return allConverters;
    }

    /// @notice Raises the limit on converters. Owner only.
    function setMaxLoopsLimit(uint256 limit) public onlyOwner {
        require(limit < type(uint128).max, InvalidMaxLoopsLimit(limit));
        _raiseLoopLimit(limit);
    }

    /// @inheritdoc IConverterNetwork
    function isTokenConverter(address tokenConverter) public view returns (bool) {
        return _placeOf(tokenConverter) < allConverters.length;
    }

    function _find(address tokenIn, address tokenOut, ConverterSettings.ConversionAccessibility wanted) private view returns (address[] memory found, uint256[] memory balances) {
        uint256 count = 0;
        for (uint256 i = 0; i < allConverters.length; ++i) {
            if (_offers(allConverters[i], tokenIn, tokenOut, wanted)) ++count;
        }

        (found, balances, count) = (new address[](count), new uint256[](count), 0);
        for (uint256 i = 0; i < allConverters.length; ++i) {
            if (!_offers(allConverters[i], tokenIn, tokenOut, wanted)) continue;
            (uint256 balance, uint256 place) = (allConverters[i].balanceOf(tokenOut), count);
            for (; place != 0 && balances[place - 1] < balance; --place) (found[place], balances[place]) = (found[place - 1], balances[place - 1]);
            (found[place], balances[place]) = (address(allConverters[i]), balance);
            ++count;
        }
    }

    function _offers(TokenConverter converter, address tokenIn, address tokenOut, ConverterSettings.ConversionAccessibility wanted) private view returns (bool) {
        if (address(converter) == msg.sender || converter.conversionPaused()) return false;
        (, ConverterSettings.ConversionAccessibility access) = converter.conversionConfigurations(tokenIn, tokenOut);
        return access == wanted || access == ConverterSettings.ConversionAccessibility.ALL;
    }

    /// The length if it is not there.
    function _placeOf(address converter) private view returns (uint256 place) {
        while (place < allConverters.length && address(allConverters[place]) != converter) ++place;
    }
}
