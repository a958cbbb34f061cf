// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {InitCore} from "../core/InitCore.sol";
import {LendingPool} from "../pool/LendingPool.sol";
import {PosManager} from "../positions/PosManager.sol";

/// @title Reads all of an account's positions, with interest accrued
/// @notice Never deployed: its creation is simulated and reverts with the answer, so it works on any deployment.
contract InitProbe {
    struct Holding {
        uint256 freeAmount;
        uint256 collateralAmount;
        uint256 debtAmount;
        uint256 walletAmount;
        uint256 sharesForAmount;
        uint256 debtSharesForAmount;
    }

    /// @notice The answer. The shares pay at least the amount, and the debt shares cost at most the amount.
    error Report(Holding[] holdings, uint256 weakestPosId, uint256 leastHealth);

    /// @notice Accrues the pools, then reverts with a Report.
    constructor(InitCore core, LendingPool[] memory pools, address account, uint128 amount) {
        PosManager positions = core.POS_MANAGER();
        Holding[] memory holdings = new Holding[](pools.length);
        for (uint256 i = 0; i < pools.length; ++i) _readPool(holdings[i], pools[i], account, amount);

        (uint256 weakestPosId, uint256 leastHealth) = (0, type(uint256).max);
        for (uint256 index = 0; index < positions.balanceOf(account); ++index) {
            uint256 posId = positions.tokenOfOwnerByIndex(account, index);
            for (uint256 i = 0; i < pools.length; ++i) _addPosition(holdings[i], pools[i], positions, posId);
            uint256 health = core.getPosHealthCurrent_e18(posId);
            if (index == 0 || health < leastHealth) (weakestPosId, leastHealth) = (posId, health);
        }
        revert Report(holdings, weakestPosId, leastHealth);
    }

    function _readPool(Holding memory holding, LendingPool pool, address account, uint256 amount) private {
        holding.freeAmount = pool.toAmtCurrent(pool.balanceOf(account));
        holding.walletAmount = pool.underlyingToken().balanceOf(account);
        if (amount == 0) return;
        holding.sharesForAmount = pool.toShares(amount);
        if (pool.toAmt(holding.sharesForAmount) < amount) ++holding.sharesForAmount;
        holding.debtSharesForAmount = Math.mulDiv(amount, pool.totalDebtShares(), Math.max(pool.totalDebt(), 1));
    }

    function _addPosition(Holding memory holding, LendingPool pool, PosManager positions, uint256 posId) private view {
        holding.collateralAmount += pool.toAmt(positions.getCollAmt(posId, address(pool)));
        holding.debtAmount += pool.debtShareToAmtStored(positions.getPosDebtShares(posId, address(pool)));
    }
}
