// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICToken} from "../markets/ICToken.sol";
import {MarketAssets} from "../markets/MarketAssets.sol";
import {IPriceOracle} from "./IPriceOracle.sol";

/// @title Prices that anyone can set
/// @notice Prices never go stale. That of ether is filed under 0xEeee...EEeE.
contract SimplePriceOracle is IPriceOracle {
    /// @notice Marks the contract as an oracle.
    bool public constant isPriceOracle = true;

    address private constant ETHER = 0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE;

    /// @notice An asset's price in dollars, scaled by 10^(36 - decimals).
    mapping(address asset => uint256 price) public assetPrices;

    /// @notice A price was set.
    /// @param asset The asset.
    /// @param previousPriceMantissa The price before.
    /// @param requestedPriceMantissa The price asked for.
    /// @param newPriceMantissa The price now, which is the one asked for.
    event PricePosted(
        address asset, uint256 previousPriceMantissa, uint256 requestedPriceMantissa, uint256 newPriceMantissa
    );

    /// @notice Sets the price of a market's asset.
    /// @param cToken The market.
    /// @param underlyingPriceMantissa Dollars per token, scaled by 10^(36 - decimals).
    function setUnderlyingPrice(address cToken, uint256 underlyingPriceMantissa) external {
        setDirectPrice(_assetOf(cToken), underlyingPriceMantissa);
    }

    /// @inheritdoc IPriceOracle
    function getUnderlyingPrice(address cToken) external view returns (uint256 price) {
        return assetPrices[_assetOf(cToken)];
    }

    /// @notice Sets the price of an asset.
    /// @param asset The token.
    /// @param price Dollars per token, scaled by 10^(36 - decimals).
    function setDirectPrice(address asset, uint256 price) public {
        emit PricePosted(asset, assetPrices[asset], price, price);
        assetPrices[asset] = price;
    }

    function _assetOf(address market) private view returns (address) {
        return MarketAssets.lendsEther(market) ? ETHER : ICToken(market).underlying();
    }
}
