// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IVault} from "../connector/IVault.sol";
import {EVCClient} from "./EVCClient.sol";

/// @title A base for vaults: the lock, the snapshot, and the connector's two checks
/// @notice The snapshot is taken before the first change, and lasts until the vault check, across a whole batch.
abstract contract VaultBase is IVault, EVCClient {
    bool private transient _isLocked;
    bool private transient _hasSnapshot;

    /// @notice The vault is in the middle of a change.
    error Reentrancy();
    /// @notice Nothing has changed that could be checked.
    error SnapshotNotTaken();

    modifier nonReentrant() {
        _requireUnlocked();
        _isLocked = true;
        _;
        _isLocked = false;
    }

    /// @notice Checks the vault's caps. Connector only.
    function checkVaultStatus() external onlyEVCWithChecksInProgress returns (bytes4 magicValue) {
        require(_hasSnapshot, SnapshotNotTaken());
        _hasSnapshot = false;
        _checkVault();
        return IVault.checkVaultStatus.selector;
    }

    /// @notice Checks an account's health. Connector only.
    function checkAccountStatus(
        address account,
        address[] calldata collaterals
    ) external view onlyEVCWithChecksInProgress returns (bytes4 magicValue) {
        _checkAccount(account, collaterals);
        return IVault.checkAccountStatus.selector;
    }

    /// @notice Ends the vault's power over the caller, who must owe nothing.
    function disableController() external virtual;

    function _ensureSnapshot() internal {
        if (_hasSnapshot) return;
        _hasSnapshot = true;
        _takeSnapshot();
    }

    function _takeSnapshot() internal virtual;

    function _checkVault() internal virtual;

    function _checkAccount(address account, address[] memory collaterals) internal view virtual;

    function _requireUnlocked() internal view {
        require(!_isLocked, Reentrancy());
    }
}
