// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of zkETH
/// @notice By its own rate to rzkETH.
contract ZkETHOracle is CorrelatedTokenOracle {
    /// @notice Creates the oracle.
    constructor(address zkETH, address rzkETH, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(zkETH, rzkETH, resilientOracle, cap)
    {}

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return IRateSources(CORRELATED_TOKEN).LSTPerToken();
    }
}
