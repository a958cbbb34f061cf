// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {NATIVE_TOKEN} from "../IOracle.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of BNBx
/// @notice By the stake manager's rate to BNB.
contract BNBxOracle is CorrelatedTokenOracle {
    /// @notice Stands for the chain's own coin.
    address public constant NATIVE_TOKEN_ADDR = NATIVE_TOKEN;

    /// @notice Where the rate comes from.
    IRateSources public immutable STAKE_MANAGER;

    /// @notice Creates the oracle.
    constructor(address stakeManager, address bnbx, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(bnbx, NATIVE_TOKEN, resilientOracle, cap)
    {
        STAKE_MANAGER = IRateSources(Checks.nonzero(stakeManager));
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return STAKE_MANAGER.convertBnbXToBnb(WAD);
    }
}
