// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CollateralTokenRecord, Entrypoint, LoanTokenRecord, VaultHandle} from "../Types.sol";

/// @title What vaults, their factory and mTokens call of the lending controller
/// @notice LendingController says what each does.
interface ILendingController {
    /// @notice Records a new vault.
    function registerVaultCreation(address vaultOwner, uint256 vaultId, address payable vaultAddress, string calldata loanTokenName) external;

    /// @notice Records a deposit.
    function registerDeposit(VaultHandle calldata vaultHandle, uint256 amount, string calldata tokenName) external;

    /// @notice Records a withdrawal.
    function registerWithdrawal(VaultHandle calldata vaultHandle, uint256 amount, string calldata tokenName) external;

    /// @notice Fails with the entry point's own number if it is paused.
    function requireNotPaused(Entrypoint entrypoint) external view;

    /// @notice Gives a loan token's record.
    function getLoanTokenRecordOpt(string calldata tokenName) external view returns (bool exists, LoanTokenRecord memory record);

    /// @notice Gives a collateral token's record.
    function getColTokenRecordByNameOpt(string calldata tokenName) external view returns (bool exists, CollateralTokenRecord memory record);
}
