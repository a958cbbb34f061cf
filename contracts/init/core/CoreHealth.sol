// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {LendingPool} from "../pool/LendingPool.sol";
import {IWrappedLp} from "../wrapper/IWrappedLp.sol";
import {CoreModules} from "./CoreModules.sol";

/// @title A position's credit and health
/// @notice None of these is a view, since each accrues every pool that it meets.
abstract contract CoreHealth is CoreModules {
    using WadMath for uint256;

    /// @notice Gives collateral credit over borrow credit, scaled by 1e18; the largest number without debt.
    function getPosHealthCurrent_e18(uint256 _posId) public returns (uint256 health_e18) {
        uint256 borrowCredit = getBorrowCreditCurrent_e36(_posId);
        return borrowCredit == 0 ? type(uint256).max : getCollateralCreditCurrent_e36(_posId).divWadDown(borrowCredit);
    }

    /// @notice Gives the collateral's dollars times their factors, rounded down once.
    function getCollateralCreditCurrent_e36(uint256 _posId) public returns (uint256 collCredit_e36) {
        uint16 mode = POS_MANAGER.getPosMode(_posId);
        (address[] memory pools, uint256[] memory shares, address[] memory wLps, uint256[][] memory ids, uint256[][] memory amounts) =
            POS_MANAGER.getPosCollInfo(_posId);
        for (uint256 i = 0; i < pools.length; ++i) {
            collCredit_e36 += _priceOf(pools[i]) * LendingPool(pools[i]).toAmtCurrent(shares[i]) * _collateralFactor(mode, pools[i]);
        }
        for (uint256 i = 0; i < wLps.length; ++i) collCredit_e36 += _weightedValue(mode, IWrappedLp(wLps[i]), ids[i], amounts[i]);
        return collCredit_e36 / WAD;
    }

    /// @notice Gives the debts' dollars times their factors, rounded up once.
    function getBorrowCreditCurrent_e36(uint256 _posId) public returns (uint256 borrowCredit_e36) {
        uint16 mode = POS_MANAGER.getPosMode(_posId);
        (address[] memory pools, uint256[] memory shares) = POS_MANAGER.getPosBorrInfo(_posId);
        for (uint256 i = 0; i < pools.length; ++i) {
            uint256 value = _priceOf(pools[i]) * LendingPool(pools[i]).debtShareToAmtCurrent(shares[i]);
            borrowCredit_e36 += value * config.getTokenFactors(mode, pools[i]).borrFactor_e18;
        }
        return Math.ceilDiv(borrowCredit_e36, WAD);
    }

    function _priceOf(address pool) internal view returns (uint256) {
        return oracle.getPrice_e36(_tokenOf(pool));
    }

    function _tokenOf(address pool) internal view returns (address) {
        return address(LendingPool(pool).underlyingToken());
    }

    function _weightedValue(uint16 mode, IWrappedLp wLp, uint256[] memory ids, uint256[] memory amounts) private view returns (uint256 sum) {
        for (uint256 i = 0; i < ids.length; ++i) {
            sum += amounts[i] * wLp.calculatePrice_e36(ids[i], address(oracle)) * _collateralFactor(mode, wLp.lp(ids[i]));
        }
    }

    function _collateralFactor(uint16 mode, address pool) private view returns (uint256) {
        return config.getTokenFactors(mode, pool).collFactor_e18;
    }
}
