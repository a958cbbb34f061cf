// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

// The rewards of one side of one market. The index is the reward so far per unit of weight, scaled by 1e36.
struct Stream {
    uint224 index;
    uint256 period;
    uint256 lastPeriod;
    uint256 speed;
}

/// @title A stream's arithmetic
/// @notice The lens uses it too.
library Streams {
    /// The clock stops at the last rewarding period. With no weight, the rewards of the gap are never paid.
    function projected(Stream memory stream, uint256 period, uint256 totalWeight) internal pure returns (uint224, uint256) {
        if (stream.lastPeriod != 0) period = Math.min(period, stream.lastPeriod);
        uint256 reward = (period - stream.period) * stream.speed;
        uint256 index = stream.index + (totalWeight == 0 ? 0 : (reward * 1e36) / totalWeight);
        require(index <= type(uint224).max, "new index exceeds 224 bits");
        return (uint224(index), period);
    }
}
