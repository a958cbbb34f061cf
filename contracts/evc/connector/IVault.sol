// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the connector asks of a vault
/// @notice Each check answers with its own selector, or reverts.
interface IVault {
    /// @notice Checks the vault's own limits.
    function checkVaultStatus() external returns (bytes4 magicValue);

    /// @notice Checks an account that the vault controls.
    function checkAccountStatus(address account, address[] calldata collaterals) external view returns (bytes4 magicValue);
}
