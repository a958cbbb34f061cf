// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of asBNB
/// @notice By its minter's rate to slisBNB.
contract AsBNBOracle is CorrelatedTokenOracle {
    /// @notice Creates the oracle.
    constructor(address asBNB, address slisBNB, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(asBNB, slisBNB, resilientOracle, cap)
    {}

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return IRateSources(CORRELATED_TOKEN).minter().convertToTokens(WAD);
    }
}
