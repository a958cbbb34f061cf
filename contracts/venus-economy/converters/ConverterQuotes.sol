// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {ConverterSettings} from "./ConverterSettings.sol";

/// @title A converter's prices
/// @notice The oracle's rate, with the pair's incentive on top for everyone but the network's own converters.
abstract contract ConverterQuotes is ConverterSettings {
    using WadMath for uint256;

    error ConversionConfigNotEnabled();
    error ConversionEnabledOnlyForPrivateConversions();
    error InsufficientInputAmount();
    error InsufficientOutputAmount();

    /// @notice What an amount buys. If there is too little to give, it is what buys all there is.
    function getAmountOut(uint256 amountInMantissa, address tokenAddressIn, address tokenAddressOut) external view returns (uint256 amountConvertedMantissa, uint256 amountOutMantissa) {
        _requirePublic(tokenAddressIn, tokenAddressOut);
        uint256 rateWad = _rateDown(amountInMantissa, tokenAddressIn, tokenAddressOut);
        (uint256 bought, uint256 liquidity) = (amountInMantissa.mulWadDown(rateWad), balanceOf(tokenAddressOut));
        return bought > liquidity ? (Math.ceilDiv(liquidity * WAD, rateWad), liquidity) : (amountInMantissa, bought);
    }

    /// @notice What there is to give of an amount, and what that costs.
    function getAmountIn(uint256 amountOutMantissa, address tokenAddressIn, address tokenAddressOut) external view returns (uint256 amountConvertedMantissa, uint256 amountInMantissa) {
        _requirePublic(tokenAddressIn, tokenAddressOut);
        amountConvertedMantissa = Math.min(amountOutMantissa, balanceOf(tokenAddressOut));
        amountInMantissa = _cost(amountConvertedMantissa, tokenAddressIn, tokenAddressOut);
    }

    /// @notice What an amount buys at refreshed prices, however little there is to give.
    function getUpdatedAmountOut(uint256 amountInMantissa, address tokenAddressIn, address tokenAddressOut) public returns (uint256 amountConvertedMantissa, uint256 amountOutMantissa) {
        _refresh(tokenAddressIn, tokenAddressOut);
        return (amountInMantissa, amountInMantissa.mulWadDown(_rateDown(amountInMantissa, tokenAddressIn, tokenAddressOut)));
    }

    /// @notice What an amount costs at refreshed prices, however little there is to give.
    function getUpdatedAmountIn(uint256 amountOutMantissa, address tokenAddressIn, address tokenAddressOut) public returns (uint256 amountConvertedMantissa, uint256 amountInMantissa) {
        _refresh(tokenAddressIn, tokenAddressOut);
        return (amountOutMantissa, _cost(amountOutMantissa, tokenAddressIn, tokenAddressOut));
    }

    /// @notice What the converter has to give of a token.
    function balanceOf(address tokenAddress) public view virtual returns (uint256 tokenBalance);

    function _requirePublic(address tokenIn, address tokenOut) internal view {
        require(conversionConfigurations[tokenIn][tokenOut].conversionAccess != ConversionAccessibility.ONLY_FOR_CONVERTERS, ConversionEnabledOnlyForPrivateConversions());
    }

    function _isCalledByConverter() internal view returns (bool) {
        return address(converterNetwork) != address(0) && converterNetwork.isTokenConverter(msg.sender);
    }

    function _refresh(address tokenIn, address tokenOut) private {
        priceOracle.updateAssetPrice(tokenIn);
        priceOracle.updateAssetPrice(tokenOut);
    }

    function _rateDown(uint256 amountIn, address tokenIn, address tokenOut) private view returns (uint256) {
        require(amountIn != 0, InsufficientInputAmount());
        uint256 valueIn = _valueIn(tokenIn, tokenOut);
        return valueIn / priceOracle.getPrice(tokenOut);
    }

    /// Rounded up, but down for a converter, which then asks what the result buys and must not be told more than there is.
    function _cost(uint256 amountOut, address tokenIn, address tokenOut) private view returns (uint256) {
        require(amountOut != 0, InsufficientOutputAmount());
        uint256 valueIn = _valueIn(tokenIn, tokenOut);
        uint256 valueOut = amountOut * priceOracle.getPrice(tokenOut) * WAD;
        return _isCalledByConverter() ? valueOut / valueIn : Math.ceilDiv(valueOut, valueIn);
    }

    /// The price of what comes in, times one plus the incentive.
    function _valueIn(address tokenIn, address tokenOut) private view returns (uint256) {
        ConversionConfig memory terms = conversionConfigurations[tokenIn][tokenOut];
        require(terms.conversionAccess != ConversionAccessibility.NONE, ConversionConfigNotEnabled());
        return priceOracle.getPrice(tokenIn) * (_isCalledByConverter() ? WAD : WAD + terms.incentive);
    }
}
