// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IIncomeDestination} from "../income/IIncomeDestination.sol";
import {ConverterQuotes} from "./ConverterQuotes.sol";

/// @title Sells income for one base asset
/// @notice What a buyer pays goes straight to the destination. There is no partial fill.
abstract contract TokenConverter is IIncomeDestination, ConverterQuotes {
    using WadMath for uint256;

    /// @notice An exact amount was sold to the converter.
    event ConvertedExactTokens(address indexed sender, address indexed receiver, address tokenAddressIn, address indexed tokenAddressOut, uint256 amountIn, uint256 amountOut);
    /// @notice An exact amount was bought from it.
    event ConvertedForExactTokens(address indexed sender, address indexed receiver, address tokenAddressIn, address indexed tokenAddressOut, uint256 amountIn, uint256 amountOut);
    /// @notice What arrived of an amount was sold to it.
    event ConvertedExactTokensSupportingFeeOnTransferTokens(
        address indexed sender, address indexed receiver, address tokenAddressIn, address indexed tokenAddressOut, uint256 amountIn, uint256 amountOut
    );
    /// @notice What arrived of an amount's price was sold to it.
    event ConvertedForExactTokensSupportingFeeOnTransferTokens(
        address indexed sender, address indexed receiver, address tokenAddressIn, address indexed tokenAddressOut, uint256 amountIn, uint256 amountOut
    );
    /// @notice The destination got tokens on account of a pool.
    event AssetTransferredToDestination(address indexed receiver, address indexed comptroller, address indexed asset, uint256 amount);

    error AmountInHigherThanMax(uint256 amountInMantissa, uint256 amountInMaxMantissa);
    error AmountInMismatched();
    error AmountOutLowerThanMinRequired(uint256 amountOutMantissa, uint256 amountOutMinMantissa);
    error DeflationaryTokenNotSupported();
    error InsufficientPoolLiquidity();
    error InvalidToAddress();

    /// @notice Sells an exact amount of the base asset.
    function convertExactTokens(uint256 amountInMantissa, uint256 amountOutMinMantissa, address tokenAddressIn, address tokenAddressOut, address to)
        external
        nonReentrant
        returns (uint256 actualAmountIn, uint256 actualAmountOut)
    {
        _checkConversion(tokenAddressIn, tokenAddressOut, to);
        (actualAmountIn, actualAmountOut) = _sell(amountInMantissa, amountOutMinMantissa, tokenAddressIn, tokenAddressOut, to);
        require(actualAmountIn == amountInMantissa, AmountInMismatched());
        emit ConvertedExactTokens(msg.sender, to, tokenAddressIn, tokenAddressOut, actualAmountIn, actualAmountOut);
    }

    /// @notice Sells what arrives of an amount of the base asset.
    function convertExactTokensSupportingFeeOnTransferTokens(uint256 amountInMantissa, uint256 amountOutMinMantissa, address tokenAddressIn, address tokenAddressOut, address to)
        external
        nonReentrant
        returns (uint256 actualAmountIn, uint256 actualAmountOut)
    {
        _checkConversion(tokenAddressIn, tokenAddressOut, to);
        (actualAmountIn, actualAmountOut) = _sell(amountInMantissa, amountOutMinMantissa, tokenAddressIn, tokenAddressOut, to);
        emit ConvertedExactTokensSupportingFeeOnTransferTokens(msg.sender, to, tokenAddressIn, tokenAddressOut, actualAmountIn, actualAmountOut);
    }

    /// @notice Buys an exact amount of income.
    function convertForExactTokens(uint256 amountInMaxMantissa, uint256 amountOutMantissa, address tokenAddressIn, address tokenAddressOut, address to)
        external
        nonReentrant
        returns (uint256 actualAmountIn, uint256 actualAmountOut)
    {
        _checkConversion(tokenAddressIn, tokenAddressOut, to);
        (actualAmountOut, actualAmountIn) = getUpdatedAmountIn(amountOutMantissa, tokenAddressIn, tokenAddressOut);
        require(_collect(tokenAddressIn, actualAmountIn) == actualAmountIn, DeflationaryTokenNotSupported());
        require(actualAmountIn <= amountInMaxMantissa, AmountInHigherThanMax(actualAmountIn, amountInMaxMantissa));
        _deliver(tokenAddressIn, tokenAddressOut, actualAmountIn, actualAmountOut, to);
        emit ConvertedForExactTokens(msg.sender, to, tokenAddressIn, tokenAddressOut, actualAmountIn, actualAmountOut);
    }

    /// @notice Pays the price of an amount of income, and gets what the part that arrives buys.
    function convertForExactTokensSupportingFeeOnTransferTokens(uint256 amountInMaxMantissa, uint256 amountOutMantissa, address tokenAddressIn, address tokenAddressOut, address to)
        external
        nonReentrant
        returns (uint256 actualAmountIn, uint256 actualAmountOut)
    {
        _checkConversion(tokenAddressIn, tokenAddressOut, to);
        (, actualAmountIn) = getUpdatedAmountIn(amountOutMantissa, tokenAddressIn, tokenAddressOut);
        require(actualAmountIn <= amountInMaxMantissa, AmountInHigherThanMax(actualAmountIn, amountInMaxMantissa));
        (actualAmountIn, actualAmountOut) = _sell(actualAmountIn, 0, tokenAddressIn, tokenAddressOut, to);
        emit ConvertedForExactTokensSupportingFeeOnTransferTokens(msg.sender, to, tokenAddressIn, tokenAddressOut, actualAmountIn, actualAmountOut);
    }

    /// @notice Takes note of new income, and first offers it to the network's other converters.
    function updateAssetsState(address comptroller, address asset) external nonReentrant {
        uint256 amount = _receiveIncome(comptroller, asset);
        if (amount == 0) return;
        (address base, uint256 proceeds) = (_baseAsset(), 0);
        if (address(converterNetwork) != address(0)) (proceeds, amount) = _convertPrivately(asset, base, amount);
        _afterPrivateConversion(comptroller, base, proceeds, asset, amount);
    }

    /// Gives the amount that is to be converted.
    function _receiveIncome(address comptroller, address asset) internal virtual returns (uint256);

    // solhint-disable-next-line no-empty-blocks
    function _afterPrivateConversion(address comptroller, address base, uint256 proceeds, address asset, uint256 unsold) internal virtual {}

    // solhint-disable-next-line no-empty-blocks
    function _afterConversion(address tokenIn, address tokenOut, uint256 amountIn, uint256 amountOut) internal virtual {}

    function _convertPrivately(address asset, address base, uint256 amount) private returns (uint256 proceeds, uint256 unsold) {
        (address[] memory buyers, uint256[] memory funds) = converterNetwork.findTokenConvertersForConverters(asset, base);
        unsold = amount;
        for (uint256 i = 0; i < buyers.length && funds[i] != 0 && unsold != 0; ++i) {
            (, amount) = TokenConverter(buyers[i]).getUpdatedAmountIn(funds[i], asset, base);
            amount = Math.min(amount, unsold);
            priceOracle.updateAssetPrice(asset);
            if (priceOracle.getPrice(asset).mulWadDown(amount) < minAmountToConvert) break;
            proceeds += _sellTo(TokenConverter(buyers[i]), asset, base, amount);
            unsold -= amount;
        }
    }

    function _sellTo(TokenConverter buyer, address asset, address base, uint256 amount) private returns (uint256 proceeds) {
        uint256 heldBefore = IERC20(base).balanceOf(destinationAddress);
        SafeERC20.forceApprove(IERC20(asset), address(buyer), amount);
        buyer.convertExactTokens(amount, 0, asset, base, destinationAddress);
        return IERC20(base).balanceOf(destinationAddress) - heldBefore;
    }

    function _sell(uint256 offer, uint256 leastOut, address tokenIn, address tokenOut, address to) private returns (uint256 amountIn, uint256 amountOut) {
        (amountIn, amountOut) = getUpdatedAmountOut(_collect(tokenIn, offer), tokenIn, tokenOut);
        require(amountOut >= leastOut, AmountOutLowerThanMinRequired(amountOut, leastOut));
        _deliver(tokenIn, tokenOut, amountIn, amountOut, to);
    }

    function _collect(address token, uint256 amount) private returns (uint256 arrived) {
        return TokenMoves.move(token, msg.sender, destinationAddress, amount);
    }

    function _deliver(address tokenIn, address tokenOut, uint256 amountIn, uint256 amountOut, address to) private {
        require(amountOut <= balanceOf(tokenOut), InsufficientPoolLiquidity());
        TokenMoves.push(tokenOut, to, amountOut);
        _afterConversion(tokenIn, tokenOut, amountIn, amountOut);
    }

    function _checkConversion(address tokenIn, address tokenOut, address to) private view {
        require(!conversionPaused, ConversionTokensPaused());
        require(Checks.nonzero(to) != tokenIn && to != tokenOut, InvalidToAddress());
        if (!_isCalledByConverter()) _requirePublic(tokenIn, tokenOut);
    }
}
