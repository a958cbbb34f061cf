// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Errors} from "../Errors.sol";
import {BASIS_POINTS, CollateralTokenRecord, LoanTokenRecord, Pool, RAY, VaultRecord} from "../Types.sol";
import {Interest} from "./Interest.sol";
import {Valuation} from "./Valuation.sol";

/// @title The steps that several lambdas share
/// @notice Refreshing pools and vaults, rewarding lenders, and booking a repayment.
abstract contract Bookkeeping is Valuation {
    function _refresh(LoanTokenRecord storage loanToken) internal {
        loanToken.pool = Interest.refreshed(loanToken.pool, loanToken.terms, _secondsPerLevel);
    }

    // Interest compounds on the whole debt at each touch.
    function _refreshedVault(uint256 id, address owner) internal returns (VaultRecord storage vault) {
        vault = _vault(id, owner);
        LoanTokenRecord storage loanToken = _loanTokens[vault.loanToken];
        _refresh(loanToken);
        vault.loanOutstandingTotal = _outstandingAt(vault, loanToken.pool.borrowIndex);
        vault.loanInterestTotal = vault.loanOutstandingTotal - vault.loanPrincipalTotal;
        (vault.borrowIndex, vault.lastUpdatedBlockLevel, vault.lastUpdatedTimestamp) = (loanToken.pool.borrowIndex, block.number, block.timestamp);
    }

    // The index is added to, over the pool as it was before the operation.
    function _rewardLenders(LoanTokenRecord storage loanToken, uint256 reward) internal {
        Pool storage pool = loanToken.pool;
        pool.tokenRewardIndex += (reward * RAY) / pool.tokenPoolTotal;
        pool.totalRemaining += reward;
        pool.tokenPoolTotal = pool.totalBorrowed + pool.totalRemaining;
        pool.rawMTokensTotalSupply = pool.tokenPoolTotal;
        _refresh(loanToken);
    }

    // Interest is paid before principal.
    function _bookRepayment(VaultRecord storage vault, uint256 offered) internal returns (uint256 used, uint256 forTreasury) {
        uint256 interest = Math.min(offered, vault.loanInterestTotal);
        uint256 principal = Math.min(offered - interest, vault.loanPrincipalTotal);
        used = interest + principal;
        vault.loanInterestTotal -= interest;
        vault.loanPrincipalTotal -= principal;
        vault.loanOutstandingTotal -= used;
        forTreasury = (interest * _config.interestTreasuryShare) / BASIS_POINTS;
        require(forTreasury <= interest, Errors.TREASURY_SHARE_ABOVE_INTEREST);

        LoanTokenRecord storage loanToken = _loanTokens[vault.loanToken];
        loanToken.pool.totalBorrowed -= principal;
        loanToken.pool.totalRemaining += principal;
        _rewardLenders(loanToken, interest - forTreasury);
    }

    // What a token has earned in a vault was never counted in.
    function _countOut(CollateralTokenRecord storage collateral, uint256 amount) internal {
        collateral.totalDeposited = Math.saturatingSub(collateral.totalDeposited, amount);
    }

    function _outstandingAt(VaultRecord storage vault, uint256 borrowIndex) internal view returns (uint256) {
        return vault.loanOutstandingTotal == 0 ? 0 : Math.mulDiv(vault.loanOutstandingTotal, borrowIndex, vault.borrowIndex);
    }

    function _treasury() internal view returns (address treasury) {
        treasury = _governance.getGeneralContractOpt("lendingTreasury");
        require(treasury != address(0), Errors.TREASURY_NOT_FOUND);
    }
}
