// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of WBETH
/// @notice By its own rate to ETH.
contract WBETHOracle is CorrelatedTokenOracle {
    /// @notice Creates the oracle.
    constructor(address wbeth, address eth, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(wbeth, eth, resilientOracle, cap)
    {}

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return IRateSources(CORRELATED_TOKEN).exchangeRate();
    }
}
