// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPriceFeed} from "./IPriceFeed.sol";

/// @title A feed that anyone can set
/// @notice Stands for a Chainlink feed in a test.
contract TestPriceFeed is IPriceFeed {
    /// @inheritdoc IPriceFeed
    uint8 public immutable decimals;

    /// @notice The latest answer.
    int256 public latestAnswer;

    /// @notice When the latest answer was given.
    uint256 public latestTimestamp;

    uint80 private _round;

    /// @notice Creates the feed with a first answer.
    constructor(uint8 decimals_, int256 answer) {
        decimals = decimals_;
        setAnswerAt(answer, block.timestamp);
    }

    /// @notice Gives a new answer, as of now.
    function setAnswer(int256 answer) external {
        setAnswerAt(answer, block.timestamp);
    }

    /// @inheritdoc IPriceFeed
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        return (_round, latestAnswer, latestTimestamp, latestTimestamp, _round);
    }

    /// @notice Gives a new answer, as of any time.
    function setAnswerAt(int256 answer, uint256 updatedAt) public {
        ++_round;
        latestAnswer = answer;
        latestTimestamp = updatedAt;
    }
}
