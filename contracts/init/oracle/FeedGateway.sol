// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {IPriceFeed} from "../../common/feeds/IPriceFeed.sol";

/// @title Stands for both API3's server and Pyth in a test
/// @notice An id is the address of a Chainlink-style feed, whose answer it gives in the other's form.
contract FeedGateway {
    using SafeCast for int256;
    using SafeCast for uint256;

    /// @notice Reads a feed as API3 does, with 18 decimals.
    function readDataFeedWithId(bytes32 id) external view returns (int224 value, uint32 timestamp) {
        (int256 answer, uint256 updatedAt, uint8 places) = _read(id);
        return (((answer * 1e18) / int256(10 ** places)).toInt224(), updatedAt.toUint32());
    }

    /// @notice Reads a feed as Pyth does.
    function getPriceUnsafe(bytes32 id) external view returns (int64 price, uint64 conf, int32 expo, uint256 publishTime) {
        (int256 answer, uint256 updatedAt, uint8 places) = _read(id);
        return (answer.toInt64(), 0, -int32(uint32(places)), updatedAt);
    }

    function _read(bytes32 id) private view returns (int256 answer, uint256 updatedAt, uint8 places) {
        IPriceFeed feed = IPriceFeed(address(uint160(uint256(id))));
        (, answer, , updatedAt, ) = feed.latestRoundData();
        places = feed.decimals();
    }
}
