// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of wstETH
/// @notice By Lido's rate to stETH. With WETH as the underlying token, stETH counts at par.
contract WstETHOracle is CorrelatedTokenOracle {
    /// @notice Where the rate comes from.
    IRateSources public immutable STETH;

    /// @notice Creates the oracle.
    constructor(address stETH, address wstETH, address underlyingToken, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(wstETH, underlyingToken, resilientOracle, cap)
    {
        STETH = IRateSources(Checks.nonzero(stETH));
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return STETH.getPooledEthByShares(WAD);
    }
}
