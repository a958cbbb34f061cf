// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {BPS, PRICE_ONE, WAD, YEAR} from "../base/Units.sol";
import {DexWords} from "../dex/DexWords.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {IFluidOracle} from "./IFluidOracle.sol";
import {IVaultQuotes} from "./IVaultQuotes.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultPrices, VaultWords} from "./VaultWords.sol";

/// One side of a vault: a token at the Liquidity layer, or the shares of a pool of two.
struct VaultSide {
    address venue;
    address token0;
    address token1;
}

struct VaultModules {
    address positions;
    address liquidations;
    address admin;
}

/// What never changes. It is in storage so that all vaults can share their modules.
struct VaultWiring {
    address liquidity;
    address factory;
    // The creator of smart vaults' oracles; zero in a vault with no smart side.
    address deployer;
    uint256 vaultId;
    VaultModules modules;
    VaultSide supply;
    VaultSide borrow;
}

/// @title What a vault shares with its modules
/// @notice The first twelve slots are in the original's order.
abstract contract VaultStorage is IVaultQuotes {
    using VaultWords for uint256;

    uint256 internal _head;
    uint256 internal _settings;
    // Raw debt, and from bit 128 raw collateral.
    uint256 internal _absorbed;
    mapping(uint256 nftId => uint256 word) internal _positions;
    mapping(int256 page => uint256 bits) internal _ticksWithDebt;
    mapping(int256 tick => uint256 word) internal _ticks;
    mapping(int256 tick => mapping(uint256 id => uint256 word)) internal _pastTicks;
    mapping(uint256 id => uint256 word) internal _branches;
    uint256 internal _prices;
    address internal _rebalancer;
    uint256 internal _absorbedDust;
    // In a smart vault, who pays the pool during a call, and the dead address between calls.
    address internal _payer;
    VaultWiring internal _wiring;

    /// @notice A position changed by these signed amounts.
    event LogOperate(address user, uint256 nftId, int256 colAmt, int256 debtAmt, address to);
    /// @notice Debt was paid back for collateral.
    event LogLiquidate(address liquidator, uint256 colAmt, uint256 debtAmt, address to);
    /// @notice Positions above the maximum went to the absorbed pool.
    event LogAbsorb(uint256 colAbsorbedRaw, uint256 debtAbsorbedRaw);
    /// @notice The vault's balances were brought in line with its totals.
    event LogRebalance(int256 colAmt, int256 debtAmt);
    /// @notice The vault's prices were stored.
    event LogUpdateExchangePrice(uint256 supplyExPrice, uint256 borrowExPrice);

    function _storePrices() internal returns (VaultPrices memory prices) {
        VaultErrors.ensure(!Bits.has(_head, 0), VaultErrors.LOCKED);
        prices = _pricesNow(_settings);
        _prices = VaultWords.pack(prices);
        if (_wiring.deployer != address(0)) _settings = Bits.set(_settings, VaultWords.TIMESTAMP_AT, 33, block.timestamp);
        emit LogUpdateExchangePrice(prices.supply, prices.borrow);
    }

    function _pricesNow(uint256 settings) internal view returns (VaultPrices memory prices) {
        prices = _prices.toPrices();
        (prices.liquiditySupply, prices.supply) = _grown(false, settings, prices.liquiditySupply, prices.supply);
        (prices.liquidityBorrow, prices.borrow) = _grown(true, settings, prices.liquidityBorrow, prices.borrow);
    }

    function _oracle() internal view returns (IFluidOracle) {
        return IFluidOracle(_settings.oracleIn(_wiring.deployer));
    }

    function _side(bool isDebt) internal view returns (VaultSide storage) {
        return isDebt ? _wiring.borrow : _wiring.supply;
    }

    function _isSmart(bool isDebt) internal view returns (bool) {
        return _side(isDebt).token1 != address(0);
    }

    /// A smart side has none, and counts it as 1.
    function _liquidityPrice(bool isDebt) internal view returns (uint256) {
        return _isSmart(isDebt) ? PRICE_ONE : LiquidityReader.priceOf(_wiring.liquidity, _side(isDebt).token0, isDebt);
    }

    /// Where the side's venue keeps the vault's account.
    function _accountSlot(bool isDebt) internal view returns (bytes32) {
        return _isSmart(isDebt)
            ? DexWords.accountSlot(address(this), isDebt)
            : LiquidityReader.accountSlot(address(this), _side(isDebt).token0, isDebt);
    }

    function _grown(bool isDebt, uint256 settings, uint256 storedLiquidityPrice, uint256 storedPrice)
        private
        view
        returns (uint256 liquidityPrice, uint256 price)
    {
        uint256 rate = Bits.get(settings, isDebt ? 16 : 0, 16);
        liquidityPrice = _liquidityPrice(isDebt);
        if (_isSmart(isDebt)) {
            uint256 change = storedPrice * (rate >> 1) * (block.timestamp - Bits.get(settings, VaultWords.TIMESTAMP_AT, 33)) / (BPS * YEAR);
            return (liquidityPrice, rate.signedRate() < 0 ? storedPrice - change : storedPrice + change);
        }
        VaultErrors.ensure(liquidityPrice >= storedLiquidityPrice, VaultErrors.LIQUIDITY_PRICE_FELL);
        price = storedPrice * (WAD + (liquidityPrice * WAD / storedLiquidityPrice - WAD) * rate / BPS) / WAD;
    }
}
