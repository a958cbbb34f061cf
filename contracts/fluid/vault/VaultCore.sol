// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {Bits} from "../base/Bits.sol";
import {Funds} from "../base/Funds.sol";
import {Lossy} from "../base/Lossy.sol";
import {OpenStorage} from "../base/OpenStorage.sol";
import {Slots} from "../base/Slots.sol";
import {DEAD, NATIVE, PRICE_ONE} from "../base/Units.sol";
import {ILiquidity} from "../liquidity/ILiquidity.sol";
import {ILiquidityUser} from "../liquidity/ILiquidityUser.sol";
import {NO_TICK} from "./Ticks.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultFactory} from "./VaultFactory.sol";
import {VaultLiquidationModule} from "./VaultLiquidationModule.sol";
import {VaultPositionModule} from "./VaultPositionModule.sol";
import {VaultWiring} from "./VaultStorage.sol";
import {Remains, VaultTicks} from "./VaultTicks.sol";
import {Head, VaultPrices, VaultWords} from "./VaultWords.sol";

/// @title What all four types of vault have
/// @notice The modules keep the books; this settles the plain sides with the Liquidity layer.
abstract contract VaultCore is VaultTicks, OpenStorage, ILiquidityUser {
    uint256 private constant MIN_AMOUNT = 10_000;

    /// Spare ether goes back to the caller, and the vault's own is never spent.
    modifier settlesEther() {
        uint256 own = address(this).balance - msg.value;
        _;
        _returnEtherAbove(own);
    }

    modifier locked() {
        _lock();
        _;
        _head ^= 1;
    }

    constructor(VaultWiring memory wiring) {
        _wiring = wiring;
        _head = VaultWords.pack(Head(false, false, NO_TICK, 1, 1, 0, 0, 0));
        _prices = VaultWords.pack(VaultPrices(_liquidityPrice(false), _liquidityPrice(true), PRICE_ONE, PRICE_ONE));
    }

    /* solhint-disable no-complex-fallback, payable-fallback */
    /// @notice Runs a function of the admin module, for those whom the factory authorises.
    fallback(bytes calldata data) external returns (bytes memory) {
        VaultFactory factory = VaultFactory(_wiring.factory);
        VaultErrors.ensure(factory.isGlobalAuth(msg.sender) || factory.isVaultAuth(address(this), msg.sender), VaultErrors.NOT_AUTH);
        return Forwarding.delegate(_wiring.modules.admin, data);
    }

    /// @notice Moves every position above the maximum, whole, to the absorbed pool. Open to all.
    function absorb() public virtual locked {
        Forwarding.delegate(_wiring.modules.liquidations, abi.encodeCall(VaultLiquidationModule.absorb, ()));
    }

    /// @inheritdoc ILiquidityUser
    function liquidityCallback(address token, uint256 amount, bytes calldata data) external {
        VaultErrors.ensure(msg.sender == _wiring.liquidity, VaultErrors.NOT_LIQUIDITY);
        VaultErrors.ensure(Bits.has(_head, 0), VaultErrors.NOT_ENTERED);
        Funds.pull(token, abi.decode(data, (address)), msg.sender, amount);
    }

    /// @notice Stores the prices, which operate and liquidate never do. Open to all.
    function updateExchangePricesOnStorage()
        external
        returns (uint256 liqSupplyExPrice, uint256 liqBorrowExPrice, uint256 vaultSupplyExPrice, uint256 vaultBorrowExPrice)
    {
        VaultPrices memory prices = _storePrices();
        return (prices.liquiditySupply, prices.liquidityBorrow, prices.supply, prices.borrow);
    }

    /// @notice The prices now, under the settings in this word (slot 1).
    function updateExchangePrices(uint256 vaultVariables2)
        external
        view
        returns (uint256 liqSupplyExPrice, uint256 liqBorrowExPrice, uint256 vaultSupplyExPrice, uint256 vaultBorrowExPrice)
    {
        VaultPrices memory prices = _pricesNow(vaultVariables2);
        return (prices.liquiditySupply, prices.liquidityBorrow, prices.supply, prices.borrow);
    }

    /// @notice What is left of a liquidated position, given its gross debt and its tick's word, and the branch that it is in.
    function fetchLatestPosition(int256 positionTick, uint256 positionTickId, uint256 positionRawDebt, uint256 tickData)
        external
        view
        returns (int256 tick, uint256 rawDebt, uint256 rawCollateral, uint256 branchId, uint256 branchData)
    {
        Remains memory remains = _remainsOf(positionTick, positionTickId, positionRawDebt, tickData);
        (tick, rawDebt, rawCollateral) = (remains.tick, remains.grossDebt, remains.rawCollateral);
        (branchId, branchData) = (remains.branchId, _branches[remains.branchId]);
    }

    /* solhint-disable func-name-mixedcase */
    /// @notice The Liquidity layer.
    function LIQUIDITY() external view returns (address) {
        return _wiring.liquidity;
    }

    /// @notice The factory, whose NFTs the positions are.
    function VAULT_FACTORY() external view returns (address) {
        return _wiring.factory;
    }

    /// @notice The vault's number at the factory.
    function VAULT_ID() external view returns (uint256) {
        return _wiring.vaultId;
    }

    function _operate(uint256 nftId, int256 collateral, int256 debt, address to) internal returns (uint256, int256, int256) {
        bytes memory booking = abi.encodeCall(VaultPositionModule.operate, (nftId, collateral, debt));
        (nftId, collateral, debt) = abi.decode(Forwarding.delegate(_wiring.modules.positions, booking), (uint256, int256, int256));
        if (collateral < 0 || debt > 0) to = Funds.orCaller(to);
        if (collateral > 0) _settle(false, collateral, to);
        if (debt < 0) _settle(true, debt, to);
        if (collateral < 0) _settle(false, collateral, to);
        if (debt > 0) _settle(true, debt, to);
        emit LogOperate(msg.sender, nftId, collateral, debt, to);
        return (nftId, collateral, debt);
    }

    function _liquidate(uint256 amount, uint256 minCollateralPerDebt, address to, bool buysAbsorbed)
        internal
        returns (uint256 debt, uint256 collateral)
    {
        bytes memory booking = abi.encodeCall(VaultLiquidationModule.liquidate, (amount, minCollateralPerDebt, to == DEAD, buysAbsorbed));
        (debt, collateral) = abi.decode(Forwarding.delegate(_wiring.modules.liquidations, booking), (uint256, uint256));
        if (debt == 0) return (0, 0);
        _settle(true, -int256(debt), to);
        _settle(false, -int256(collateral), to);
        emit LogLiquidate(msg.sender, collateral, debt, to);
    }

    /// The limits are those of the collateral's two tokens, then the debt's.
    function _rebalance(int256[4] memory limits) internal locked returns (int256 supplyAmount, int256 borrowAmount) {
        VaultErrors.ensure(msg.sender == _rebalancer, VaultErrors.NOT_REBALANCER);
        (Head memory head, VaultPrices memory prices) = (VaultWords.toHead(_head), _pricesNow(_settings));
        supplyAmount = _gap(false, head.rawCollateral * prices.supply, prices.liquiditySupply);
        borrowAmount = _gap(true, head.rawDebt * prices.borrow, prices.liquidityBorrow);
        if (supplyAmount != 0 && !_tryToClose(false, supplyAmount, limits[0], limits[1])) supplyAmount = 0;
        if (borrowAmount != 0 && !_tryToClose(true, borrowAmount, limits[2], limits[3])) borrowAmount = 0;
        VaultErrors.ensure(supplyAmount != 0 || borrowAmount != 0, VaultErrors.NOTHING_TO_REBALANCE);
        emit LogRebalance(supplyAmount, borrowAmount);
    }

    function _tryToClose(bool isDebt, int256 gap, int256, int256) internal virtual returns (bool) {
        (uint256 value, bytes memory call) = _liquidityCall(isDebt, gap, msg.sender);
        return LowLevelCall.callNoReturn(_wiring.liquidity, value, call);
    }

    function _requireAmounts(int256 collateral, int256 debt) internal pure {
        bool isEnough = (collateral == 0 || SignedMath.abs(collateral) >= MIN_AMOUNT) && (debt == 0 || SignedMath.abs(debt) >= MIN_AMOUNT);
        VaultErrors.ensure(isEnough && (collateral != 0 || debt != 0), VaultErrors.BAD_AMOUNTS);
    }

    /// Does nothing on a smart side.
    function _settle(bool isDebt, int256 amount, address to) private {
        if (_isSmart(isDebt)) return;
        (uint256 value, bytes memory call) = _liquidityCall(isDebt, amount, to);
        VaultErrors.ensure(value <= address(this).balance, VaultErrors.WRONG_ETHER);
        if (!LowLevelCall.callNoReturn(_wiring.liquidity, value, call)) LowLevelCall.bubbleRevert();
    }

    function _lock() private {
        VaultErrors.ensure(!Bits.has(_head, 0), VaultErrors.LOCKED);
        _head |= 1;
    }

    function _returnEtherAbove(uint256 own) private {
        VaultErrors.ensure(address(this).balance >= own, VaultErrors.WRONG_ETHER);
        Funds.refund(address(this).balance - own);
    }

    function _liquidityCall(bool isDebt, int256 amount, address to) private view returns (uint256 value, bytes memory call) {
        address token = _side(isDebt).token0;
        bool paysIn = (amount > 0) != isDebt;
        if (paysIn && token == NATIVE) value = SignedMath.abs(amount);
        if (paysIn) to = address(0);
        call = isDebt
            ? abi.encodeCall(ILiquidity.operate, (token, 0, amount, address(0), to, abi.encode(msg.sender)))
            : abi.encodeCall(ILiquidity.operate, (token, amount, 0, to, address(0), abi.encode(msg.sender)));
    }

    /// The vault's total less its balance at the side's venue.
    function _gap(bool isDebt, uint256 scaledTotal, uint256 venuePrice) private view returns (int256) {
        uint256 held = Lossy.getAmount(Slots.read(_side(isDebt).venue, _accountSlot(isDebt)), 1);
        return int256(scaledTotal / PRICE_ONE) - int256(held * venuePrice / PRICE_ONE);
    }
}
