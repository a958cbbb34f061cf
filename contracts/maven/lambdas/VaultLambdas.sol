// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Bookkeeping} from "../controller/Bookkeeping.sol";
import {Errors} from "../Errors.sol";
import {Doorman} from "../periphery/Doorman.sol";
import {Balance, CollateralTokenRecord, Entrypoint, VaultHandle, VaultRecord} from "../Types.sol";
import {Vault} from "../vaults/Vault.sol";

/// @title The lambdas that keep the vaults' records
/// @notice Creation, closing, and collateral on its way in and out.
contract VaultLambdas is Bookkeeping {
    using EnumerableSet for EnumerableSet.UintSet;

    /// @notice Records a new vault.
    function registerVaultCreation(
        address vaultOwner,
        uint256 vaultId,
        address payable vaultAddress,
        string calldata loanTokenName
    ) external unlessPaused(Entrypoint.RegisterVaultCreation) {
        require(_isFactory(), Errors.ONLY_VAULT_FACTORY_ALLOWED);
        uint256 decimals = _loanToken(loanTokenName).tokenDecimals;
        // A replaced factory starts counting again.
        require(_vaultIds[vaultOwner].add(vaultId), Errors.WRONG_INPUT_PROVIDED);
        VaultRecord storage vault = _vaults[vaultOwner][vaultId];
        (vault.vaultAddress, vault.loanToken, vault.loanDecimals) = (vaultAddress, loanTokenName, decimals);
        (vault.lastUpdatedBlockLevel, vault.lastUpdatedTimestamp) = (block.number, block.timestamp);
    }

    /// @notice Returns all collateral of a vault without debt, and deletes its record.
    function closeVault(uint256 vaultId) external unlessPaused(Entrypoint.CloseVault) {
        VaultRecord storage vault = _vault(vaultId, msg.sender);
        require(vault.loanOutstandingTotal == 0, Errors.LOAN_IS_NOT_ZERO);
        for (uint256 i = 0; i < vault.collateralBalanceLedger.length; ++i) {
            Balance storage entry = vault.collateralBalanceLedger[i];
            CollateralTokenRecord storage collateral = _collateralTokens[entry.tokenName];
            uint256 amount = _countedBalance(vault, entry);
            if (amount == 0) continue;
            _countOut(collateral, amount);
            if (collateral.isStakedToken) _doormanOf(collateral).onVaultWithdrawStake(msg.sender, vault.vaultAddress, amount);
            else Vault(vault.vaultAddress).onLiquidate(msg.sender, amount, entry.tokenName);
        }
        delete _vaults[msg.sender][vaultId];
        _vaultIds[msg.sender].remove(vaultId);
    }

    /// @notice Records a deposit.
    function registerDeposit(VaultHandle calldata handle, uint256 amount, string calldata tokenName) external unlessPaused(Entrypoint.RegisterDeposit) {
        CollateralTokenRecord storage collateral = _collateralToken(tokenName);
        require(!collateral.isProtected, Errors.REGISTER_DEPOSIT_IS_PROTECTED);
        _countIn(collateral, amount);
        VaultRecord storage vault = _refreshedVault(handle.id, handle.owner);
        require(msg.sender == vault.vaultAddress || _isFactory(), Errors.ONLY_VAULT_OR_FACTORY_ALLOWED);
        _entryOf(vault, tokenName).amount += amount;
        _unmarkIfSound(vault, 0);
    }

    /// @notice Records a withdrawal, before the tokens leave.
    function registerWithdrawal(VaultHandle calldata handle, uint256 amount, string calldata tokenName) external unlessPaused(Entrypoint.RegisterWithdrawal) {
        CollateralTokenRecord storage collateral = _collateralToken(tokenName);
        require(!collateral.isProtected, Errors.REGISTER_WITHDRAWAL_IS_PROTECTED);
        VaultRecord storage vault = _refreshedVault(handle.id, handle.owner);
        require(msg.sender == vault.vaultAddress, Errors.SENDER_MUST_BE_VAULT);
        uint256 entries = vault.collateralBalanceLedger.length;
        Balance storage entry = _entryOf(vault, tokenName);
        require(vault.collateralBalanceLedger.length == entries, Errors.NO_SUCH_COLLATERAL_IN_VAULT);
        require(amount <= entry.amount, Errors.WITHDRAWAL_ABOVE_BALANCE);
        entry.amount -= amount;
        _countOut(collateral, amount);

        // A scaled token counts with its live balance, which still has what is leaving.
        uint256 leaving = collateral.isScaledToken ? Math.min(amount, _countedBalance(vault, entry)) : 0;
        uint256 leavingValue = _valueOf(leaving, _collateralQuote(entry.tokenName, type(uint256).max));
        require(!_isBelow(_config.collateralRatio, vault, leavingValue), Errors.WITHDRAWAL_UNDERCOLLATERALIZES);
        _unmarkIfSound(vault, leavingValue);
    }

    /// @notice Moves the owner's stake into a vault.
    function vaultDepositStakedToken(string calldata tokenName, uint256 vaultId, uint256 amount) external unlessPaused(Entrypoint.VaultDepositStakedToken) {
        CollateralTokenRecord storage collateral = _stakedToken(tokenName);
        _countIn(collateral, amount);
        VaultRecord storage vault = _refreshedVault(vaultId, msg.sender);
        Doorman doorman = _doormanOf(collateral);
        _entryOf(vault, tokenName).amount = doorman.getStakedBalance(vault.vaultAddress) + amount;
        doorman.onVaultDepositStake(msg.sender, vault.vaultAddress, amount);
    }

    /// @notice Moves a stake back to the owner, if the loan stays covered.
    function vaultWithdrawStakedToken(string calldata tokenName, uint256 vaultId, uint256 amount) external unlessPaused(Entrypoint.VaultWithdrawStakedToken) {
        CollateralTokenRecord storage collateral = _stakedToken(tokenName);
        VaultRecord storage vault = _refreshedVault(vaultId, msg.sender);
        Doorman doorman = _doormanOf(collateral);
        uint256 staked = doorman.getStakedBalance(vault.vaultAddress);
        require(amount <= staked, Errors.WITHDRAWAL_ABOVE_BALANCE);
        require(amount <= collateral.totalDeposited, Errors.WRONG_INPUT_PROVIDED);
        _entryOf(vault, tokenName).amount = staked - amount;
        collateral.totalDeposited -= amount;
        doorman.onVaultWithdrawStake(msg.sender, vault.vaultAddress, amount);
        require(!_isBelow(_config.collateralRatio, vault, 0), Errors.WITHDRAWAL_UNDERCOLLATERALIZES);
    }

    function _countIn(CollateralTokenRecord storage collateral, uint256 amount) private {
        require(!collateral.isPaused, Errors.COLLATERAL_TOKEN_IS_PAUSED);
        collateral.totalDeposited += amount;
        require(collateral.maxDepositAmount == 0 || collateral.totalDeposited <= collateral.maxDepositAmount, Errors.DEPOSIT_CAP_EXCEEDED);
    }

    function _unmarkIfSound(VaultRecord storage vault, uint256 leavingValue) private {
        if (!_isBelow(_config.liquidationRatio, vault, leavingValue)) (vault.markedForLiquidationLevel, vault.liquidationEndLevel) = (0, 0);
    }

    // Adds the entry in its place if it is new.
    function _entryOf(VaultRecord storage vault, string memory name) private returns (Balance storage) {
        Balance[] storage ledger = vault.collateralBalanceLedger;
        uint256 place = 0;
        while (place < ledger.length && _isBefore(bytes(ledger[place].tokenName), bytes(name))) ++place;
        if (place == ledger.length || _isBefore(bytes(name), bytes(ledger[place].tokenName))) {
            ledger.push();
            for (uint256 i = ledger.length - 1; i > place; --i) ledger[i] = ledger[i - 1];
            ledger[place] = Balance(name, 0);
        }
        return ledger[place];
    }

    function _stakedToken(string memory name) private view returns (CollateralTokenRecord storage collateral) {
        collateral = _collateralToken(name);
        require(collateral.isStakedToken, Errors.NOT_STAKED_TOKEN);
    }

    function _isFactory() private view returns (bool) {
        return msg.sender == _governance.getGeneralContractOpt("vaultFactory");
    }

    function _isBefore(bytes memory first, bytes memory second) private pure returns (bool) {
        for (uint256 i = 0; i < Math.min(first.length, second.length); ++i) {
            if (first[i] != second[i]) return first[i] < second[i];
        }
        return first.length < second.length;
    }
}
