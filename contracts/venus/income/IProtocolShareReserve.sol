// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Where a market's income goes
/// @notice The tokens are sent first, and then it is told.
interface IProtocolShareReserve {
    enum IncomeType {
        SPREAD,
        LIQUIDATION,
        ERC4626_WRAPPER_REWARDS,
        FLASHLOAN
    }

    /// @notice Books what has arrived.
    function updateAssetsState(address comptroller, address asset, IncomeType incomeType) external;
}
