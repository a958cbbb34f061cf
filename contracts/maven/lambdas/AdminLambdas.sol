// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ControllerRecords} from "../controller/ControllerRecords.sol";
import {Errors} from "../Errors.sol";
import {Governance} from "../periphery/Governance.sol";
import {
    CollateralTokenRecord,
    ConfigAction,
    CreateCollateralToken,
    CreateLoanToken,
    Entrypoint,
    LoanTokenRecord,
    Pool,
    RAY,
    UpdateCollateralToken,
    UpdateLoanToken
} from "../Types.sol";

/// @title The lambdas for housekeeping, pauses and tokens
/// @notice No value is checked for its range.
contract AdminLambdas is ControllerRecords {
    /// @notice Sets the admin.
    function setAdmin(address newAdminAddress) external onlyAdminOrGovernance {
        _admin = newAdminAddress;
    }

    /// @notice Sets the governance contract.
    function setGovernance(Governance newGovernanceAddress) external onlyAdminOrGovernance {
        _governance = newGovernanceAddress;
    }

    /// @notice Sets one field of the configuration.
    function updateConfig(uint256 value, ConfigAction action) external onlyAdmin {
        if (action == ConfigAction.CollateralRatio) _config.collateralRatio = value;
        else if (action == ConfigAction.LiquidationRatio) _config.liquidationRatio = value;
        else if (action == ConfigAction.LiquidationFeePercent) _config.liquidationFeePercent = value;
        else if (action == ConfigAction.AdminLiquidationFee) _config.adminLiquidationFeePercent = value;
        else if (action == ConfigAction.MinimumLoanFeePercent) _config.minimumLoanFeePercent = value;
        else if (action == ConfigAction.MinLoanFeeTreasuryShare) _config.minimumLoanFeeTreasuryShare = value;
        else if (action == ConfigAction.InterestTreasuryShare) _config.interestTreasuryShare = value;
        else if (action == ConfigAction.LastCompletedDataMaxDelay) _config.lastCompletedDataMaxDelay = value;
        else if (action == ConfigAction.MaxVaultLiqPercent) _config.maxVaultLiquidationPercent = value;
        else if (action == ConfigAction.LiquidationDelayInMins) _config.liquidationDelayInMins = value;
        else _config.liquidationMaxDuration = value;
    }

    /// @notice Sets every pause.
    function pauseAll() external onlyAdminOrGovernance {
        for (uint256 i = 0; i < ENTRYPOINTS; ++i) _paused[i] = true;
    }

    /// @notice Ends every pause.
    function unpauseAll() external onlyAdminOrGovernance {
        delete _paused;
    }

    /// @notice Sets one pause.
    function togglePauseEntrypoint(Entrypoint entrypoint, bool isPaused) external onlyAdmin {
        _paused[uint256(entrypoint)] = isPaused;
    }

    /// @notice Opens a pool.
    function createLoanToken(CreateLoanToken calldata action) external payable withoutCoin onlyAdmin unlessPaused(Entrypoint.SetLoanToken) {
        LoanTokenRecord storage record = _loanTokens[action.tokenName];
        require(record.pool.borrowIndex == 0, Errors.LOAN_TOKEN_EXISTS);
        (record.tokenName, record.token, record.tokenDecimals) = (action.tokenName, action.token, action.tokenDecimals);
        (record.mTokenAddress, record.terms) = (action.mTokenAddress, action.terms);
        record.pool = Pool(0, 0, 0, 0, 1, action.terms.baseInterestRate, block.number, RAY, RAY);
        _loanTokenNames.push(action.tokenName);
    }

    /// @notice Changes a pool's terms, without a refresh: they price the time since the last one too.
    function updateLoanToken(UpdateLoanToken calldata action) external payable withoutCoin onlyAdmin unlessPaused(Entrypoint.SetLoanToken) {
        LoanTokenRecord storage record = _loanToken(action.tokenName);
        (record.terms, record.isPaused) = (action.terms, action.isPaused);
    }

    /// @notice Accepts a token as collateral.
    function createCollateralToken(
        CreateCollateralToken calldata action
    ) external payable withoutCoin onlyAdmin unlessPaused(Entrypoint.SetCollateralToken) {
        CollateralTokenRecord storage record = _collateralTokens[action.tokenName];
        require(bytes(record.tokenName).length == 0, Errors.COLLATERAL_TOKEN_EXISTS);
        (record.tokenName, record.token, record.tokenDecimals) = (action.tokenName, action.token, action.tokenDecimals);
        (record.isProtected, record.isScaledToken, record.isStakedToken) = (action.isProtected, action.isScaledToken, action.isStakedToken);
        (record.oracleAddress, record.stakingContractAddress) = (action.oracleAddress, action.stakingContractAddress);
        record.maxDepositAmount = action.maxDepositAmount;
        _collateralTokenNames.push(action.tokenName);
    }

    /// @notice Changes a collateral's terms.
    function updateCollateralToken(
        UpdateCollateralToken calldata action
    ) external payable withoutCoin onlyAdmin unlessPaused(Entrypoint.SetCollateralToken) {
        CollateralTokenRecord storage record = _collateralToken(action.tokenName);
        (record.oracleAddress, record.isPaused) = (action.oracleAddress, action.isPaused);
        (record.stakingContractAddress, record.maxDepositAmount) = (action.stakingContractAddress, action.maxDepositAmount);
    }
}
