// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Maven's failures
/// @notice Each is a bare number, given here as the revert string.
library Errors {
    string internal constant ENTRYPOINT_SHOULD_NOT_RECEIVE_MAV = "0";
    string internal constant WRONG_INPUT_PROVIDED = "11";
    string internal constant ONLY_ADMINISTRATOR_ALLOWED = "14";
    string internal constant ONLY_ADMINISTRATOR_OR_GOVERNANCE_ALLOWED = "16";
    string internal constant TREASURY_NOT_FOUND = "493";
    string internal constant POOL_HAS_TOO_LITTLE = "785";
    string internal constant RESERVE_RATIO_NOT_MET = "788";
    string internal constant NOT_A_DEPOSITOR = "799";
    string internal constant ONLY_VAULT_OWNER_ALLOWED = "802";
    string internal constant DEPOSIT_IS_PROTECTED = "817";
    string internal constant WITHDRAWAL_IS_PROTECTED = "818";
    string internal constant ONLY_VAULT_FACTORY_ALLOWED = "820";
    string internal constant CREATE_VAULT_PAUSED = "821";
    string internal constant ONLY_LENDING_CONTROLLER_ALLOWED = "827";
    string internal constant VAULT_NOT_FOUND = "829";
    string internal constant VAULT_IS_UNDERCOLLATERALIZED = "831";
    string internal constant FEE_ABOVE_LOAN = "833";
    string internal constant LOAN_IS_NOT_ZERO = "839";
    string internal constant STAKING_CONTRACT_NOT_FOUND = "841";
    string internal constant WRONG_LOAN_AMOUNT_SENT = "842";
    string internal constant WRONG_COLLATERAL_AMOUNT_SENT = "843";
    string internal constant ONLY_VAULT_OR_FACTORY_ALLOWED = "844";
    string internal constant PRICE_NOT_FRESH = "845";
    string internal constant LOAN_TOKEN_IS_PAUSED = "846";
    string internal constant COLLATERAL_TOKEN_IS_PAUSED = "847";
    string internal constant TREASURY_SHARE_ABOVE_FEE = "879";
    string internal constant TREASURY_SHARE_ABOVE_INTEREST = "881";
    string internal constant LOAN_TOKEN_EXISTS = "882";
    string internal constant LOAN_TOKEN_NOT_FOUND = "883";
    string internal constant COLLATERAL_TOKEN_NOT_FOUND = "886";
    string internal constant COLLATERAL_TOKEN_EXISTS = "887";
    string internal constant SENDER_MUST_BE_VAULT = "888";
    string internal constant NO_SUCH_COLLATERAL_IN_VAULT = "889";
    string internal constant WITHDRAWAL_ABOVE_BALANCE = "890";
    string internal constant WITHDRAWAL_UNDERCOLLATERALIZES = "891";
    string internal constant VAULT_IS_NOT_LIQUIDATABLE = "893";
    string internal constant VAULT_IS_ALREADY_MARKED = "894";
    string internal constant GRACE_HAS_NOT_PASSED = "895";
    string internal constant BURN_ABOVE_SUPPLY = "899";
    string internal constant POOL_REMAINING_CANNOT_BE_NEGATIVE = "901";
    string internal constant TOO_MANY_DECIMALS = "904";
    string internal constant TOO_FEW_DECIMALS = "905";
    string internal constant SEIZURE_ABOVE_BALANCE = "907";
    string internal constant MIN_REPAYMENT_NOT_REACHED = "915";
    string internal constant REGISTER_DEPOSIT_IS_PROTECTED = "916";
    string internal constant REGISTER_WITHDRAWAL_IS_PROTECTED = "917";
    string internal constant VAULT_NEEDS_A_NEW_MARK = "918";
    string internal constant NOT_STAKED_TOKEN = "920";
    string internal constant DEPOSIT_CAP_EXCEEDED = "922";
}
