// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {NATIVE_TOKEN} from "../IOracle.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";

/// @title pSTAKE's pool
/// @notice It stakes BNB for stkBNB.
interface IStakePool {
    /// @notice The BNB staked, and the stkBNB issued.
    function exchangeRate() external view returns (uint256 totalWei, uint256 poolTokenSupply);
}

/// @title The price of stkBNB
/// @notice By the stake pool's BNB over its tokens.
contract StkBNBOracle is CorrelatedTokenOracle {
    /// @notice Stands for the chain's own coin.
    address public constant NATIVE_TOKEN_ADDR = NATIVE_TOKEN;

    /// @notice Where the rate comes from.
    IStakePool public immutable STAKE_POOL;

    error PoolTokenSupplyIsZero();

    /// @notice Creates the oracle.
    constructor(address stakePool, address stkBNB, address resilientOracle, GrowthCap memory cap)
        CorrelatedTokenOracle(stkBNB, NATIVE_TOKEN, resilientOracle, cap)
    {
        STAKE_POOL = IStakePool(Checks.nonzero(stakePool));
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        (uint256 totalWei, uint256 supply) = STAKE_POOL.exchangeRate();
        require(supply != 0, PoolTokenSupplyIsZero());
        return WadMath.divWadDown(totalWei, supply);
    }
}
