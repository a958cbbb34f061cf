// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../access/Checks.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of an ether.fi vault token
/// @notice By its accountant's rate.
contract EtherfiAccountantOracle is CorrelatedTokenOracle {
    /// @notice Where the rate comes from.
    IRateSources public immutable ACCOUNTANT;

    /// @notice Creates the oracle.
    constructor(address accountant, address correlatedToken, address underlyingToken, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(correlatedToken, underlyingToken, resilientOracle, cap)
    {
        ACCOUNTANT = IRateSources(Checks.nonzero(accountant));
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return ACCOUNTANT.getRateSafe();
    }
}
