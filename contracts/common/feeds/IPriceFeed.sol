// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A Chainlink-style feed
/// @notice What protocols read of one.
interface IPriceFeed {
    /// @notice Reads the decimals of the answers.
    function decimals() external view returns (uint8);

    /// @notice Reads the latest answer, and when it was given.
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound);
}
