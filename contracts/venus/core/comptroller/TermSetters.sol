// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {Check, Code, MarketTerms} from "./ComptrollerTypes.sol";
import {FacetBase} from "./FacetBase.sol";

/// @title Setting markets' terms and pools' switches
/// @notice All are guarded by the access control manager, and silent when nothing changes unless they say otherwise.
abstract contract TermSetters is FacetBase {
    /// @notice A collateral factor changed.
    event NewCollateralFactor(uint96 indexed poolId, address indexed vToken, uint256 oldCollateralFactorMantissa, uint256 newCollateralFactorMantissa);
    /// @notice A liquidation threshold changed.
    event NewLiquidationThreshold(uint96 indexed poolId, address indexed vToken, uint256 oldLiquidationThresholdMantissa, uint256 newLiquidationThresholdMantissa);
    /// @notice A liquidation incentive changed.
    event NewLiquidationIncentive(uint96 indexed poolId, address indexed vToken, uint256 oldLiquidationIncentiveMantissa, uint256 newLiquidationIncentiveMantissa);
    /// @notice A pool began or ceased to lend a market.
    event BorrowAllowedUpdated(uint96 indexed poolId, address indexed market, bool oldStatus, bool newStatus);
    /// @notice A pool was switched on or off.
    event PoolActiveStatusUpdated(uint96 indexed poolId, bool oldStatus, bool newStatus);
    /// @notice A pool's fallback on the core was switched on or off.
    event PoolFallbackStatusUpdated(uint96 indexed poolId, bool oldStatus, bool newStatus);
    /// @notice A pool was renamed.
    event PoolLabelUpdated(uint96 indexed poolId, string oldLabel, string newLabel);

    error MarketConfigNotFound();
    error UnsafeLiquidationParams(uint256 liquidationThresholdMantissa, uint256 liquidationIncentiveMantissa);

    /// @notice Sets a market's collateral factor and liquidation threshold in the core pool.
    function setCollateralFactor(address vToken, uint256 newCollateralFactorMantissa, uint256 newLiquidationThresholdMantissa) external returns (uint256 errorCode) {
        _requireAllowed("setCollateralFactor(address,uint256,uint256)");
        return _setRatios(corePoolId, vToken, newCollateralFactorMantissa, newLiquidationThresholdMantissa);
    }

    /// @notice The same in any pool.
    function setCollateralFactor(uint96 poolId, address vToken, uint256 newCollateralFactorMantissa, uint256 newLiquidationThresholdMantissa)
        external
        returns (uint256 errorCode)
    {
        _requireAllowed("setCollateralFactor(uint96,address,uint256,uint256)");
        return _setRatios(poolId, vToken, newCollateralFactorMantissa, newLiquidationThresholdMantissa);
    }

    /// @notice Sets the collateral that a dollar repaid buys in the core pool. The same value again is refused.
    function setLiquidationIncentive(address vToken, uint256 newLiquidationIncentiveMantissa) external returns (uint256 errorCode) {
        _requireAllowed("setLiquidationIncentive(address,uint256)");
        return _setIncentive(corePoolId, vToken, newLiquidationIncentiveMantissa);
    }

    /// @notice The same in any pool.
    function setLiquidationIncentive(uint96 poolId, address vToken, uint256 newLiquidationIncentiveMantissa) external returns (uint256 errorCode) {
        _requireAllowed("setLiquidationIncentive(uint96,address,uint256)");
        return _setIncentive(poolId, vToken, newLiquidationIncentiveMantissa);
    }

    /// @notice Says whether a pool's accounts may borrow from a market.
    function setIsBorrowAllowed(uint96 poolId, address vToken, bool borrowAllowed) external {
        _requireAllowed("setIsBorrowAllowed(uint96,address,bool)");
        _requirePool(poolId);
        MarketTerms storage terms = _terms[poolId][vToken];
        require(terms.isListed, MarketConfigNotFound());
        if (terms.isBorrowAllowed == borrowAllowed) return;
        terms.isBorrowAllowed = borrowAllowed;
        emit BorrowAllowedUpdated(poolId, vToken, !borrowAllowed, borrowAllowed);
    }

    /// @notice Switches a pool. While it is off, its accounts have the core's terms and cannot borrow.
    function setPoolActive(uint96 poolId, bool active) external {
        _requireAllowed("setPoolActive(uint96,bool)");
        Pool storage pool = _eModePool(poolId);
        if (pool.isActive == active) return;
        pool.isActive = active;
        emit PoolActiveStatusUpdated(poolId, !active, active);
    }

    /// @notice Says whether markets outside a pool count as collateral there, on the core's terms.
    function setAllowCorePoolFallback(uint96 poolId, bool allowFallback) external {
        _requireAllowed("setAllowCorePoolFallback(uint96,bool)");
        Pool storage pool = _eModePool(poolId);
        if (pool.allowCorePoolFallback == allowFallback) return;
        pool.allowCorePoolFallback = allowFallback;
        emit PoolFallbackStatusUpdated(poolId, !allowFallback, allowFallback);
    }

    /// @notice Renames a pool.
    function setPoolLabel(uint96 poolId, string calldata newLabel) external {
        _requireAllowed("setPoolLabel(uint96,string)");
        Pool storage pool = _eModePool(poolId);
        require(bytes(newLabel).length != 0, EmptyPoolLabel());
        if (keccak256(bytes(pool.label)) == keccak256(bytes(newLabel))) return;
        emit PoolLabelUpdated(poolId, pool.label, newLabel);
        pool.label = newLabel;
    }

    function _requireNewValue(uint256 current, uint256 next) internal pure {
        require(current != next, "old value is same as new value");
    }

    function _setRatios(uint96 poolId, address vToken, uint256 factorWad, uint256 thresholdWad) private returns (uint256) {
        MarketTerms storage terms = _listedTerms(poolId, Checks.nonzeroByText(vToken));
        if (factorWad > WAD) return _fail(Code.INVALID_COLLATERAL_FACTOR, Check.COLLATERAL_FACTOR_BOUND);
        if (factorWad != 0 && oracle.getUnderlyingPrice(vToken) == 0) return _fail(Code.PRICE_ERROR, Check.COLLATERAL_FACTOR_PRICE);
        if (thresholdWad > WAD) return _fail(Code.INVALID_LIQUIDATION_THRESHOLD, Check.THRESHOLD_BOUND);
        if (thresholdWad < factorWad) return _fail(Code.INVALID_LIQUIDATION_THRESHOLD, Check.THRESHOLD_BELOW_FACTOR);
        _requireSafe(thresholdWad, terms.liquidationIncentiveMantissa);

        if (terms.collateralFactorMantissa != factorWad) emit NewCollateralFactor(poolId, vToken, terms.collateralFactorMantissa, factorWad);
        if (terms.liquidationThresholdMantissa != thresholdWad) emit NewLiquidationThreshold(poolId, vToken, terms.liquidationThresholdMantissa, thresholdWad);
        (terms.collateralFactorMantissa, terms.liquidationThresholdMantissa) = (factorWad, thresholdWad);
        return Code.NO_ERROR;
    }

    function _setIncentive(uint96 poolId, address vToken, uint256 incentiveWad) private returns (uint256) {
        _requireNewValue(_terms[poolId][vToken].liquidationIncentiveMantissa, incentiveWad);
        MarketTerms storage terms = _listedTerms(poolId, vToken);
        require(incentiveWad >= WAD, "incentive < 1e18");
        _requireSafe(terms.liquidationThresholdMantissa, incentiveWad);

        emit NewLiquidationIncentive(poolId, vToken, terms.liquidationIncentiveMantissa, incentiveWad);
        terms.liquidationIncentiveMantissa = incentiveWad;
        return Code.NO_ERROR;
    }

    function _listedTerms(uint96 poolId, address vToken) private view returns (MarketTerms storage terms) {
        _requirePool(poolId);
        terms = _terms[poolId][vToken];
        require(terms.isListed, "market not listed");
    }

    function _eModePool(uint96 poolId) private view returns (Pool storage) {
        _requirePool(poolId);
        require(poolId != corePoolId, InvalidOperationForCorePool());
        return pools[poolId];
    }

    /// Past this line, each liquidation would leave the borrower less healthy.
    function _requireSafe(uint256 thresholdWad, uint256 incentiveWad) private pure {
        require(thresholdWad * incentiveWad < WAD * WAD, UnsafeLiquidationParams(thresholdWad, incentiveWad));
    }
}
