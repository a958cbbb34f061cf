// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of weETH
/// @notice By the liquidity pool's rate to eETH.
contract WeETHOracle is CorrelatedTokenOracle {
    /// @notice Where the rate comes from.
    IRateSources public immutable LIQUIDITY_POOL;

    /// @notice Creates the oracle.
    constructor(address liquidityPool, address weETH, address eETH, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(weETH, eETH, resilientOracle, cap)
    {
        LIQUIDITY_POOL = IRateSources(Checks.nonzero(liquidityPool));
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return LIQUIDITY_POOL.amountForShare(WAD);
    }
}
