// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A clock that counts blocks or seconds
/// @notice On a time-based network every field that is named "block" holds seconds.
abstract contract PeriodClock {
    /// @notice The periods in a year.
    uint256 public immutable blocksOrSecondsPerYear;
    /// @notice Whether a period is a second.
    bool public immutable isTimeBased;

    error InvalidBlocksPerYear();
    error InvalidTimeBasedConfiguration();

    constructor(bool timeBased, uint256 blocksPerYear) {
        require(timeBased || blocksPerYear != 0, InvalidBlocksPerYear());
        require(!timeBased || blocksPerYear == 0, InvalidTimeBasedConfiguration());
        isTimeBased = timeBased;
        blocksOrSecondsPerYear = timeBased ? 365 days : blocksPerYear;
    }

    /// @notice The current period.
    function getBlockNumberOrTimestamp() public view returns (uint256) {
        return isTimeBased ? block.timestamp : block.number;
    }
}
