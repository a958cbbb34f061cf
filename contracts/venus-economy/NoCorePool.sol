// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The core pool of a deployment that has none
/// @notice The reserve and the risk fund's converter need one to ask.
contract NoCorePool {
    /// @notice There are none.
    function getAllMarkets() external pure returns (address[] memory none) {
        return none;
    }
}
