// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ReserveData} from "../Types.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {Growth} from "../math/Growth.sol";
import {HalfUp} from "../math/HalfUp.sol";
import {DefaultReserveInterestRateStrategy} from "../strategies/DefaultReserveInterestRateStrategy.sol";
import {PoolState} from "./PoolState.sol";

/// @title A reserve's indexes and rates
/// @notice An operation accrues first, and sets the rates once it knows the cash that moves.
abstract contract PoolInterest is PoolState {
    using HalfUp for uint256;
    using SafeCast for uint256;

    function _accrue(address asset) internal {
        ReserveData storage reserve = _reserves[asset];
        if (reserve.currentLiquidityRate != 0 && reserve.lastUpdateTimestamp != block.timestamp) {
            reserve.liquidityIndex = _supplyIndex(asset).toUint128();
            uint256 scaledDebt = _debtToken(asset).scaledTotalSupply();
            if (scaledDebt != 0) {
                uint256 index = _debtIndex(asset);
                uint256 interest = scaledDebt.rayMul(index) - scaledDebt.rayMul(reserve.variableBorrowIndex);
                uint256 kept = interest.percentMul(_setting(asset, ReserveSettings.RESERVE_FACTOR));
                reserve.accruedToTreasury += kept.rayDiv(reserve.liquidityIndex).toUint128();
                reserve.variableBorrowIndex = index.toUint128();
            }
        }
        reserve.lastUpdateTimestamp = uint40(block.timestamp);
    }

    function _updateRates(address asset, uint256 added, uint256 taken) internal {
        ReserveData storage reserve = _reserves[asset];
        DefaultReserveInterestRateStrategy.CalculateInterestRatesParams memory params;
        (params.liquidityAdded, params.liquidityTaken) = (added, taken);
        params.totalVariableDebt = _debtToken(asset).scaledTotalSupply().rayMul(reserve.variableBorrowIndex);
        params.reserveFactor = _setting(asset, ReserveSettings.RESERVE_FACTOR);
        (params.reserve, params.xToken) = (asset, reserve.xTokenAddress);
        (uint256 supplyRate, uint256 borrowRate) = DefaultReserveInterestRateStrategy(
            reserve.interestRateStrategyAddress
        ).calculateInterestRates(params);
        reserve.currentLiquidityRate = supplyRate.toUint128();
        reserve.currentVariableBorrowRate = borrowRate.toUint128();
        emit ReserveDataUpdated(asset, supplyRate, borrowRate, reserve.liquidityIndex, reserve.variableBorrowIndex);
    }

    function _supplyIndex(address asset) internal view returns (uint256) {
        ReserveData storage reserve = _reserves[asset];
        uint256 elapsed = block.timestamp - reserve.lastUpdateTimestamp;
        return Growth.linear(reserve.currentLiquidityRate, elapsed).rayMul(reserve.liquidityIndex);
    }

    function _debtIndex(address asset) internal view returns (uint256) {
        ReserveData storage reserve = _reserves[asset];
        uint256 elapsed = block.timestamp - reserve.lastUpdateTimestamp;
        return Growth.compounded(reserve.currentVariableBorrowRate, elapsed).rayMul(reserve.variableBorrowIndex);
    }

    function _supplied(address asset, address user) internal view returns (uint256) {
        return _pToken(asset).scaledBalanceOf(user).rayMul(_supplyIndex(asset));
    }

    function _owed(address asset, address user) internal view returns (uint256) {
        return _debtToken(asset).scaledBalanceOf(user).rayMul(_debtIndex(asset));
    }
}
