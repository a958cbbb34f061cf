// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Slots} from "../base/Slots.sol";
import {PRICE_ONE, WAD} from "../base/Units.sol";
import {VaultResolver} from "../resolvers/VaultResolver.sol";
import {IFluidOracle} from "../vault/IFluidOracle.sol";
import {Ticks} from "../vault/Ticks.sol";
import {Standing, VaultReader} from "../vault/VaultReader.sol";
import {Head, Settings, VaultPrices, VaultWords} from "../vault/VaultWords.sol";

/// @title Reads positions and vaults in one call
/// @notice It is never deployed: its constructor reverts with the report. It asks only for what the original's contracts have too.
contract FluidProbe {
    struct Holding {
        address owner;
        address vault;
        uint256 nftId;
        uint256 collateral;
        uint256 debt;
        // The threshold's ratio over the position's; the largest number without debt.
        uint256 healthWad;
        bool isLiquidatable;
        bool isAboveMaximum;
        Standing raw;
    }

    struct Books {
        Head head;
        VaultPrices prices;
        uint256 absorbedDebt;
        uint256 absorbedCollateral;
        uint256 absorbedDust;
    }

    error Report(Holding[] holdings, Books[] books);

    /// @notice Reads all positions of the accounts, and the books of the vaults. Health needs the oracles, so it can be left out.
    constructor(VaultResolver resolver, address[] memory accounts, address[] memory vaults, bool withHealth) {
        uint256[][] memory ids = new uint256[][](accounts.length);
        uint256 count = 0;
        for (uint256 i = 0; i < accounts.length; ++i) {
            ids[i] = resolver.positionsNftIdOfUser(accounts[i]);
            count += ids[i].length;
        }

        Holding[] memory holdings = new Holding[](count);
        for (uint256 i = accounts.length; i > 0; --i) {
            for (uint256 j = ids[i - 1].length; j > 0; --j) {
                Holding memory held = holdings[--count];
                (held.owner, held.nftId) = (accounts[i - 1], ids[i - 1][j - 1]);
                _read(resolver, held, withHealth);
            }
        }

        Books[] memory books = new Books[](vaults.length);
        for (uint256 i = 0; i < vaults.length; ++i) books[i] = _books(vaults[i]);
        revert Report(holdings, books);
    }

    function _read(VaultResolver resolver, Holding memory held, bool withHealth) private view {
        held.vault = resolver.vaultByNftId(held.nftId);
        (held.raw, held.healthWad) = (VaultReader.standing(held.vault, held.nftId), type(uint256).max);
        VaultPrices memory prices = VaultReader.prices(held.vault);
        held.collateral = held.raw.collateral * prices.supply / PRICE_ONE;
        held.debt = Math.saturatingSub(held.raw.grossDebt, held.raw.dust) * prices.borrow / PRICE_ONE;
        if (held.debt == 0 || !withHealth) return;

        uint256 price = VaultWords.rawPrice(prices, IFluidOracle(VaultReader.oracle(held.vault)).getExchangeRateLiquidate());
        Settings memory settings = VaultWords.toSettings(Slots.readAt(held.vault, VaultReader.SETTINGS));
        int256 threshold = _tickOf(price, settings.liquidationThreshold);
        held.isLiquidatable = held.raw.tick > threshold && (held.raw.tick != threshold + 1 || held.raw.partials != 1);
        held.isAboveMaximum = held.raw.tick > _tickOf(price, settings.liquidationMaxLimit);
        held.healthWad = Ticks.ratioAt(threshold) * WAD / Ticks.ratioAt(held.raw.tick, held.raw.partials);
        if (!held.isLiquidatable) held.healthWad = Math.max(held.healthWad, WAD);
    }

    function _books(address vault) private view returns (Books memory books) {
        uint256 absorbed = Slots.readAt(vault, VaultReader.ABSORBED);
        (books.head, books.prices) = (VaultWords.toHead(Slots.readAt(vault, VaultReader.HEAD)), VaultReader.prices(vault));
        (books.absorbedDebt, books.absorbedCollateral) = (uint128(absorbed), absorbed >> 128);
        books.absorbedDust = Slots.readAt(vault, VaultReader.DUST);
    }

    function _tickOf(uint256 price, uint256 thousandths) private pure returns (int256 tick) {
        (tick,) = Ticks.tickAt(Math.min(Math.max(Ticks.limitRatio(price, thousandths), Ticks.MIN_RATIO), Ticks.MAX_RATIO));
    }
}
