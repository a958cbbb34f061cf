// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {FraxlendPair} from "./FraxlendPair.sol";
import {inCollateralDown, isWithinLtv, RATE_ONE, RATIO_ONE, VaultAccount} from "./pair/PairMath.sol";

/// @title Reads an account in several pairs, with all interest accrued
/// @notice Never deployed: its creation is simulated and reverts with the answer, so it works on any deployment.
contract FraxlendProbe {
    struct Standing {
        uint256 lentShares;
        uint256 lentAmount;
        uint256 availableAmount;
        uint256 debtShares;
        uint256 debtAmount;
        uint256 collateral;
        bool isSolvent;
        uint256 healthWad;
        uint256 lentSharesForAmount;
        uint256 debtSharesForAmount;
        uint256 seizableShares;
        uint256 borrowRatePerSec;
        uint256 supplyRatePerSec;
    }

    /// @notice The answer. Shares for the amount are rounded down; without debt, health is the largest number.
    error Report(Standing[] standings);

    /// @notice Accrues the pairs, then reverts with a Report.
    constructor(FraxlendPair[] memory pairs, address account, uint128 amount) {
        Standing[] memory standings = new Standing[](pairs.length);
        for (uint256 i = 0; i < pairs.length; ++i) {
            pairs[i].addInterest();
            _readShares(standings[i], pairs[i], account, amount);
            _readSolvency(standings[i], pairs[i]);
        }
        revert Report(standings);
    }

    function _readSolvency(Standing memory standing, FraxlendPair pair) private {
        (standing.isSolvent, standing.healthWad, standing.seizableShares) = (true, type(uint256).max, standing.debtShares);
        if (standing.debtAmount == 0) return;

        (uint256 rate, uint256 maxLtv) = (pair.updateExchangeRate(), pair.maxLTV());
        uint256 owed = inCollateralDown(standing.debtAmount, rate);
        standing.isSolvent = isWithinLtv(standing.debtAmount, standing.collateral, rate, maxLtv);
        if (owed == 0 || maxLtv == 0) return;
        standing.healthWad = Math.mulDiv(standing.collateral * maxLtv, RATE_ONE, owed * RATIO_ONE);

        // Only the documented pair has this view, and only there is the reward bounded by the collateral.
        try pair.liquidationFee() returns (uint256 fee) {
            uint256 covered = Math.mulDiv((standing.collateral * RATIO_ONE) / (RATIO_ONE + fee), RATE_ONE, rate);
            standing.seizableShares = Math.min(standing.debtShares, pair.toBorrowShares(covered, false));
        } catch {
            return;
        }
    }

    function _readShares(Standing memory standing, FraxlendPair pair, address account, uint256 amount) private view {
        (VaultAccount memory lent, VaultAccount memory borrowed) = (VaultAccount(0, 0), VaultAccount(0, 0));
        (lent.amount, lent.shares) = pair.totalAsset();
        (borrowed.amount, borrowed.shares) = pair.totalBorrow();
        standing.lentShares = pair.balanceOf(account);
        standing.lentAmount = lent.toAmount(standing.lentShares, false);
        standing.availableAmount = lent.amount - borrowed.amount;
        standing.debtShares = pair.userBorrowShares(account);
        standing.debtAmount = standing.debtShares == 0 ? 0 : borrowed.toAmount(standing.debtShares, true);
        standing.collateral = pair.userCollateralBalance(account);
        standing.lentSharesForAmount = lent.toShares(amount, false);
        standing.debtSharesForAmount = borrowed.toShares(amount, false);

        (, uint256 fee, , uint256 rate) = pair.currentRateInfo();
        standing.borrowRatePerSec = pair.paused() ? 0 : rate;
        uint256 earned = standing.borrowRatePerSec * borrowed.amount * (RATIO_ONE - fee);
        standing.supplyRatePerSec = lent.amount == 0 ? 0 : earned / (RATIO_ONE * lent.amount);
    }
}
