// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors, isStrictlyAscending} from "../Errors.sol";

/// A cap of 0 allows nothing.
struct PoolConfig {
    uint128 supplyCap;
    uint128 borrowCap;
    bool canMint;
    bool canBurn;
    bool canBorrow;
    bool canRepay;
    bool canFlash;
}

struct ModeStatus {
    bool canCollateralize;
    bool canDecollateralize;
    bool canBorrow;
    bool canRepay;
}

struct TokenFactors {
    uint128 collFactor_e18;
    uint128 borrFactor_e18;
}

/// @title The settings of each pool and of each mode
/// @notice A factor admits a pool, or an LP token, to a mode, and nothing removes it.
contract Config is UnderAccessControl {
    using EnumerableSet for EnumerableSet.AddressSet;

    struct Mode {
        EnumerableSet.AddressSet collaterals;
        EnumerableSet.AddressSet debts;
        mapping(address pool => TokenFactors factors) factors;
        ModeStatus status;
        uint64 maxHealthAfterLiquidation;
        uint8 maxWrappedLps;
    }

    /// @notice Whether an LP wrapper's tokens may be collateral.
    mapping(address wLp => bool isListed) public whitelistedWLps;

    mapping(address pool => PoolConfig config) private _pools;
    mapping(uint16 mode => Mode settings) private _modes;

    /// @notice Creates the code for the proxy.
    constructor(AccessControlManager acm) UnderAccessControl(acm) {}

    /// @notice Sets collateral factors, up to 1, for pools in ascending order. Governor only.
    function setCollFactors_e18(uint16 mode, address[] calldata pools, uint128[] calldata factors) external onlyGovernor {
        Mode storage settings = _forFactors(mode, pools, factors.length);
        for (uint256 i = 0; i < pools.length; ++i) {
            require(factors[i] <= WAD, Errors.INVALID_FACTOR);
            settings.collaterals.add(pools[i]);
            settings.factors[pools[i]].collFactor_e18 = factors[i];
        }
    }

    /// @notice Sets borrow factors, from 1 up, for pools in ascending order. Governor only.
    function setBorrFactors_e18(uint16 mode, address[] calldata pools, uint128[] calldata factors) external onlyGovernor {
        Mode storage settings = _forFactors(mode, pools, factors.length);
        for (uint256 i = 0; i < pools.length; ++i) {
            require(factors[i] >= WAD, Errors.INVALID_FACTOR);
            settings.debts.add(pools[i]);
            settings.factors[pools[i]].borrFactor_e18 = factors[i];
        }
    }

    /// @notice Lists or unlists LP wrappers. Governor only.
    function setWhitelistedWLps(address[] calldata wLps, bool isListed) external onlyGovernor {
        for (uint256 i = 0; i < wLps.length; ++i) whitelistedWLps[wLps[i]] = isListed;
    }

    /// @notice Sets a pool's caps and switches. Guardian only.
    function setPoolConfig(address pool, PoolConfig calldata config) external onlyGuardian {
        _pools[pool] = config;
    }

    /// @notice Sets a mode's switches. Guardian only.
    function setModeStatus(uint16 mode, ModeStatus calldata status) external onlyGuardian {
        _settable(mode).status = status;
    }

    /// @notice Sets how many wrapped LP tokens a position may hold. Guardian only.
    function setMaxCollWLpCount(uint16 mode, uint8 count) external onlyGuardian {
        _settable(mode).maxWrappedLps = count;
    }

    /// @notice Sets the most health that a liquidation may leave; the largest number lifts the limit. Guardian only.
    function setMaxHealthAfterLiq_e18(uint16 mode, uint64 health) external onlyGuardian {
        Mode storage settings = _settable(mode);
        require(health > WAD, Errors.TOO_LOW);
        settings.maxHealthAfterLiquidation = health;
    }

    /// @notice Reads a pool's caps and switches.
    function getPoolConfig(address pool) external view returns (PoolConfig memory) {
        return _pools[pool];
    }

    /// @notice Reads a mode's switches.
    function getModeStatus(uint16 mode) external view returns (ModeStatus memory) {
        return _modes[mode].status;
    }

    /// @notice Reads a pool's factors in a mode.
    function getTokenFactors(uint16 mode, address pool) external view returns (TokenFactors memory) {
        return _modes[mode].factors[pool];
    }

    /// @notice Reads whether a mode borrows from a pool.
    function isAllowedForBorrow(uint16 mode, address pool) external view returns (bool) {
        return _modes[mode].debts.contains(pool);
    }

    /// @notice Reads whether a mode takes a pool, or an LP token, as collateral.
    function isAllowedForCollateral(uint16 mode, address pool) external view returns (bool) {
        return _modes[mode].collaterals.contains(pool);
    }

    /// @notice Reads the most health that a liquidation may leave.
    function getMaxHealthAfterLiq_e18(uint16 mode) external view returns (uint256) {
        return _modes[mode].maxHealthAfterLiquidation;
    }

    /// @notice Reads how many wrapped LP tokens a position may hold.
    function getModeMaxCollWLpCount(uint16 mode) external view returns (uint8) {
        return _modes[mode].maxWrappedLps;
    }

    /// @notice Reads a mode's pools and limits.
    function getModeConfig(
        uint16 mode
    ) external view returns (address[] memory collTokens, address[] memory borrTokens, uint256 maxHealthAfterLiq, uint8 maxCollWLpCount) {
        Mode storage settings = _modes[mode];
        return (settings.collaterals.values(), settings.debts.values(), settings.maxHealthAfterLiquidation, settings.maxWrappedLps);
    }

    function _forFactors(uint16 mode, address[] calldata pools, uint256 factorCount) private view returns (Mode storage settings) {
        settings = _settable(mode);
        require(pools.length == factorCount, Errors.LENGTHS_DIFFER);
        require(isStrictlyAscending(pools), Errors.UNSORTED);
    }

    function _settable(uint16 mode) private view returns (Mode storage) {
        require(mode != 0, Errors.INVALID_MODE);
        return _modes[mode];
    }
}
