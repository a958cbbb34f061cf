// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Bits} from "../base/Bits.sol";
import {Creation} from "../base/Creation.sol";
import {Lossy} from "../base/Lossy.sol";
import {NO_TICK} from "./Ticks.sol";

/// The vault as a whole. Its top is the highest tick with debt, or the point that a liquidated branch has reached.
struct Head {
    bool isLocked;
    bool topIsLiquidated;
    int256 top;
    uint256 branchId;
    uint256 branchCount;
    uint256 rawCollateral;
    uint256 rawDebt;
    uint256 positionCount;
}

/// A position's debt is not stored. Its tick's ratio times its collateral is its gross debt, of which the dust is not owed.
struct Position {
    int256 tick;
    uint256 tickId;
    uint256 rawCollateral;
    uint256 dust;
}

enum BranchStatus {
    Fresh,
    Liquidated,
    Merged,
    Closed
}

/// One run of liquidation, down to a point. Once it is merged, its factor connects it to its base.
struct Branch {
    BranchStatus status;
    int256 tick;
    uint256 partials;
    uint256 debt;
    uint256 factor;
    uint256 baseId;
    int256 baseTick;
}

/// The factor, threshold, maximum and gap are in thousandths.
struct Settings {
    // A magnifier, or on a smart side twice the size of a yearly rate, plus 1 unless it is negative.
    uint256 supplyRate;
    uint256 borrowRate;
    uint256 collateralFactor;
    uint256 liquidationThreshold;
    uint256 liquidationMaxLimit;
    uint256 withdrawalGap;
    uint256 penaltyBps;
    uint256 borrowFeeBps;
}

struct VaultPrices {
    uint256 liquiditySupply;
    uint256 liquidityBorrow;
    uint256 supply;
    uint256 borrow;
}

/// @title The layout of a vault's words
/// @notice It is the original's, so tools that read a vault's storage work on ours.
library VaultWords {
    using Bits for uint256;
    using Lossy for uint256;

    // In the settings' word. A smart vault has the oracle's nonce and the time of its stored prices in the address's place.
    uint256 internal constant ORACLE_AT = 96;
    uint256 internal constant ORACLE_NONCE_AT = 92;
    uint256 internal constant TIMESTAMP_AT = 122;

    function toHead(uint256 word) internal pure returns (Head memory head) {
        (head.isLocked, head.topIsLiquidated, head.top) = (word.has(0), word.has(1), _getTick(word, 2));
        (head.branchId, head.branchCount, head.positionCount) = (word.get(22, 30), word.get(52, 30), word.get(210, 32));
        (head.rawCollateral, head.rawDebt) = (word.getAmount(82), word.getAmount(146));
    }

    function pack(Head memory head) internal pure returns (uint256 word) {
        word = _setTick(word.flag(0, head.isLocked).flag(1, head.topIsLiquidated), 2, head.top);
        word = word.set(22, 30, head.branchId).set(52, 30, head.branchCount).set(210, 32, head.positionCount);
        return word.setAmount(82, head.rawCollateral).setAmount(146, head.rawDebt);
    }

    function toPosition(uint256 word) internal pure returns (Position memory) {
        return Position(_getTick(word, 1), word.get(21, 24), word.getAmount(45), word.getAmount(109));
    }

    function pack(Position memory position) internal pure returns (uint256 word) {
        word = _setTick(word.flag(0, position.tick == NO_TICK), 1, position.tick).set(21, 24, position.tickId);
        return word.setAmount(45, position.rawCollateral).setAmount(109, position.dust);
    }

    function toBranch(uint256 word) internal pure returns (Branch memory branch) {
        (branch.status, branch.tick, branch.partials) = (BranchStatus(word.get(0, 2)), _getTick(word, 2), word.get(22, 30));
        (branch.debt, branch.factor) = (word.getAmount(52), word.get(116, 50));
        (branch.baseId, branch.baseTick) = (word.get(166, 30), _getTick(word, 196));
    }

    function pack(Branch memory branch) internal pure returns (uint256 word) {
        word = _setTick(uint256(branch.status), 2, branch.tick).set(22, 30, branch.partials).setAmount(52, branch.debt);
        return _setTick(word.set(116, 50, branch.factor).set(166, 30, branch.baseId), 196, branch.baseTick);
    }

    function freshBranch(uint256 baseId, int256 baseTick) internal pure returns (uint256) {
        return pack(Branch(BranchStatus.Fresh, NO_TICK, 0, 0, 0, baseId, baseTick));
    }

    function toSettings(uint256 word) internal pure returns (Settings memory settings) {
        (settings.supplyRate, settings.borrowRate) = (word.get(0, 16), word.get(16, 16));
        (settings.collateralFactor, settings.liquidationThreshold) = (word.get(32, 10), word.get(42, 10));
        (settings.liquidationMaxLimit, settings.withdrawalGap) = (word.get(52, 10), word.get(62, 10));
        (settings.penaltyBps, settings.borrowFeeBps) = (word.get(72, 10), word.get(82, 10));
    }

    /// Replaces the settings in a word, and keeps its oracle.
    function packInto(Settings memory settings, uint256 word) internal pure returns (uint256) {
        word = word.set(0, 16, settings.supplyRate).set(16, 16, settings.borrowRate).set(32, 10, settings.collateralFactor);
        word = word.set(42, 10, settings.liquidationThreshold).set(52, 10, settings.liquidationMaxLimit);
        return word.set(62, 10, settings.withdrawalGap).set(72, 10, settings.penaltyBps).set(82, 10, settings.borrowFeeBps);
    }

    function signedRate(uint256 stored) internal pure returns (int256) {
        return stored.has(0) ? int256(stored >> 1) : -int256(stored >> 1);
    }

    /// The deployer is zero for a vault with no smart side.
    function oracleIn(uint256 settings, address deployer) internal pure returns (address) {
        return deployer == address(0)
            ? address(uint160(settings >> ORACLE_AT))
            : Creation.addressAt(deployer, settings.get(ORACLE_NONCE_AT, 30));
    }

    function toPrices(uint256 word) internal pure returns (VaultPrices memory) {
        return VaultPrices(word.get(0, 64), word.get(64, 64), word.get(128, 64), word.get(192, 64));
    }

    function pack(VaultPrices memory prices) internal pure returns (uint256 word) {
        word = word.set(0, 64, prices.liquiditySupply).set(64, 64, prices.liquidityBorrow);
        return word.set(128, 64, prices.supply).set(192, 64, prices.borrow);
    }

    /// Collateral's price in debt, both raw.
    function rawPrice(VaultPrices memory prices, uint256 oraclePrice) internal pure returns (uint256) {
        return Math.min(1e45, oraclePrice * prices.supply / prices.borrow);
    }

    function toTick(uint256 field) internal pure returns (int256) {
        if (field == 0) return NO_TICK;
        return field.has(0) ? int256(field >> 1) : -int256(field >> 1);
    }

    function _getTick(uint256 word, uint256 offset) private pure returns (int256) {
        return toTick(word.get(offset, 20));
    }

    function _setTick(uint256 word, uint256 offset, int256 tick) private pure returns (uint256) {
        return word.set(offset, 20, tick == NO_TICK ? 0 : (SignedMath.abs(tick) << 1) | (tick >= 0 ? 1 : 0));
    }
}
