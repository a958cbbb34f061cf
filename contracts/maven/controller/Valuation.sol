// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Errors} from "../Errors.sol";
import {Aggregator} from "../periphery/Aggregator.sol";
import {Doorman} from "../periphery/Doorman.sol";
import {MToken} from "../tokens/MToken.sol";
import {Balance, CollateralTokenRecord, LoanTokenRecord, PER_MILLE, VaultRecord} from "../Types.sol";
import {ControllerRecords} from "./ControllerRecords.sol";

/// @title What a vault's collateral and loan are worth
/// @notice Values are dollars with 32 decimals, and are not rounded. No token has a weight of its own.
abstract contract Valuation is ControllerRecords {
    // The decimals are the token's and the price's together.
    struct Quote {
        uint256 price;
        uint256 decimals;
    }

    uint256 private constant MAX_RESCALING = 26;

    function _isBelow(uint256 ratio, VaultRecord storage vault, uint256 leavingValue) internal view returns (bool) {
        uint256 maxAge = _config.lastCompletedDataMaxDelay;
        uint256 loanValue = _valueOf(vault.loanOutstandingTotal, _loanQuote(vault, maxAge));
        return _collateralValue(vault, maxAge) - leavingValue < (ratio * loanValue) / PER_MILLE;
    }

    function _collateralValue(VaultRecord storage vault, uint256 maxAge) internal view returns (uint256 value) {
        for (uint256 i = 0; i < vault.collateralBalanceLedger.length; ++i) {
            Balance storage entry = vault.collateralBalanceLedger[i];
            value += _valueOf(_countedBalance(vault, entry), _collateralQuote(entry.tokenName, maxAge));
        }
    }

    // Staked and scaled tokens grow by themselves.
    function _countedBalance(VaultRecord storage vault, Balance storage entry) internal view returns (uint256) {
        CollateralTokenRecord storage collateral = _collateralTokens[entry.tokenName];
        if (collateral.isStakedToken) return _doormanOf(collateral).getStakedBalance(vault.vaultAddress);
        if (!collateral.isScaledToken) return entry.amount;
        try MToken(collateral.token.tokenContractAddress).getBalance(vault.vaultAddress, collateral.token.tokenId) returns (uint256 balance) {
            return balance;
        } catch {
            return 0;
        }
    }

    function _doormanOf(CollateralTokenRecord storage collateral) internal view returns (Doorman) {
        require(collateral.stakingContractAddress != address(0), Errors.STAKING_CONTRACT_NOT_FOUND);
        return Doorman(collateral.stakingContractAddress);
    }

    function _loanQuote(VaultRecord storage vault, uint256 maxAge) internal view returns (Quote memory) {
        LoanTokenRecord storage loanToken = _loanTokens[vault.loanToken];
        return _quote(loanToken.terms.oracleAddress, loanToken.tokenDecimals, maxAge);
    }

    function _collateralQuote(string memory name, uint256 maxAge) internal view returns (Quote memory) {
        return _quote(_collateralTokens[name].oracleAddress, _collateralTokens[name].tokenDecimals, maxAge);
    }

    function _valueOf(uint256 amount, Quote memory quote) internal view returns (uint256) {
        require(quote.decimals <= _config.maxDecimalsForCalculation, Errors.TOO_MANY_DECIMALS);
        uint256 rescaling = _config.maxDecimalsForCalculation - quote.decimals;
        require(rescaling <= MAX_RESCALING, Errors.TOO_FEW_DECIMALS);
        return amount * quote.price * 10 ** rescaling;
    }

    function _quote(address oracle, uint256 tokenDecimals, uint256 maxAge) private view returns (Quote memory) {
        (uint256 price, uint256 priceDecimals, uint256 updatedAt) = Aggregator(oracle).getLastCompletedData();
        require(Math.max(block.timestamp, updatedAt) - Math.min(block.timestamp, updatedAt) <= maxAge, Errors.PRICE_NOT_FRESH);
        return Quote(price, tokenDecimals + priceDecimals);
    }
}
