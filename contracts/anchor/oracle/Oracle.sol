// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Owned, Unauthorized} from "../platform/Owned.sol";
import {Pages} from "../platform/Pages.sol";

/// @title Prices from one feeder for each asset
/// @notice A price is a decimal: what the asset's smallest unit is worth in the base asset's.
contract Oracle is Owned {
    using EnumerableSet for EnumerableSet.AddressSet;

    struct AssetPrice {
        address asset;
        uint256 price;
    }

    struct PricesResponseElem {
        address asset;
        uint256 price;
        uint256 lastUpdatedTime;
    }

    uint256 private constant NEVER_OLD = 9_999_999_999;

    /// @notice What prices are in.
    address public immutable baseAsset;
    /// @notice Who may feed an asset's price.
    mapping(address asset => address) public feeder;

    mapping(address asset => PricesResponseElem) private _prices;
    EnumerableSet.AddressSet private _assets;

    /// @notice A price was fed.
    event FeedPrice(address indexed asset, uint256 price);

    /// @notice Creates the oracle.
    constructor(address owner_, address baseAsset_) Owned(owner_) {
        baseAsset = baseAsset_;
    }

    /// @notice Hands the oracle over. Owner only.
    function updateConfig(address newOwner) external {
        _updateOwner(newOwner);
    }

    /// @notice Names an asset's feeder. Owner only.
    function registerFeeder(address asset, address feeder_) external onlyOwner {
        feeder[asset] = feeder_;
    }

    /// @notice Sets prices, stamped with the block's time. Their feeder only.
    function feedPrice(AssetPrice[] calldata fed) external {
        for (uint256 i = 0; i < fed.length; ++i) {
            require(msg.sender == feeder[fed[i].asset], Unauthorized());
            _prices[fed[i].asset] = PricesResponseElem(fed[i].asset, fed[i].price, block.timestamp);
            _assets.add(fed[i].asset);
            emit FeedPrice(fed[i].asset, fed[i].price);
        }
    }

    /// @notice Lists a page of prices.
    function prices(address startAfter, uint32 limit) external view returns (PricesResponseElem[] memory elems) {
        address[] memory assets = Pages.page(_assets.values(), startAfter, limit);
        elems = new PricesResponseElem[](assets.length);
        for (uint256 i = 0; i < assets.length; ++i) elems[i] = _prices[assets[i]];
    }

    /// @notice Gives one asset's price in another, if neither is older than the timeframe. A time of 0 takes any age.
    function freshPrice(address base, address quote, uint256 time, uint256 timeframe) external view returns (uint256 rate) {
        uint256 baseTime;
        uint256 quoteTime;
        (rate, baseTime, quoteTime) = price(base, quote);
        require(baseTime + timeframe >= time && quoteTime + timeframe >= time, "Price is too old");
    }

    /// @notice Gives one asset's price in another, with the times of both.
    function price(address base, address quote) public view returns (uint256 rate, uint256 lastUpdatedBase, uint256 lastUpdatedQuote) {
        (PricesResponseElem memory top, PricesResponseElem memory bottom) = (_priceOf(base), _priceOf(quote));
        return (WadMath.divWadDown(top.price, bottom.price), top.lastUpdatedTime, bottom.lastUpdatedTime);
    }

    function _priceOf(address asset) private view returns (PricesResponseElem memory) {
        if (asset == baseAsset) return PricesResponseElem(asset, WAD, NEVER_OLD);
        require(_assets.contains(asset), "No price data for the specified asset exist");
        return _prices[asset];
    }
}
