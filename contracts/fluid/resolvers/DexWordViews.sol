// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Slots} from "../base/Slots.sol";
import {DexFactory} from "../dex/DexFactory.sol";
import {DexWords} from "../dex/DexWords.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";

/// @title The pool resolver's views of ids and raw words
/// @notice DexWords has the layouts.
abstract contract DexWordViews {
    /// @notice The factory of pools.
    DexFactory public immutable FACTORY;

    constructor(DexFactory factory) {
        FACTORY = factory;
    }

    /// @notice A pool's id.
    function getDexId(FluidDexT1 dex) external view returns (uint256 id) {
        return dex.DEX_ID();
    }

    /// @notice The word of a pool's prices.
    function getDexVariablesRaw(address dex) external view returns (uint256) {
        return Slots.readAt(dex, DexWords.PRICES_SLOT);
    }

    /// @notice The word of a pool's settings.
    function getDexVariables2Raw(address dex) external view returns (uint256) {
        return Slots.readAt(dex, DexWords.CONFIG_SLOT);
    }

    /// @notice The word of the collateral shares and their cap.
    function getTotalSupplySharesRaw(address dex) external view returns (uint256) {
        return Slots.readAt(dex, DexWords.sharesSlot(false));
    }

    /// @notice The word of the debt shares and their cap.
    function getTotalBorrowSharesRaw(address dex) external view returns (uint256) {
        return Slots.readAt(dex, DexWords.sharesSlot(true));
    }

    /// @notice A word of average prices, which this version leaves empty.
    function getOracleRaw(address dex, uint256 index) external view returns (uint256) {
        return Slots.read(dex, Slots.byNumber(DexWords.ORACLE_SLOT, index));
    }

    /// @notice The glide of the widths.
    function getRangeShiftRaw(address dex) external view returns (uint256) {
        return uint128(Slots.readAt(dex, DexWords.RANGE_GLIDES_SLOT));
    }

    /// @notice The glide of the thresholds.
    function getThresholdShiftRaw(address dex) external view returns (uint256) {
        return Slots.readAt(dex, DexWords.RANGE_GLIDES_SLOT) >> 128;
    }

    /// @notice The glide of the centre.
    function getCenterPriceShiftRaw(address dex) external view returns (uint256) {
        return Slots.readAt(dex, DexWords.CENTER_GLIDE_SLOT);
    }

    /// @notice The word of a user's collateral shares.
    function getUserSupplyDataRaw(address dex, address user) public view returns (uint256) {
        return Slots.read(dex, DexWords.accountSlot(user, false));
    }

    /// @notice The word of a user's debt shares.
    function getUserBorrowDataRaw(address dex, address user) public view returns (uint256) {
        return Slots.read(dex, DexWords.accountSlot(user, true));
    }

    /// @notice The number of pools.
    function getTotalDexes() public view returns (uint256) {
        return FACTORY.totalDexes();
    }

    /// @notice Where the pool with an id is, or will be.
    function getDexAddress(uint256 dexId) public view returns (address dex) {
        return FACTORY.getDexAddress(dexId);
    }

    /// @notice All pools, by id.
    function getAllDexAddresses() public view returns (address[] memory dexes) {
        dexes = new address[](getTotalDexes());
        for (uint256 i = 0; i < dexes.length; ++i) dexes[i] = getDexAddress(i + 1);
    }
}
