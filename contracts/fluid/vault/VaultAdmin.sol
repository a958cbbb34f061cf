// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Funds} from "../base/Funds.sol";
import {Lossy} from "../base/Lossy.sol";
import {TickWords} from "./TickWords.sol";
import {NO_TICK} from "./Ticks.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultTicks} from "./VaultTicks.sol";
import {Head, Position, Settings, VaultWords} from "./VaultWords.sol";

/// @title The settings that all vaults have
/// @notice Call these at the vault's address. Percentages have 10000 for 100%, and each setter stores the prices first.
abstract contract VaultAdmin is VaultTicks {
    using VaultWords for uint256;

    uint256 private constant MAX_FEE = 1023;
    uint256 private constant MAX_LIMIT_WITH_PENALTY = 9970;

    address private immutable MODULE = address(this);

    /// @notice The part of the Liquidity layer's supply rate that collateral earns changed.
    event LogUpdateSupplyRateMagnifier(uint256 supplyRateMagnifier);
    /// @notice The part of the Liquidity layer's borrow rate that debt bears changed.
    event LogUpdateBorrowRateMagnifier(uint256 borrowRateMagnifier);
    /// @notice The collateral factor changed.
    event LogUpdateCollateralFactor(uint256 collateralFactor);
    /// @notice The liquidation threshold changed.
    event LogUpdateLiquidationThreshold(uint256 liquidationThreshold);
    /// @notice The ratio above which positions are absorbed changed.
    event LogUpdateLiquidationMaxLimit(uint256 liquidationMaxLimit);
    /// @notice The withdrawal gap changed.
    event LogUpdateWithdrawGap(uint256 withdrawGap);
    /// @notice The liquidator's bonus changed.
    event LogUpdateLiquidationPenalty(uint256 liquidationPenalty);
    /// @notice The fee on new debt changed.
    event LogUpdateBorrowFee(uint256 borrowFee);
    /// @notice The oracle changed.
    event LogUpdateOracle(address indexed newOracle);
    /// @notice The rebalancer changed.
    event LogUpdateRebalancer(address indexed newRebalancer);
    /// @notice Stray funds went to the Liquidity layer.
    event LogRescueFunds(address indexed token);
    /// @notice The dust of emptied positions went back into the total debt.
    event LogAbsorbDustDebt(uint256[] nftIds, uint256 absorbedDustDebt);

    /// @notice Sets the part of the Liquidity layer's supply rate that plain collateral earns.
    function updateSupplyRateMagnifier(uint256 supplyRateMagnifier) external {
        Settings memory settings = _edit();
        settings.supplyRate = _magnifier(false, supplyRateMagnifier);
        _save(settings);
        emit LogUpdateSupplyRateMagnifier(supplyRateMagnifier);
    }

    /// @notice Sets the part of the Liquidity layer's borrow rate that plain debt bears.
    function updateBorrowRateMagnifier(uint256 borrowRateMagnifier) external {
        Settings memory settings = _edit();
        settings.borrowRate = _magnifier(true, borrowRateMagnifier);
        _save(settings);
        emit LogUpdateBorrowRateMagnifier(borrowRateMagnifier);
    }

    /// @notice Sets how much can be borrowed. It stays under the threshold.
    function updateCollateralFactor(uint256 collateralFactor) external {
        Settings memory settings = _edit();
        settings.collateralFactor = collateralFactor / 10;
        _saveRisk(settings, settings.liquidationMaxLimit * 10);
        emit LogUpdateCollateralFactor(collateralFactor);
    }

    /// @notice Sets where liquidation begins. It stays between the factor and the maximum.
    function updateLiquidationThreshold(uint256 liquidationThreshold) external {
        Settings memory settings = _edit();
        settings.liquidationThreshold = liquidationThreshold / 10;
        _saveRisk(settings, settings.liquidationMaxLimit * 10);
        emit LogUpdateLiquidationThreshold(liquidationThreshold);
    }

    /// @notice Sets where absorption begins. With the penalty it is at most 99.7%.
    function updateLiquidationMaxLimit(uint256 liquidationMaxLimit) external {
        _saveRisk(_edit(), liquidationMaxLimit);
        emit LogUpdateLiquidationMaxLimit(liquidationMaxLimit);
    }

    /// @notice Sets the part of the vault's supply, above its floor, that only liquidations may take.
    function updateWithdrawGap(uint256 withdrawGap) external {
        Settings memory settings = _edit();
        settings.withdrawalGap = withdrawGap / 10;
        _save(settings);
        emit LogUpdateWithdrawGap(withdrawGap);
    }

    /// @notice Sets the liquidator's bonus, at most 10.23%.
    function updateLiquidationPenalty(uint256 liquidationPenalty) external {
        Settings memory settings = _edit();
        settings.penaltyBps = liquidationPenalty;
        _saveRisk(settings, settings.liquidationMaxLimit * 10);
        emit LogUpdateLiquidationPenalty(liquidationPenalty);
    }

    /// @notice Sets the fee on new debt, at most 10.23%.
    function updateBorrowFee(uint256 borrowFee) external {
        Settings memory settings = _edit();
        settings.borrowFeeBps = borrowFee;
        _save(settings);
        emit LogUpdateBorrowFee(borrowFee);
    }

    /// @notice Sets who funds the vault's rewards and takes its fees.
    function updateRebalancer(address newRebalancer) external {
        _edit();
        _require(newRebalancer != address(0));
        _rebalancer = newRebalancer;
        emit LogUpdateRebalancer(newRebalancer);
    }

    /// @notice Sends what the vault holds of a token, which is never meant to be anything, to the Liquidity layer.
    function rescueFunds(address token) external {
        _requireInVault();
        Funds.pay(token, _wiring.liquidity, Funds.balanceOf(token, address(this)));
        emit LogRescueFunds(token);
    }

    /// @notice Clears emptied positions. Liquidators paid their dust, which was never in the total debt, so it is added back.
    function absorbDustDebt(uint256[] calldata nftIds) external {
        _requireInVault();
        uint256 dust = _absorbedDust;
        for (uint256 i = 0; i < nftIds.length; ++i) dust += _clear(nftIds[i]);
        VaultErrors.ensure(dust > 0, VaultErrors.NO_DUST);
        Head memory head = _head.toHead();
        VaultErrors.ensure(!head.isLocked, VaultErrors.LOCKED);
        head.rawDebt = Lossy.amountUp(head.rawDebt + dust);
        (_head, _absorbedDust) = (VaultWords.pack(head), 0);
        emit LogAbsorbDustDebt(nftIds, dust);
    }

    function _edit() internal returns (Settings memory) {
        _requireInVault();
        _storePrices();
        return _settings.toSettings();
    }

    /// Takes the factor, threshold, maximum, gap, penalty and fee, as they are given.
    function _saveCore(uint256 supplyRate, uint256 borrowRate, uint256[6] memory given) internal {
        _edit();
        _saveRisk(Settings(supplyRate, borrowRate, given[0] / 10, given[1] / 10, 0, given[3] / 10, given[4], given[5]), given[2]);
    }

    function _save(Settings memory settings) internal {
        _require(settings.withdrawalGap <= 1000 && settings.penaltyBps <= MAX_FEE && settings.borrowFeeBps <= MAX_FEE);
        _settings = VaultWords.packInto(settings, _settings);
    }

    function _magnifier(bool isDebt, uint256 magnifier) internal view returns (uint256) {
        _require(!_isSmart(isDebt) && magnifier <= type(uint16).max);
        return magnifier;
    }

    function _require(bool isValid) internal pure {
        VaultErrors.ensure(isValid, VaultErrors.BAD_SETTING);
    }

    function _saveRisk(Settings memory settings, uint256 maxLimitBps) private {
        settings.liquidationMaxLimit = maxLimitBps / 10;
        _require(settings.collateralFactor < settings.liquidationThreshold && settings.liquidationThreshold < settings.liquidationMaxLimit);
        _require(Math.saturatingAdd(maxLimitBps, settings.penaltyBps) <= MAX_LIMIT_WITH_PENALTY);
        _save(settings);
    }

    function _clear(uint256 nftId) private returns (uint256 dust) {
        Position memory position = _positions[nftId].toPosition();
        uint256 tickWord = _ticks[position.tick];
        VaultErrors.ensure(position.tick != NO_TICK && TickWords.hasLiquidated(tickWord, position.tickId), VaultErrors.NOT_EMPTIED);
        VaultErrors.ensure(_remainsOf(position.tick, position.tickId, _grossDebtUp(position), tickWord).grossDebt == 0, VaultErrors.NOT_EMPTIED);
        _positions[nftId] = VaultWords.pack(Position(NO_TICK, 0, 0, 0));
        return position.dust;
    }

    function _requireInVault() private view {
        VaultErrors.ensure(address(this) != MODULE, VaultErrors.NOT_DELEGATED);
    }
}
