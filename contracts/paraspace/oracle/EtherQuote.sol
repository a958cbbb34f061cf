// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPriceSource} from "./IPriceSource.sol";

/// @title A price in ether from two dollar feeds
/// @notice Both feeds have the same decimals.
contract EtherQuote is IPriceSource {
    /// @notice The asset's dollar feed.
    IPriceSource public immutable assetFeed;

    /// @notice Ether's dollar feed.
    IPriceSource public immutable etherFeed;

    /// @notice Fixes the feeds.
    constructor(IPriceSource assetFeed_, IPriceSource etherFeed_) {
        (assetFeed, etherFeed) = (assetFeed_, etherFeed_);
    }

    /// @inheritdoc IPriceSource
    function latestAnswer() external view returns (int256) {
        int256 dollarsPerEther = etherFeed.latestAnswer();
        return dollarsPerEther > 0 ? (assetFeed.latestAnswer() * 1e18) / dollarsPerEther : int256(0);
    }
}
