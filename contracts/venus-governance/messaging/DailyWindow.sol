// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A count that starts anew after a day
/// @notice The day begins with the first use after the last one ended.
library DailyWindow {
    function add(uint256 start, uint256 used, uint256 amount) internal view returns (uint256 newStart, uint256 newUsed) {
        return block.timestamp - start > 1 days ? (block.timestamp, amount) : (start, used + amount);
    }
}
