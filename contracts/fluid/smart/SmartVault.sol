// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Funds} from "../base/Funds.sol";
import {DEAD, WAD} from "../base/Units.sol";
import {IDexUser} from "../dex/IDexUser.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {VaultCore} from "../vault/VaultCore.sol";
import {VaultErrors} from "../vault/VaultErrors.sol";
import {VaultWiring} from "../vault/VaultStorage.sol";
import {PoolCalls} from "./PoolCalls.sol";

struct VaultTokens {
    address token0;
    address token1;
}

struct VaultConstants {
    address liquidity;
    address factory;
    address operateImplementation;
    address adminImplementation;
    address secondaryImplementation;
    address deployer;
    address supply;
    address borrow;
    VaultTokens supplyToken;
    VaultTokens borrowToken;
    uint256 vaultId;
    uint256 vaultType;
    bytes32 supplyExchangePriceSlot;
    bytes32 borrowExchangePriceSlot;
    bytes32 userSupplySlot;
    bytes32 userBorrowSlot;
}

/// @title A vault with a pool's shares for collateral, debt or both
/// @notice The vault is the pool's user. Its settings are changed with the functions of SmartVaultAdmin, at this address.
abstract contract SmartVault is VaultCore, IDexUser {
    /// A side's signed amount, or its shares or their limit, then its two tokens' amounts or limits.
    struct Order {
        uint256 nftId;
        int256[3] collateral;
        int256[3] debt;
        address to;
    }

    /// Each side goes in as an amount or limit and two token figures, and comes out as what moved.
    struct Liquidation {
        uint256[3] debt;
        uint256[3] collateral;
        address to;
        bool buysAbsorbed;
    }

    modifier entered() {
        VaultErrors.ensure(_payer == DEAD, VaultErrors.REENTERED);
        _payer = msg.sender;
        _;
        _payer = DEAD;
    }

    constructor(VaultWiring memory wiring) VaultCore(wiring) {
        _payer = DEAD;
    }

    /// @notice Accepts the ether that a pool returns.
    receive() external payable {}

    /// @inheritdoc IDexUser
    function dexCallback(address token, uint256 amount) external {
        bool isPool = (_isSmart(false) && msg.sender == _wiring.supply.venue) || (_isSmart(true) && msg.sender == _wiring.borrow.venue);
        VaultErrors.ensure(isPool, VaultErrors.NOT_POOL);
        Funds.pull(token, _payer, _wiring.liquidity, amount);
    }

    /// @notice Reverts with FluidLiquidateResult for the most that can be liquidated. The amount is ignored.
    function simulateLiquidate(uint256, bool absorb_) external entered locked {
        _liquidate(type(uint128).max, 0, DEAD, absorb_);
    }

    /// @notice Brings the vault's balances in line with its totals. A smart side's limits are positive to deposit or borrow, and else negative.
    function rebalance(int256 colToken0MinMax, int256 colToken1MinMax, int256 debtToken0MinMax, int256 debtToken1MinMax)
        external
        payable
        entered
        settlesEther
        returns (int256 supplyAmt, int256 borrowAmt)
    {
        return _rebalance([colToken0MinMax, colToken1MinMax, debtToken0MinMax, debtToken1MinMax]);
    }

    /// @notice What never changes.
    function constantsView() external view returns (VaultConstants memory constants) {
        VaultWiring memory wiring = _wiring;
        (constants.liquidity, constants.factory, constants.deployer) = (wiring.liquidity, wiring.factory, wiring.deployer);
        (constants.operateImplementation, constants.adminImplementation) = (wiring.modules.positions, wiring.modules.admin);
        (constants.secondaryImplementation, constants.vaultId, constants.vaultType) = (wiring.modules.liquidations, wiring.vaultId, TYPE());
        (constants.supply, constants.supplyToken) = (wiring.supply.venue, VaultTokens(wiring.supply.token0, wiring.supply.token1));
        (constants.borrow, constants.borrowToken) = (wiring.borrow.venue, VaultTokens(wiring.borrow.token0, wiring.borrow.token1));
        if (!_isSmart(false)) constants.supplyExchangePriceSlot = LiquidityReader.stateSlot(wiring.supply.token0);
        if (!_isSmart(true)) constants.borrowExchangePriceSlot = LiquidityReader.stateSlot(wiring.borrow.token0);
        (constants.userSupplySlot, constants.userBorrowSlot) = (_accountSlot(false), _accountSlot(true));
    }

    /// @inheritdoc VaultCore
    /// @dev While a pool is being paid, its shares have no fair price.
    function absorb() public override entered {
        super.absorb();
    }

    /* solhint-disable func-name-mixedcase */
    /// @notice 20000 for smart collateral, 30000 for smart debt, and 40000 for both.
    function TYPE() public view returns (uint256) {
        return 10_000 + (_isSmart(false) ? 10_000 : 0) + (_isSmart(true) ? 20_000 : 0);
    }

    /// The pool goes first, and its shares are booked.
    function _operateImperfect(Order memory order) internal entered settlesEther returns (uint256, int256, int256) {
        order.to = Funds.orCaller(order.to);
        if (_isSmart(false)) PoolCalls.imperfect(_wiring.supply, false, order.collateral, order.to);
        if (_isSmart(true)) PoolCalls.imperfect(_wiring.borrow, true, order.debt, order.to);
        _book(order);
        return (order.nftId, order.collateral[0], order.debt[0]);
    }

    /// Only a deposit comes before the books, since they must first say how many shares "all" is.
    function _operatePerfect(Order memory order) internal entered settlesEther returns (uint256, int256[] memory results) {
        order.to = Funds.orCaller(order.to);
        bool deposits = order.collateral[0] > 0;
        if (_isSmart(false)) PoolCalls.requireSigns(order.collateral, deposits);
        if (_isSmart(true)) PoolCalls.requireSigns(order.debt, false);
        if (_isSmart(false) && deposits) PoolCalls.perfect(_wiring.supply, false, order.collateral, order.to);
        _book(order);
        if (_isSmart(false) && !deposits && order.collateral[0] < 0) PoolCalls.perfect(_wiring.supply, false, order.collateral, order.to);
        if (_isSmart(true) && order.debt[0] != 0) PoolCalls.perfect(_wiring.borrow, true, order.debt, order.to);

        uint256 debtAt = _isSmart(false) ? 3 : 1;
        results = new int256[](debtAt + (_isSmart(true) ? 3 : 1));
        for (uint256 i = 0; i < results.length; ++i) results[i] = i < debtAt ? order.collateral[i] : order.debt[i - debtAt];
        return (order.nftId, results);
    }

    /// The debt is two token amounts, with the least shares that they must pay back.
    function _liquidateImperfect(Liquidation memory order) internal entered settlesEther {
        VaultErrors.ensure(order.debt[1] > 0 || order.debt[2] > 0, VaultErrors.BAD_SIGNS);
        uint256 shares = order.debt[0] = PoolCalls.payback(_wiring.borrow, order.debt[1], order.debt[2], order.debt[0]);
        _book(order);
        VaultErrors.ensure(order.debt[0] >= shares, VaultErrors.PAID_TOO_MANY_SHARES);
        _release(false, order.collateral, order.to);
    }

    function _liquidatePerfect(Liquidation memory order) internal entered settlesEther {
        _book(order);
        _release(true, order.debt, order.to);
        _release(false, order.collateral, order.to);
    }

    function _tryToClose(bool isDebt, int256 gap, int256 limit0, int256 limit1) internal override returns (bool) {
        if (!_isSmart(isDebt)) return super._tryToClose(isDebt, gap, limit0, limit1);
        VaultErrors.ensure(gap > 0 ? limit0 > 0 && limit1 > 0 : limit0 < 0 && limit1 < 0, VaultErrors.BAD_REBALANCE_LIMITS);
        (uint256 value, bytes memory call) = PoolCalls.perfectCall(_side(isDebt), isDebt, [gap, limit0, limit1], msg.sender);
        return LowLevelCall.callNoReturn(_side(isDebt).venue, value, call);
    }

    function _book(Order memory order) private locked {
        _requireAmounts(order.collateral[0], order.debt[0]);
        (order.nftId, order.collateral[0], order.debt[0]) = _operate(order.nftId, order.collateral[0], order.debt[0], order.to);
    }

    function _book(Liquidation memory order) private locked {
        order.to = Funds.orCaller(order.to);
        (order.debt[0], order.collateral[0]) = _liquidate(order.debt[0], order.collateral[0], order.to, order.buysAbsorbed);
    }

    /// Pays back or withdraws a liquidation's shares. The token limits are for 10^18 shares.
    function _release(bool isDebt, uint256[3] memory side, address to) private {
        int256[3] memory move;
        if (_isSmart(isDebt) && side[0] > 0) {
            move = [-int256(side[0]), -int256(side[1] * side[0] / WAD), -int256(side[2] * side[0] / WAD)];
            PoolCalls.requireSigns(move, false);
            PoolCalls.perfect(_side(isDebt), isDebt, move, to);
        }
        (side[1], side[2]) = (uint256(-move[1]), uint256(-move[2]));
    }
}
