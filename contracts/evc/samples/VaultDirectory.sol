// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The vaults of one deployment
/// @notice The connector knows no vaults, so this is what a manifest points to.
contract VaultDirectory {
    address[] private _vaults;

    /// @notice Fixes the list.
    constructor(address[] memory vaults_) {
        _vaults = vaults_;
    }

    /// @notice Lists the vaults.
    function vaults() external view returns (address[] memory) {
        return _vaults;
    }
}
