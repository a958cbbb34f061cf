// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Bits} from "../base/Bits.sol";
import {Creation} from "../base/Creation.sol";
import {VaultAdmin} from "../vault/VaultAdmin.sol";
import {Settings, VaultWords} from "../vault/VaultWords.sol";

/// @title The settings of a smart vault
/// @notice A smart side has a yearly rate in place of a magnifier: above 0, a reward on collateral and a fee on debt. Call these at the vault's address.
contract SmartVaultAdmin is VaultAdmin {
    /// @notice Smart collateral's rate changed.
    event LogUpdateSupplyRate(int256 supplyRate);
    /// @notice Smart debt's rate changed.
    event LogUpdateBorrowRate(int256 borrowRate);
    /// @notice All settings changed.
    event LogUpdateCoreSettings(
        int256 supplyRate,
        int256 borrowRate,
        uint256 collateralFactor,
        uint256 liquidationThreshold,
        uint256 liquidationMaxLimit,
        uint256 withdrawGap,
        uint256 liquidationPenalty,
        uint256 borrowFee
    );

    /// @notice Sets smart collateral's yearly rate.
    function updateSupplyRate(int256 supplyRate) external {
        Settings memory settings = _edit();
        settings.supplyRate = _rate(false, supplyRate);
        _save(settings);
        emit LogUpdateSupplyRate(supplyRate);
    }

    /// @notice Sets smart debt's yearly rate.
    function updateBorrowRate(int256 borrowRate) external {
        Settings memory settings = _edit();
        settings.borrowRate = _rate(true, borrowRate);
        _save(settings);
        emit LogUpdateBorrowRate(borrowRate);
    }

    /// @notice Sets all settings at once. A plain side's rate is its magnifier.
    function updateCoreSettings(
        int256 supplyRate,
        int256 borrowRate,
        uint256 collateralFactor,
        uint256 liquidationThreshold,
        uint256 liquidationMaxLimit,
        uint256 withdrawGap,
        uint256 liquidationPenalty,
        uint256 borrowFee
    ) external {
        _saveCore(
            _isSmart(false) ? _rate(false, supplyRate) : _magnifier(false, uint256(supplyRate)),
            _isSmart(true) ? _rate(true, borrowRate) : _magnifier(true, uint256(borrowRate)),
            [collateralFactor, liquidationThreshold, liquidationMaxLimit, withdrawGap, liquidationPenalty, borrowFee]
        );
        emit LogUpdateCoreSettings(
            supplyRate, borrowRate, collateralFactor, liquidationThreshold, liquidationMaxLimit, withdrawGap, liquidationPenalty, borrowFee
        );
    }

    /// @notice Sets the oracle, by the nonce at which the contract deployer made it.
    function updateOracle(uint256 newOracleNonce) external {
        _edit();
        address oracle = Creation.addressAt(_wiring.deployer, newOracleNonce);
        _require(oracle.code.length > 0);
        _settings = Bits.set(_settings, VaultWords.ORACLE_NONCE_AT, 30, newOracleNonce);
        emit LogUpdateOracle(oracle);
    }

    function _rate(bool isDebt, int256 rate) private view returns (uint256) {
        _require(_isSmart(isDebt) && SignedMath.abs(rate) < 1 << 15);
        return 2 * SignedMath.abs(rate) + (rate < 0 ? 0 : 1);
    }
}
