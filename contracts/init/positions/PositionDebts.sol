// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {LendingPool} from "../pool/LendingPool.sol";
import {PositionRegistry} from "./PositionRegistry.sol";

/// @title What each position owes
/// @notice The tally of interest is for information only.
abstract contract PositionDebts is PositionRegistry {
    using EnumerableSet for EnumerableSet.AddressSet;

    struct InterestTally {
        uint256 totalInterest;
        uint256 lastDebtAmt;
    }

    /// @notice A position's shares of a pool's debt.
    mapping(uint256 posId => mapping(address pool => uint256 shares)) public getPosDebtShares;

    /// @notice The interest up to a debt's last change, and the debt then.
    mapping(uint256 posId => mapping(address pool => InterestTally tally)) public getPosBorrExtraInfo;

    mapping(uint256 posId => EnumerableSet.AddressSet pools) private _creditors;

    /// @notice Records a change of a debt, before the pool does. Core only.
    function updatePosDebtShares(uint256 posId, address pool, int256 change) external onlyCore {
        InterestTally storage tally = getPosBorrExtraInfo[posId][pool];
        uint256 shares = getPosDebtShares[posId][pool];
        tally.totalInterest += Math.saturatingSub(LendingPool(pool).debtShareToAmtCurrent(shares), tally.lastDebtAmt);

        shares = getPosDebtShares[posId][pool] = SafeCast.toUint256(SafeCast.toInt256(shares) + change);
        tally.lastDebtAmt = LendingPool(pool).totalDebtShares() == 0 ? shares : LendingPool(pool).debtShareToAmtStored(shares);
        if (shares > 0) _creditors[posId].add(pool);
        else _creditors[posId].remove(pool);
    }

    /// @notice Reads the pools that a position owes, and its shares of their debts.
    function getPosBorrInfo(uint256 posId) external view returns (address[] memory pools, uint256[] memory debtShares) {
        pools = _creditors[posId].values();
        debtShares = new uint256[](pools.length);
        for (uint256 i = 0; i < pools.length; ++i) debtShares[i] = getPosDebtShares[posId][pools[i]];
    }
}
