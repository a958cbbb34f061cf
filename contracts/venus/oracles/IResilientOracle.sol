// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IOracle} from "./IOracle.sol";

/// @title What a pool asks of its oracle
/// @notice See ResilientOracle.
interface IResilientOracle is IOracle {
    /// @notice Refreshes the price of a market's asset.
    function updatePrice(address vToken) external;

    /// @notice Refreshes the price of an asset.
    function updateAssetPrice(address asset) external;

    /// @notice The price of a market's asset.
    function getUnderlyingPrice(address vToken) external view returns (uint256);
}
