// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Checks} from "../../access/Checks.sol";
import {IOracle} from "../IOracle.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";

/// @title The price of a token that a feed quotes in another
/// @notice By an intermediate oracle, whose prices are in the underlying token.
contract OneJumpOracle is CorrelatedTokenOracle {
    /// @notice Where the rate comes from.
    IOracle public immutable INTERMEDIATE_ORACLE;

    /// @notice Creates the oracle.
    constructor(address correlatedToken, address underlyingToken, address resilientOracle, address intermediateOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(correlatedToken, underlyingToken, resilientOracle, cap)
    {
        INTERMEDIATE_ORACLE = IOracle(Checks.nonzero(intermediateOracle));
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        uint256 wholeToken = 10 ** IERC20Metadata(CORRELATED_TOKEN).decimals();
        uint256 scale = 10 ** (36 - uint256(IERC20Metadata(UNDERLYING_TOKEN).decimals()));
        return (INTERMEDIATE_ORACLE.getPrice(CORRELATED_TOKEN) * wholeToken) / scale;
    }
}
