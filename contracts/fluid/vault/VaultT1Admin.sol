// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {VaultAdmin} from "./VaultAdmin.sol";
import {VaultWords} from "./VaultWords.sol";

/// @title The settings of a vault with no smart side
/// @notice Call these at the vault's address.
contract VaultT1Admin is VaultAdmin {
    /// @notice All settings changed.
    event LogUpdateCoreSettings(
        uint256 supplyRateMagnifier,
        uint256 borrowRateMagnifier,
        uint256 collateralFactor,
        uint256 liquidationThreshold,
        uint256 liquidationMaxLimit,
        uint256 withdrawGap,
        uint256 liquidationPenalty,
        uint256 borrowFee
    );

    /// @notice Sets all settings at once.
    function updateCoreSettings(
        uint256 supplyRateMagnifier,
        uint256 borrowRateMagnifier,
        uint256 collateralFactor,
        uint256 liquidationThreshold,
        uint256 liquidationMaxLimit,
        uint256 withdrawGap,
        uint256 liquidationPenalty,
        uint256 borrowFee
    ) external {
        _saveCore(
            _magnifier(false, supplyRateMagnifier),
            _magnifier(true, borrowRateMagnifier),
            [collateralFactor, liquidationThreshold, liquidationMaxLimit, withdrawGap, liquidationPenalty, borrowFee]
        );
        emit LogUpdateCoreSettings(
            supplyRateMagnifier, borrowRateMagnifier, collateralFactor, liquidationThreshold, liquidationMaxLimit, withdrawGap, liquidationPenalty, borrowFee
        );
    }

    /// @notice Sets the oracle.
    function updateOracle(address newOracle) external {
        _edit();
        _require(newOracle != address(0));
        _settings = Bits.set(_settings, VaultWords.ORACLE_AT, 160, uint160(newOracle));
        emit LogUpdateOracle(newOracle);
    }
}
