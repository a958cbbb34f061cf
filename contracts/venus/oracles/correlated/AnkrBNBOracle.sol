// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {NATIVE_TOKEN} from "../IOracle.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of ankrBNB
/// @notice By its own rate to BNB.
contract AnkrBNBOracle is CorrelatedTokenOracle {
    /// @notice Stands for the chain's own coin.
    address public constant NATIVE_TOKEN_ADDR = NATIVE_TOKEN;

    /// @notice Creates the oracle.
    constructor(address ankrBNB, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(ankrBNB, NATIVE_TOKEN, resilientOracle, cap)
    {}

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return IRateSources(CORRELATED_TOKEN).sharesToBonds(WAD);
    }
}
