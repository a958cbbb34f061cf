// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {LendingPool} from "../pool/LendingPool.sol";

/// @title A ceiling on what each mode owes each pool
/// @notice It starts at 0, and stops only new debt.
contract RiskManager is UnderAccessControl {
    /// @notice InitCore.
    address public immutable CORE;

    /// @notice A mode's shares of a pool's debt.
    mapping(uint16 mode => mapping(address pool => uint256 shares)) public getModeDebtShares;

    /// @notice The most that a mode may owe a pool.
    mapping(uint16 mode => mapping(address pool => uint256 amount)) public getModeDebtCeilingAmt;

    /// @notice Creates the code for the proxy.
    constructor(address core, AccessControlManager acm) UnderAccessControl(acm) {
        CORE = core;
    }

    /// @notice Records a change of a mode's debt. Core only.
    function updateModeDebtShares(uint16 mode, address pool, int256 change) external {
        require(msg.sender == CORE, Errors.NOT_CORE);
        getModeDebtShares[mode][pool] = SafeCast.toUint256(SafeCast.toInt256(getModeDebtShares[mode][pool]) + change);
        require(change <= 0 || getModeDebtAmtCurrent(mode, pool) <= getModeDebtCeilingAmt[mode][pool], Errors.DEBT_CEILING);
    }

    /// @notice Sets ceilings. Guardian only.
    function setModeDebtCeilingInfo(uint16 mode, address[] calldata pools, uint128[] calldata ceilings) external onlyGuardian {
        require(pools.length == ceilings.length, Errors.LENGTHS_DIFFER);
        for (uint256 i = 0; i < pools.length; ++i) getModeDebtCeilingAmt[mode][pools[i]] = ceilings[i];
    }

    /// @notice Reads what a mode owes a pool, as of the last accrual.
    function getModeDebtAmtStored(uint16 mode, address pool) external view returns (uint256) {
        return LendingPool(pool).debtShareToAmtStored(getModeDebtShares[mode][pool]);
    }

    /// @notice Accrues, and reads what a mode owes a pool.
    function getModeDebtAmtCurrent(uint16 mode, address pool) public returns (uint256) {
        return LendingPool(pool).debtShareToAmtCurrent(getModeDebtShares[mode][pool]);
    }
}
