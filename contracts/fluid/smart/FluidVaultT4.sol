// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {VaultWiring} from "../vault/VaultStorage.sol";
import {SmartVault} from "./SmartVault.sol";

/// @title A vault of smart collateral and smart debt, in one pool or two
/// @notice Its collateral works as FluidVaultT2's, and its debt as FluidVaultT3's.
contract FluidVaultT4 is SmartVault {
    /// @notice Only the factory's deployment logic makes a working one.
    constructor(VaultWiring memory wiring) SmartVault(wiring) {}

    /// @notice Changes a position by any amounts, within limits of shares.
    function operate(
        uint256 nftId,
        int256 newColToken0,
        int256 newColToken1,
        int256 colSharesMinMax,
        int256 newDebtToken0,
        int256 newDebtToken1,
        int256 debtSharesMinMax,
        address to
    ) external payable returns (uint256 positionId, int256 colShares, int256 debtShares) {
        Order memory order;
        (order.nftId, order.to) = (nftId, to);
        order.collateral = [colSharesMinMax, newColToken0, newColToken1];
        order.debt = [debtSharesMinMax, newDebtToken0, newDebtToken1];
        return _operateImperfect(order);
    }

    /// @notice Changes a position by shares, within token limits. Gives each side's shares and two tokens.
    function operatePerfect(
        uint256 nftId,
        int256 perfectColShares,
        int256 colToken0MinMax,
        int256 colToken1MinMax,
        int256 perfectDebtShares,
        int256 debtToken0MinMax,
        int256 debtToken1MinMax,
        address to
    ) external payable returns (uint256 positionId, int256[] memory amounts) {
        Order memory order;
        (order.nftId, order.to) = (nftId, to);
        order.collateral = [perfectColShares, colToken0MinMax, colToken1MinMax];
        order.debt = [perfectDebtShares, debtToken0MinMax, debtToken1MinMax];
        return _operatePerfect(order);
    }

    /// @notice Pays back any two amounts, liquidates all the shares that they come to, and withdraws the collateral.
    function liquidate(
        uint256 token0DebtAmt,
        uint256 token1DebtAmt,
        uint256 debtSharesMin,
        uint256 colPerUnitDebt,
        uint256 token0ColAmtPerUnitShares,
        uint256 token1ColAmtPerUnitShares,
        address to,
        bool absorb_
    ) external payable returns (uint256 actualDebtShares, uint256 actualColShares, uint256 token0Col, uint256 token1Col) {
        Liquidation memory order;
        order.debt[0] = debtSharesMin;
        order.debt[1] = token0DebtAmt;
        order.debt[2] = token1DebtAmt;
        order.collateral = [colPerUnitDebt, token0ColAmtPerUnitShares, token1ColAmtPerUnitShares];
        (order.to, order.buysAbsorbed) = (to, absorb_);
        _liquidateImperfect(order);
        return (order.debt[0], order.collateral[0], order.collateral[1], order.collateral[2]);
    }

    /// @notice Liquidates up to so many shares, pays them back, and withdraws the collateral.
    function liquidatePerfect(
        uint256 debtShares,
        uint256 token0DebtAmtPerUnitShares,
        uint256 token1DebtAmtPerUnitShares,
        uint256 colPerUnitDebt,
        uint256 token0ColAmtPerUnitShares,
        uint256 token1ColAmtPerUnitShares,
        address to,
        bool absorb_
    )
        external
        payable
        returns (uint256 actualDebtShares, uint256 token0Debt, uint256 token1Debt, uint256 actualColShares, uint256 token0Col, uint256 token1Col)
    {
        // One field at a time, since the arguments and results leave the stack no room for more.
        Liquidation memory order;
        order.debt[0] = debtShares;
        order.debt[1] = token0DebtAmtPerUnitShares;
        order.debt[2] = token1DebtAmtPerUnitShares;
        order.collateral[0] = colPerUnitDebt;
        order.collateral[1] = token0ColAmtPerUnitShares;
        order.collateral[2] = token1ColAmtPerUnitShares;
        (order.to, order.buysAbsorbed) = (to, absorb_);
        _liquidatePerfect(order);
        return (order.debt[0], order.debt[1], order.debt[2], order.collateral[0], order.collateral[1], order.collateral[2]);
    }
}
