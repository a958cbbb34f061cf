// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Conditions for a signed batch or an order
/// @notice Each function reverts unless its condition holds.
contract SimpleConditionsEnforcer {
    enum ComparisonType {
        EQ,
        GT,
        LT,
        GE,
        LE
    }

    /// @notice The condition does not hold.
    error ConditionNotMet();

    /// @notice Compares the block's time with a value: 0 to 4 are =, >, <, >= and <=.
    function currentBlockTimestamp(ComparisonType comparison, uint256 value) external view {
        _enforce(comparison, block.timestamp, value);
    }

    /// @notice Compares the block's number with a value, in the same way.
    function currentBlockNumber(ComparisonType comparison, uint256 value) external view {
        _enforce(comparison, block.number, value);
    }

    function _enforce(ComparisonType comparison, uint256 actual, uint256 value) private pure {
        bool[5] memory holds = [actual == value, actual > value, actual < value, actual >= value, actual <= value];
        require(holds[uint256(comparison)], ConditionNotMet());
    }
}
