// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Funds} from "../base/Funds.sol";
import {DEAD, NATIVE} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {VaultCore} from "./VaultCore.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultWiring} from "./VaultStorage.sol";

/// @title A vault of one collateral token and one debt token
/// @notice Its settings are changed with the functions of VaultT1Admin, at this address.
contract FluidVaultT1 is VaultCore {
    struct ConstantViews {
        address liquidity;
        address factory;
        address adminImplementation;
        address secondaryImplementation;
        address supplyToken;
        address borrowToken;
        uint8 supplyDecimals;
        uint8 borrowDecimals;
        uint256 vaultId;
        bytes32 liquiditySupplyExchangePriceSlot;
        bytes32 liquidityBorrowExchangePriceSlot;
        bytes32 liquidityUserSupplySlot;
        bytes32 liquidityUserBorrowSlot;
    }

    /// @notice Only the factory's deployment logic makes a working one.
    constructor(VaultWiring memory wiring) VaultCore(wiring) {}

    /// @notice Deposits or withdraws, and borrows or pays back, by signed amounts. The least int256 takes or pays all.
    /// @param nftId The position, or 0 for a new one.
    /// @param newCol The change of collateral.
    /// @param newDebt The change of debt.
    /// @param to Who gets what leaves the vault; zero for the caller.
    function operate(uint256 nftId, int256 newCol, int256 newDebt, address to)
        external
        payable
        locked
        settlesEther
        returns (uint256 positionId, int256 colAmt, int256 debtAmt)
    {
        _requireAmounts(newCol, newDebt);
        bool isRight = _wiring.supply.token0 == NATIVE && newCol > 0
            ? msg.value == uint256(newCol)
            : msg.value == 0 || (_wiring.borrow.token0 == NATIVE && newDebt < 0);
        VaultErrors.ensure(isRight, VaultErrors.WRONG_ETHER);
        return _operate(nftId, newCol, newDebt, to);
    }

    /// @notice Pays back debt of the worst positions for their collateral, until they are down to the threshold.
    /// @param debtAmt The most to pay.
    /// @param colPerUnitDebt The least collateral for 10^18 units of debt.
    /// @param to Who gets the collateral. The dead address gets a quote, as the revert FluidLiquidateResult.
    /// @param absorb_ Whether to buy from the absorbed pool first.
    function liquidate(uint256 debtAmt, uint256 colPerUnitDebt, address to, bool absorb_)
        external
        payable
        locked
        settlesEther
        returns (uint256 actualDebtAmt, uint256 actualColAmt)
    {
        bool isRight = _wiring.borrow.token0 == NATIVE ? msg.value == debtAmt || to == DEAD : msg.value == 0;
        VaultErrors.ensure(isRight, VaultErrors.WRONG_ETHER_FOR_LIQUIDATION);
        return _liquidate(debtAmt, colPerUnitDebt, to, absorb_);
    }

    /// @notice Brings the vault's balances at the Liquidity layer in line with its totals. The rebalancer pays or receives.
    function rebalance() external payable settlesEther returns (int256 supplyAmt, int256 borrowAmt) {
        int256[4] memory noLimits;
        return _rebalance(noLimits);
    }

    /// @notice What never changes.
    function constantsView() external view returns (ConstantViews memory constants) {
        (constants.liquidity, constants.factory, constants.vaultId) = (_wiring.liquidity, _wiring.factory, _wiring.vaultId);
        (constants.adminImplementation, constants.secondaryImplementation) = (_wiring.modules.admin, _wiring.modules.liquidations);
        (constants.supplyToken, constants.borrowToken) = (_wiring.supply.token0, _wiring.borrow.token0);
        (constants.supplyDecimals, constants.borrowDecimals) = (Funds.decimals(constants.supplyToken), Funds.decimals(constants.borrowToken));
        constants.liquiditySupplyExchangePriceSlot = LiquidityReader.stateSlot(constants.supplyToken);
        constants.liquidityBorrowExchangePriceSlot = LiquidityReader.stateSlot(constants.borrowToken);
        (constants.liquidityUserSupplySlot, constants.liquidityUserBorrowSlot) = (_accountSlot(false), _accountSlot(true));
    }
}
