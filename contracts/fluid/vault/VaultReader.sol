// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Slots} from "../base/Slots.sol";
import {RATIO_ONE} from "../base/Units.sol";
import {SmartVault} from "../smart/SmartVault.sol";
import {TickWords} from "./TickWords.sol";
import {NO_TICK, Ticks} from "./Ticks.sol";
import {VaultCore} from "./VaultCore.sol";
import {Position, VaultPrices, VaultWords} from "./VaultWords.sol";

/// A position, raw, as it was placed and as liquidations have left it.
struct Standing {
    bool wasLiquidated;
    int256 tick;
    uint256 partials;
    uint256 tickId;
    uint256 placedCollateral;
    uint256 placedGrossDebt;
    uint256 collateral;
    uint256 grossDebt;
    uint256 dust;
}

/// @title Reads a vault from outside
/// @notice The slots are those of VaultStorage.
library VaultReader {
    uint256 internal constant HEAD = 0;
    uint256 internal constant SETTINGS = 1;
    uint256 internal constant ABSORBED = 2;
    uint256 internal constant POSITIONS = 3;
    uint256 internal constant TICKS_WITH_DEBT = 4;
    uint256 internal constant TICKS = 5;
    uint256 internal constant PAST_TICKS = 6;
    uint256 internal constant BRANCHES = 7;
    uint256 internal constant PRICES = 8;
    uint256 internal constant REBALANCER = 9;
    uint256 internal constant DUST = 10;
    uint256 internal constant PAYER = 11;
    uint256 internal constant T1 = 10_000;

    function entry(address vault, uint256 map, uint256 key) internal view returns (uint256) {
        return Slots.read(vault, Slots.byNumber(map, key));
    }

    /// The first type has no function that says so.
    function typeOf(address vault) internal view returns (uint256) {
        (bool answers, bytes32 vaultType,) = LowLevelCall.staticcallReturn64Bytes(vault, abi.encodeCall(SmartVault.TYPE, ()));
        return answers ? uint256(vaultType) : T1;
    }

    function oracle(address vault) internal view returns (address) {
        address deployer = typeOf(vault) == T1 ? address(0) : SmartVault(payable(vault)).constantsView().deployer;
        return VaultWords.oracleIn(Slots.readAt(vault, SETTINGS), deployer);
    }

    function prices(address vault) internal view returns (VaultPrices memory current) {
        (current.liquiditySupply, current.liquidityBorrow, current.supply, current.borrow) =
            VaultCore(vault).updateExchangePrices(Slots.readAt(vault, SETTINGS));
    }

    function standing(address vault, uint256 nftId) internal view returns (Standing memory held) {
        Position memory position = VaultWords.toPosition(entry(vault, POSITIONS, nftId));
        (held.tick, held.tickId, held.partials, held.dust) = (position.tick, position.tickId, Ticks.PARTIALS, position.dust);
        held.collateral = held.placedCollateral = position.rawCollateral;
        if (position.tick == NO_TICK) return held;

        held.grossDebt = held.placedGrossDebt = Ticks.ratioAt(position.tick) * position.rawCollateral / RATIO_ONE;
        uint256 word = entry(vault, TICKS, uint256(position.tick));
        held.wasLiquidated = TickWords.hasLiquidated(word, position.tickId);
        if (!held.wasLiquidated) return held;
        (held.tick, held.grossDebt, held.collateral,, word) = VaultCore(vault).fetchLatestPosition(held.tick, held.tickId, held.grossDebt, word);
        held.partials = VaultWords.toBranch(word).partials;
    }
}
