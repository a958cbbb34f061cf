// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {Bits} from "../base/Bits.sol";
import {Funds} from "../base/Funds.sol";
import {OpenStorage} from "../base/OpenStorage.sol";
import {DEAD} from "../base/Units.sol";
import {ILiquidityUser} from "../liquidity/ILiquidityUser.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {DexCurve, Reserves} from "./DexCurve.sol";
import {DexErrors, FluidDexError} from "./DexErrors.sol";
import {DexFactory} from "./DexFactory.sol";
import {DexImperfectModule} from "./DexImperfectModule.sol";
import {DexPerfectModule} from "./DexPerfectModule.sol";
import {DexModules, DexWiring} from "./DexStorage.sol";
import {
    AveragePrices,
    CollateralReserves,
    DebtReserves,
    DexAction,
    DexConstants,
    DexImplementations,
    DexPrecisions,
    PricesAndExchangePrice
} from "./DexStructs.sol";
import {DexSwaps} from "./DexSwaps.sol";
import {IDexUser} from "./IDexUser.sol";

/// @title A pool of two tokens whose collateral and debt both trade
/// @notice Its settings are changed with the functions of DexAdmin, at this address. An estimate, or the dead address as receiver, reverts with the result.
contract FluidDexT1 is DexSwaps, OpenStorage, ILiquidityUser {
    /// @notice Only the factory's deployment logic makes a working one.
    constructor(DexWiring memory wiring) {
        DexErrors.ensure(wiring.tokens[0] < wiring.tokens[1], DexErrors.TOKENS_OUT_OF_ORDER);
        _wiring = wiring;
    }

    /// @notice Accepts ether.
    receive() external payable {}

    /* solhint-disable no-complex-fallback */
    /// @notice Runs a function of the admin module, for those whom the factory authorises.
    fallback(bytes calldata data) external payable returns (bytes memory answer) {
        DexFactory factory = DexFactory(_wiring.factory);
        DexErrors.ensure(factory.isGlobalAuth(msg.sender) || factory.isDexAuth(address(this), msg.sender), DexErrors.NOT_AUTH);
        _lock();
        answer = Forwarding.delegate(_wiring.modules.admin, data);
        _unlock();
    }

    /// @notice Buys collateral shares with both tokens.
    function depositPerfect(uint256 shares, uint256 maxToken0Deposit, uint256 maxToken1Deposit, bool estimate)
        external
        payable
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _perfect(DexAction.Deposit, shares, [maxToken0Deposit, maxToken1Deposit], _receiver(estimate));
    }

    /// @notice Sells collateral shares for both tokens.
    function withdrawPerfect(uint256 shares, uint256 minToken0Withdraw, uint256 minToken1Withdraw, address to)
        external
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _perfect(DexAction.Withdraw, shares, [minToken0Withdraw, minToken1Withdraw], to);
    }

    /// @notice Takes on debt shares for both tokens.
    function borrowPerfect(uint256 shares, uint256 minToken0Borrow, uint256 minToken1Borrow, address to)
        external
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _perfect(DexAction.Borrow, shares, [minToken0Borrow, minToken1Borrow], to);
    }

    /// @notice Pays debt shares back with both tokens.
    function paybackPerfect(uint256 shares, uint256 maxToken0Payback, uint256 maxToken1Payback, bool estimate)
        external
        payable
        returns (uint256 token0Amt, uint256 token1Amt)
    {
        return _perfect(DexAction.Payback, shares, [maxToken0Payback, maxToken1Payback], _receiver(estimate));
    }

    /// @notice Deposits any two amounts.
    function deposit(uint256 token0Amt, uint256 token1Amt, uint256 minSharesAmt, bool estimate) external payable returns (uint256 shares) {
        return _imperfect(DexAction.Deposit, [token0Amt, token1Amt], minSharesAmt, _receiver(estimate));
    }

    /// @notice Withdraws any two amounts.
    function withdraw(uint256 token0Amt, uint256 token1Amt, uint256 maxSharesAmt, address to) external returns (uint256 shares) {
        return _imperfect(DexAction.Withdraw, [token0Amt, token1Amt], maxSharesAmt, to);
    }

    /// @notice Borrows any two amounts.
    function borrow(uint256 token0Amt, uint256 token1Amt, uint256 maxSharesAmt, address to) external returns (uint256 shares) {
        return _imperfect(DexAction.Borrow, [token0Amt, token1Amt], maxSharesAmt, to);
    }

    /// @notice Pays back any two amounts.
    function payback(uint256 token0Amt, uint256 token1Amt, uint256 minSharesAmt, bool estimate) external payable returns (uint256 shares) {
        return _imperfect(DexAction.Payback, [token0Amt, token1Amt], minSharesAmt, _receiver(estimate));
    }

    /// @notice Sells collateral shares for the one token whose minimum is not zero.
    function withdrawPerfectInOneToken(uint256 shares, uint256 minToken0, uint256 minToken1, address to) external returns (uint256 withdrawAmt) {
        return _inOneToken(DexAction.Withdraw, shares, [minToken0, minToken1], to);
    }

    /// @notice Pays debt shares back with the one token whose maximum is not zero.
    function paybackPerfectInOneToken(uint256 shares, uint256 maxToken0, uint256 maxToken1, bool estimate) external payable returns (uint256 paybackAmt) {
        return _inOneToken(DexAction.Payback, shares, [maxToken0, maxToken1], _receiver(estimate));
    }

    /// @inheritdoc ILiquidityUser
    /// @dev The payer sends more than the Liquidity layer asks for if there is a revenue cut.
    function liquidityCallback(address token, uint256, bytes calldata data) external {
        DexErrors.ensure(msg.sender == _wiring.liquidity && Bits.has(_prices, 0), DexErrors.NOT_LIQUIDITY);
        (uint256 amount, bool callsBack, address payer) = abi.decode(data, (uint256, bool, address));
        if (callsBack) IDexUser(payer).dexCallback(token, amount);
        else Funds.pull(token, payer, msg.sender, amount);
    }

    /// @notice Always reverts, with FluidDexPricesAndExchangeRates and the range as it is now.
    function getPricesAndExchangePrices() external {
        _lock();
        DexErrors.ensure(_config & 3 != 0, DexErrors.NOT_INITIALIZED);
        revert FluidDexPricesAndExchangeRates(_range());
    }

    /// @notice The collateral side's reserves under a range, in 12 decimals.
    function getCollateralReserves(uint256 geometricMean, uint256 upperRange, uint256 lowerRange, uint256 token0SupplyExchangePrice, uint256 token1SupplyExchangePrice)
        external
        view
        returns (CollateralReserves memory reserves)
    {
        Reserves memory side = DexCurve.collateral(_given(geometricMean, upperRange, lowerRange), _heldAt(false, token0SupplyExchangePrice, token1SupplyExchangePrice));
        return CollateralReserves(side.real[0], side.real[1], side.imaginary[0], side.imaginary[1]);
    }

    /// @notice The debt side's reserves under a range, in 12 decimals.
    function getDebtReserves(uint256 geometricMean, uint256 upperRange, uint256 lowerRange, uint256 token0BorrowExchangePrice, uint256 token1BorrowExchangePrice)
        external
        view
        returns (DebtReserves memory reserves)
    {
        Reserves memory side = DexCurve.debt(_given(geometricMean, upperRange, lowerRange), _heldAt(true, token0BorrowExchangePrice, token1BorrowExchangePrice));
        return DebtReserves(side.held[0], side.held[1], side.real[0], side.real[1], side.imaginary[0], side.imaginary[1]);
    }

    /// @notice What never changes.
    function constantsView() external view returns (DexConstants memory constants) {
        (constants.dexId, constants.liquidity, constants.factory) = (_wiring.dexId, _wiring.liquidity, _wiring.factory);
        DexModules memory modules = _wiring.modules;
        constants.implementations = DexImplementations(address(0), modules.admin, modules.imperfect, modules.imperfect, modules.perfect);
        (constants.deployerContract, constants.token0, constants.token1) = (_wiring.deployer, _wiring.tokens[0], _wiring.tokens[1]);
        (constants.supplyToken0Slot, constants.borrowToken0Slot, constants.exchangePriceToken0Slot) = _slotsOf(constants.token0);
        (constants.supplyToken1Slot, constants.borrowToken1Slot, constants.exchangePriceToken1Slot) = _slotsOf(constants.token1);
    }

    /// @notice How each token's amounts become 12 decimals.
    function constantsView2() external view returns (DexPrecisions memory precisions) {
        return DexPrecisions(Math.max(_toPool(0, 1), 1), Math.max(_toToken(0, 1), 1), Math.max(_toPool(1, 1), 1), Math.max(_toToken(1, 1), 1));
    }

    /* solhint-disable func-name-mixedcase */
    /// @notice The pool's number at the factory.
    function DEX_ID() external view returns (uint256) {
        return _wiring.dexId;
    }

    /// @notice Always reverts: this version keeps no average prices.
    function oraclePrice(uint256[] calldata) external pure returns (AveragePrices[] memory, uint256) {
        revert FluidDexError(DexErrors.NO_ORACLE);
    }

    function _perfect(DexAction action, uint256 shares, uint256[2] memory limits, address to) private returns (uint256, uint256) {
        bytes memory call = abi.encodeCall(DexPerfectModule.operate, (action, shares, limits, to));
        return abi.decode(Forwarding.delegate(_wiring.modules.perfect, call), (uint256, uint256));
    }

    function _imperfect(DexAction action, uint256[2] memory amounts, uint256 limit, address to) private returns (uint256) {
        bytes memory call = abi.encodeCall(DexImperfectModule.operate, (action, amounts, limit, to));
        return abi.decode(Forwarding.delegate(_wiring.modules.imperfect, call), (uint256));
    }

    function _inOneToken(DexAction action, uint256 shares, uint256[2] memory limits, address to) private returns (uint256) {
        bytes memory call = abi.encodeCall(DexImperfectModule.operateInOneToken, (action, shares, limits, to));
        return abi.decode(Forwarding.delegate(_wiring.modules.imperfect, call), (uint256));
    }

    function _slotsOf(address token) private view returns (bytes32 supply, bytes32 debt, bytes32 state) {
        supply = LiquidityReader.accountSlot(address(this), token, false);
        return (supply, LiquidityReader.accountSlot(address(this), token, true), LiquidityReader.stateSlot(token));
    }

    function _receiver(bool estimate) private pure returns (address) {
        return estimate ? DEAD : address(0);
    }

    function _given(uint256 mean, uint256 upper, uint256 lower) private pure returns (PricesAndExchangePrice memory range) {
        (range.geometricMean, range.upperRange, range.lowerRange) = (mean, upper, lower);
    }
}
