// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// A recommendation. Values are big-endian bytes.
struct RiskParameterUpdate {
    uint256 timestamp;
    bytes newValue;
    string referenceId;
    bytes previousValue;
    string updateType;
    uint256 updateId;
    address market;
    bytes additionalData;
}

error UnsupportedUpdateType();

/// @title Applies one family of recommendations
/// @notice See RiskStewardReceiver.
interface IRiskSteward {
    /// @notice Checks an update against the steward's own bounds, and applies it.
    function processUpdate(RiskParameterUpdate calldata update) external;
}
