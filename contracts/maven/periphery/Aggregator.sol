// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {IPriceFeed} from "../../common/feeds/IPriceFeed.sol";

/// @title A price, as Maven's oracles report it
/// @notice It reads a Chainlink-style feed.
contract Aggregator {
    /// @notice The feed.
    IPriceFeed public immutable feed;

    /// @notice Creates the aggregator.
    constructor(IPriceFeed feed_) {
        feed = feed_;
    }

    /// @notice Gives the price of a whole token.
    function getLastCompletedData() external view returns (uint256 data, uint256 decimals, uint256 lastUpdatedAt) {
        int256 answer;
        (, answer, , lastUpdatedAt, ) = feed.latestRoundData();
        return (SafeCast.toUint256(answer), feed.decimals(), lastUpdatedAt);
    }
}
