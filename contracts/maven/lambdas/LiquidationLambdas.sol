// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bookkeeping} from "../controller/Bookkeeping.sol";
import {Errors} from "../Errors.sol";
import {Transfers} from "../tokens/Transfers.sol";
import {Balance, BASIS_POINTS, CollateralTokenRecord, Entrypoint, RAY, Token, TokenKind, VaultRecord} from "../Types.sol";
import {Vault} from "../vaults/Vault.sol";

/// @title The lambdas that liquidate
/// @notice A mark starts a grace period. From its end until the mark lapses, anybody may liquidate.
contract LiquidationLambdas is Bookkeeping {
    struct Shares {
        uint256 liquidator;
        uint256 treasury;
    }

    /// @notice Starts the grace period.
    function markForLiquidation(uint256 vaultId, address vaultOwner) external unlessPaused(Entrypoint.MarkForLiquidation) {
        VaultRecord storage vault = _refreshedVault(vaultId, vaultOwner);
        require(_isBelow(_config.liquidationRatio, vault, 0), Errors.VAULT_IS_NOT_LIQUIDATABLE);
        // Until the mark lapses, or an owner could put off the end of its grace for ever.
        require(block.number > vault.liquidationEndLevel, Errors.VAULT_IS_ALREADY_MARKED);
        vault.markedForLiquidationLevel = block.number;
        vault.liquidationEndLevel = block.number + _levelsIn(_config.liquidationMaxDuration);
    }

    /// @notice Repays up to the cap, for a like part of every collateral and a bonus. The treasury takes a cut on top.
    function liquidateVault(uint256 vaultId, address vaultOwner, uint256 amount) external payable unlessPaused(Entrypoint.LiquidateVault) {
        address treasury = _treasury();
        VaultRecord storage vault = _refreshedVault(vaultId, vaultOwner);
        require(block.number <= vault.liquidationEndLevel, Errors.VAULT_NEEDS_A_NEW_MARK);
        require(block.number >= vault.markedForLiquidationLevel + _levelsIn(_config.liquidationDelayInMins), Errors.GRACE_HAS_NOT_PASSED);
        require(_isBelow(_config.liquidationRatio, vault, 0), Errors.VAULT_IS_NOT_LIQUIDATABLE);

        uint256 repaid = Math.min(amount, (vault.loanOutstandingTotal * _config.maxVaultLiquidationPercent) / BASIS_POINTS);
        Shares[] memory seized = _seize(vault, repaid);
        _collect(vault, amount, repaid, treasury);
        for (uint256 i = seized.length; i > 0; --i) {
            _hand(vault, vault.collateralBalanceLedger[i - 1].tokenName, treasury, seized[i - 1].treasury);
            _hand(vault, vault.collateralBalanceLedger[i - 1].tokenName, msg.sender, seized[i - 1].liquidator);
        }
    }

    // Tokens are pulled as far as they are needed, but coin is attached in full.
    function _collect(VaultRecord storage vault, uint256 offered, uint256 repaid, address treasury) private {
        (uint256 used, uint256 forTreasury) = _bookRepayment(vault, repaid);
        Token memory token = _loanTokens[vault.loanToken].token;
        uint256 taken = token.kind == TokenKind.Mav ? offered : repaid;
        Transfers.take(token, taken, Errors.WRONG_LOAN_AMOUNT_SENT);
        Transfers.pay(token, msg.sender, taken - used);
        Transfers.pay(token, treasury, forTreasury);
    }

    function _seize(VaultRecord storage vault, uint256 repaid) private returns (Shares[] memory seized) {
        Shares memory owed = Shares(
            repaid + (repaid * _config.liquidationFeePercent) / BASIS_POINTS,
            (repaid * _config.adminLiquidationFeePercent) / BASIS_POINTS
        );
        uint256 totalValue = _collateralValue(vault, type(uint256).max);
        seized = new Shares[](vault.collateralBalanceLedger.length);
        for (uint256 i = 0; i < seized.length; ++i) {
            Balance storage entry = vault.collateralBalanceLedger[i];
            if (entry.amount != 0) seized[i] = _seizeFrom(vault, entry, owed, totalValue);
        }
    }

    function _seizeFrom(VaultRecord storage vault, Balance storage entry, Shares memory owed, uint256 totalValue) private returns (Shares memory seized) {
        uint256 balance = _countedBalance(vault, entry);
        (Quote memory loan, Quote memory collateral) = (_loanQuote(vault, type(uint256).max), _collateralQuote(entry.tokenName, type(uint256).max));
        uint256 weightRay = Math.mulDiv(_valueOf(balance, collateral), RAY, totalValue);
        seized = Shares(_quantity(weightRay, owed.liquidator, loan, collateral), _quantity(weightRay, owed.treasury, loan, collateral));
        require(seized.liquidator + seized.treasury <= balance, Errors.SEIZURE_ABOVE_BALANCE);
        entry.amount = balance - seized.liquidator - seized.treasury;
        _countOut(_collateralTokens[entry.tokenName], balance - entry.amount);
    }

    function _hand(VaultRecord storage vault, string memory tokenName, address receiver, uint256 amount) private {
        if (amount == 0) return;
        CollateralTokenRecord storage collateral = _collateralTokens[tokenName];
        if (collateral.isStakedToken) _doormanOf(collateral).onVaultLiquidateStake(vault.vaultAddress, receiver, amount);
        else Vault(vault.vaultAddress).onLiquidate(receiver, amount, tokenName);
    }

    function _levelsIn(uint256 minutes_) private view returns (uint256) {
        return minutes_ * (60 / _secondsPerLevel);
    }

    // The decimals' ratio stays a fraction: as an integer it is 0 for a collateral with fewer of them, and the liquidator would get nothing.
    function _quantity(uint256 weightRay, uint256 loanAmount, Quote memory loan, Quote memory collateral) private pure returns (uint256) {
        uint256 shared = Math.min(loan.decimals, collateral.decimals);
        return Math.mulDiv(weightRay * 10 ** (collateral.decimals - shared), loanAmount * loan.price, collateral.price * RAY * 10 ** (loan.decimals - shared));
    }
}
