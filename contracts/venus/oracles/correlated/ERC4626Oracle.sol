// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4626} from "@openzeppelin/contracts/interfaces/IERC4626.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";

/// @title The price of a vault's share
/// @notice By the vault's own conversion.
contract ERC4626Oracle is CorrelatedTokenOracle {
    /// @notice The units in one whole share.
    uint256 public immutable ONE_CORRELATED_TOKEN;

    /// @notice Creates the oracle.
    constructor(address correlatedToken, address underlyingToken, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(correlatedToken, underlyingToken, resilientOracle, cap)
    {
        ONE_CORRELATED_TOKEN = 10 ** IERC20Metadata(correlatedToken).decimals();
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        return IERC4626(CORRELATED_TOKEN).convertToAssets(ONE_CORRELATED_TOKEN);
    }
}
