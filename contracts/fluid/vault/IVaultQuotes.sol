// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A vault's quote
/// @notice A liquidation for the dead address reverts with it.
interface IVaultQuotes {
    /// @notice Its order is the reverse of liquidate's results.
    error FluidLiquidateResult(uint256 colLiquidated, uint256 debtLiquidated);
}
