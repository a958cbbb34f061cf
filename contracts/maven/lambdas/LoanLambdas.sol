// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Bookkeeping} from "../controller/Bookkeeping.sol";
import {Errors} from "../Errors.sol";
import {MToken} from "../tokens/MToken.sol";
import {Transfers} from "../tokens/Transfers.sol";
import {BASIS_POINTS, Entrypoint, LoanTokenRecord, Pool, VaultRecord} from "../Types.sol";

/// @title The lambdas that move a pool's cash
/// @notice Lending, withdrawing, borrowing and repaying.
contract LoanLambdas is Bookkeeping {
    /// @notice Lends, for as many mTokens.
    function addLiquidity(string calldata loanTokenName, uint256 amount) external payable unlessPaused(Entrypoint.AddLiquidity) {
        LoanTokenRecord storage loanToken = _loanToken(loanTokenName);
        require(!loanToken.isPaused, Errors.LOAN_TOKEN_IS_PAUSED);
        loanToken.pool.tokenPoolTotal += amount;
        loanToken.pool.rawMTokensTotalSupply += amount;
        loanToken.pool.totalRemaining += amount;
        _refresh(loanToken);
        Transfers.take(loanToken.token, amount, Errors.WRONG_LOAN_AMOUNT_SENT);
        MToken(loanToken.mTokenAddress).mintOrBurn(msg.sender, 0, SafeCast.toInt256(amount));
    }

    /// @notice Burns mTokens, for as many tokens. Neither the reserve ratio nor the token's pause applies.
    function removeLiquidity(string calldata loanTokenName, uint256 amount) external payable withoutCoin unlessPaused(Entrypoint.RemoveLiquidity) {
        LoanTokenRecord storage loanToken = _loanToken(loanTokenName);
        require(amount <= loanToken.pool.rawMTokensTotalSupply, Errors.BURN_ABOVE_SUPPLY);
        require(amount <= loanToken.pool.totalRemaining, Errors.POOL_REMAINING_CANNOT_BE_NEGATIVE);
        loanToken.pool.tokenPoolTotal -= amount;
        loanToken.pool.rawMTokensTotalSupply -= amount;
        loanToken.pool.totalRemaining -= amount;
        _refresh(loanToken);
        MToken(loanToken.mTokenAddress).mintOrBurn(msg.sender, 0, -SafeCast.toInt256(amount));
        Transfers.pay(loanToken.token, msg.sender, amount);
    }

    /// @notice Lends to a vault's owner, who gets the quantity less the fee, and owes all of it.
    function borrow(uint256 vaultId, uint256 quantity) external unlessPaused(Entrypoint.Borrow) {
        address treasury = _treasury();
        VaultRecord storage vault = _refreshedVault(vaultId, msg.sender);
        LoanTokenRecord storage loanToken = _loanTokens[vault.loanToken];
        require(!loanToken.isPaused, Errors.LOAN_TOKEN_IS_PAUSED);
        uint256 fee = (quantity * _config.minimumLoanFeePercent) / BASIS_POINTS;
        uint256 forTreasury = (fee * _config.minimumLoanFeeTreasuryShare) / BASIS_POINTS;
        require(forTreasury <= fee, Errors.TREASURY_SHARE_ABOVE_FEE);
        require(fee <= quantity, Errors.FEE_ABOVE_LOAN);

        _lendOut(loanToken.pool, quantity, loanToken.terms.reserveRatio);
        vault.loanOutstandingTotal += quantity;
        vault.loanPrincipalTotal += quantity;
        _rewardLenders(loanToken, fee - forTreasury);
        require(!_isBelow(_config.collateralRatio, vault, 0), Errors.VAULT_IS_UNDERCOLLATERALIZED);
        Transfers.pay(loanToken.token, msg.sender, quantity - fee);
        Transfers.pay(loanToken.token, treasury, forTreasury);
    }

    /// @notice Takes the whole quantity from a vault's owner, and refunds what is more than the debt.
    function repay(uint256 vaultId, uint256 quantity) external payable unlessPaused(Entrypoint.Repay) {
        address treasury = _treasury();
        VaultRecord storage vault = _refreshedVault(vaultId, msg.sender);
        LoanTokenRecord storage loanToken = _loanTokens[vault.loanToken];
        require(quantity >= loanToken.terms.minRepaymentAmount, Errors.MIN_REPAYMENT_NOT_REACHED);
        (uint256 used, uint256 forTreasury) = _bookRepayment(vault, quantity);
        Transfers.take(loanToken.token, quantity, Errors.WRONG_LOAN_AMOUNT_SENT);
        Transfers.pay(loanToken.token, msg.sender, quantity - used);
        Transfers.pay(loanToken.token, treasury, forTreasury);
    }

    function _lendOut(Pool storage pool, uint256 quantity, uint256 reserveRatio) private {
        require(quantity <= pool.totalRemaining, Errors.POOL_HAS_TOO_LITTLE);
        pool.totalRemaining -= quantity;
        require(pool.totalRemaining > (pool.tokenPoolTotal * reserveRatio) / BASIS_POINTS, Errors.RESERVE_RATIO_NOT_MET);
        pool.totalBorrowed += quantity;
    }
}
