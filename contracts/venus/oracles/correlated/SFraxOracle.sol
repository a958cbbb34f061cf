// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4626} from "@openzeppelin/contracts/interfaces/IERC4626.sol";
import {WAD} from "../../../common/math/WadMath.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";

/// @title The price of sFRAX
/// @notice By its own rate to FRAX.
contract SFraxOracle is CorrelatedTokenOracle {
    /// @notice Creates the oracle.
    constructor(address sFrax, address frax, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(sFrax, frax, resilientOracle, cap)
    {}

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return IERC4626(CORRELATED_TOKEN).convertToAssets(WAD);
    }
}
