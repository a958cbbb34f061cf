// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";

/// @title Who gets which share of the income
/// @notice There is one table for the interest spread, and one for all other income. Each adds up to 100%, or is empty.
abstract contract IncomeShares is AccessControlled, LoopLimited {
    enum Schema {
        PROTOCOL_RESERVES,
        ADDITIONAL_REVENUE
    }

    struct DistributionConfig {
        Schema schema;
        uint16 percentage;
        address destination;
    }

    /// @notice 100%.
    uint16 public constant MAX_PERCENT = 10_000;

    /// @notice The rows of both tables, in the order of payment.
    DistributionConfig[] public distributionTargets;

    /// @notice A row was added.
    event DistributionConfigAdded(address indexed destination, uint16 percentage, Schema schema);
    /// @notice A row changed.
    event DistributionConfigUpdated(address indexed destination, uint16 oldPercentage, uint16 newPercentage, Schema schema);
    /// @notice A row was removed.
    event DistributionConfigRemoved(address indexed destination, uint16 percentage, Schema schema);

    error InvalidTotalPercentage();

    /// @notice Adds rows, or changes those that exist. Guarded.
    function addOrUpdateDistributionConfigs(DistributionConfig[] calldata configs) external {
        _checkAllowed("addOrUpdateDistributionConfigs(DistributionConfig[])");
        for (uint256 i = 0; i < configs.length; ++i) {
            DistributionConfig memory config = configs[i];
            uint256 row = _rowOf(config.schema, Checks.nonzero(config.destination));
            if (row == distributionTargets.length) {
                distributionTargets.push(config);
                emit DistributionConfigAdded(config.destination, config.percentage, config.schema);
            } else {
                emit DistributionConfigUpdated(config.destination, distributionTargets[row].percentage, config.percentage, config.schema);
                distributionTargets[row] = config;
            }
        }

        uint16[2] memory totals;
        for (uint256 i = 0; i < distributionTargets.length; ++i) totals[uint256(distributionTargets[i].schema)] += distributionTargets[i].percentage;
        for (uint256 i = 0; i < totals.length; ++i) require(totals[i] == 0 || totals[i] == MAX_PERCENT, InvalidTotalPercentage());
        _checkLoops(distributionTargets.length);
    }

    /// @notice Removes a row of 0%, and puts the last in its place. For any other row it does nothing. Guarded.
    function removeDistributionConfig(Schema schema, address destination) external {
        _checkAllowed("removeDistributionConfig(Schema,address)");
        uint256 row = _rowOf(schema, destination);
        if (row == distributionTargets.length || distributionTargets[row].percentage != 0) return;
        emit DistributionConfigRemoved(destination, 0, schema);
        distributionTargets[row] = distributionTargets[distributionTargets.length - 1];
        distributionTargets.pop();
    }

    /// @notice The number of rows.
    function totalDistributions() external view returns (uint256) {
        return distributionTargets.length;
    }

    /// @notice A destination's share, in basis points.
    function getPercentageDistribution(address destination, Schema schema) public view returns (uint256) {
        uint256 row = _rowOf(schema, destination);
        return row == distributionTargets.length ? 0 : distributionTargets[row].percentage;
    }

    /// The length if there is none.
    function _rowOf(Schema schema, address destination) private view returns (uint256 row) {
        while (row < distributionTargets.length && (distributionTargets[row].schema != schema || distributionTargets[row].destination != destination)) ++row;
    }
}
