// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Balance, CollateralTokenRecord, Config, Entrypoint, LoanTokenRecord, Pool, VaultRecord} from "../Types.sol";
import {Bookkeeping} from "./Bookkeeping.sol";
import {ILendingController} from "./ILendingController.sol";
import {Interest} from "./Interest.sol";

/// @title The lending controller's views
/// @notice All but the two previews give records as they were stored, without interest since.
abstract contract ControllerViews is Bookkeeping, ILendingController {
    using EnumerableSet for EnumerableSet.UintSet;

    struct VaultPreview {
        uint256 loanOutstandingTotal;
        uint256 loanValue;
        uint256 collateralValue;
        Balance[] balances;
    }

    /// @notice Gives the admin.
    function getAdmin() external view returns (address) {
        return _admin;
    }

    /// @notice Gives the governance contract.
    function getGovernanceAddress() external view returns (address) {
        return address(_governance);
    }

    /// @notice Gives the configuration.
    function getConfig() external view returns (Config memory) {
        return _config;
    }

    /// @notice Gives the seconds that a block counts for.
    function getBlockTime() external view returns (uint256) {
        return _secondsPerLevel;
    }

    /// @notice Gives each entry point's pause, in the order of their error numbers.
    function getBreakGlassConfig() external view returns (bool[ENTRYPOINTS] memory) {
        return _paused;
    }

    /// @notice Fails with the entry point's own number if it is paused.
    function requireNotPaused(Entrypoint entrypoint) external view {
        _requireNotPaused(entrypoint);
    }

    /// @notice Lists the tokens that are lent, and those that are collateral.
    function getTokenNames() external view returns (string[] memory loanTokens, string[] memory collateralTokens) {
        return (_loanTokenNames, _collateralTokenNames);
    }

    /// @notice Gives a collateral token's record.
    function getColTokenRecordByNameOpt(string calldata tokenName) external view returns (bool exists, CollateralTokenRecord memory record) {
        record = _collateralTokens[tokenName];
        exists = bytes(record.tokenName).length != 0;
    }

    /// @notice Gives a loan token's record.
    function getLoanTokenRecordOpt(string calldata tokenName) external view returns (bool exists, LoanTokenRecord memory record) {
        record = _loanTokens[tokenName];
        exists = record.pool.borrowIndex != 0;
    }

    /// @notice Lists an owner's vault ids, in rising order.
    function getOwnedVaultsByUserOpt(address userAddress) external view returns (uint256[] memory) {
        return Arrays.sort(_vaultIds[userAddress].values());
    }

    /// @notice Gives a vault's record.
    function getVaultOpt(uint256 vaultId, address vaultOwnerAddress) external view returns (bool exists, VaultRecord memory record) {
        record = _vaults[vaultOwnerAddress][vaultId];
        exists = record.vaultAddress != address(0);
    }

    /// @notice Gives a lambda as setLambda took it; empty if there is none.
    function getLambdaOpt(string calldata lambdaName) external view returns (bytes memory) {
        return _lambdas[lambdaName] == address(0) ? bytes("") : abi.encodePacked(_lambdas[lambdaName]);
    }

    /// @notice Gives a vault as a refresh would find it, at the last prices however old.
    function previewVault(uint256 vaultId, address vaultOwner) external view returns (VaultPreview memory preview) {
        VaultRecord storage vault = _vault(vaultId, vaultOwner);
        preview.loanOutstandingTotal = _outstandingAt(vault, previewPool(vault.loanToken).borrowIndex);
        preview.loanValue = _valueOf(preview.loanOutstandingTotal, _loanQuote(vault, type(uint256).max));
        preview.collateralValue = _collateralValue(vault, type(uint256).max);
        preview.balances = vault.collateralBalanceLedger;
        for (uint256 i = 0; i < preview.balances.length; ++i) preview.balances[i].amount = _countedBalance(vault, vault.collateralBalanceLedger[i]);
    }

    /// @notice Gives a pool as a refresh would find it.
    function previewPool(string memory loanTokenName) public view returns (Pool memory) {
        LoanTokenRecord storage loanToken = _loanToken(loanTokenName);
        return Interest.refreshed(loanToken.pool, loanToken.terms, _secondsPerLevel);
    }
}
