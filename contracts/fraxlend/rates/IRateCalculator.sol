// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Sets a pair's interest rate
/// @notice It keeps no state: a pair passes its settings with every call.
interface IRateCalculator {
    /// @notice Reads the calculator's name.
    function name() external pure returns (string memory);

    /// @notice Reads the calculator's constants, ABI-encoded.
    function getConstants() external pure returns (bytes memory _calldata);

    /// @notice Reverts if a pair's settings are not valid.
    function requireValidInitData(bytes calldata _initData) external pure;

    /// @notice Gives the next rate per second, scaled by 1e18.
    /// @param _data The rate so far, the seconds since, the utilisation (1e5 is all) and the blocks since, ABI-encoded.
    /// @param _initData The pair's settings.
    function getNewRate(bytes calldata _data, bytes calldata _initData) external pure returns (uint64 _newRatePerSec);
}
