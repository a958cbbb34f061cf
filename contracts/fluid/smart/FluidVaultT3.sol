// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {VaultWiring} from "../vault/VaultStorage.sol";
import {SmartVault} from "./SmartVault.sol";

/// @title A vault of plain collateral and smart debt
/// @notice Amounts are signed as in FluidVaultT1.
contract FluidVaultT3 is SmartVault {
    /// @notice Only the factory's deployment logic makes a working one.
    constructor(VaultWiring memory wiring) SmartVault(wiring) {}

    /// @notice Changes a position by any two amounts of debt, within a limit of shares of the same sign.
    function operate(uint256 nftId, int256 newCol, int256 newDebtToken0, int256 newDebtToken1, int256 debtSharesMinMax, address to)
        external
        payable
        returns (uint256 positionId, int256 colAmt, int256 debtShares)
    {
        return _operateImperfect(_order(nftId, newCol, [debtSharesMinMax, newDebtToken0, newDebtToken1], to));
    }

    /// @notice Changes a position by debt shares, within token limits of the same sign. Gives the collateral, the shares and their two tokens.
    function operatePerfect(uint256 nftId, int256 newCol, int256 perfectDebtShares, int256 debtToken0MinMax, int256 debtToken1MinMax, address to)
        external
        payable
        returns (uint256 positionId, int256[] memory amounts)
    {
        return _operatePerfect(_order(nftId, newCol, [perfectDebtShares, debtToken0MinMax, debtToken1MinMax], to));
    }

    /// @notice Pays back any two amounts, and liquidates all the shares that they come to.
    function liquidate(uint256 token0DebtAmt, uint256 token1DebtAmt, uint256 debtSharesMin, uint256 colPerUnitDebt, address to, bool absorb_)
        external
        payable
        returns (uint256 actualDebtShares, uint256 actualCol)
    {
        Liquidation memory order;
        order.debt = [debtSharesMin, token0DebtAmt, token1DebtAmt];
        (order.collateral[0], order.to, order.buysAbsorbed) = (colPerUnitDebt, to, absorb_);
        _liquidateImperfect(order);
        return (order.debt[0], order.collateral[0]);
    }

    /// @notice Liquidates up to so many shares. A token's limit is for 10^18 shares; one of zero pays in the other token alone.
    function liquidatePerfect(uint256 debtShares, uint256 token0DebtAmtPerUnitShares, uint256 token1DebtAmtPerUnitShares, uint256 colPerUnitDebt, address to, bool absorb_)
        external
        payable
        returns (uint256 actualDebtShares, uint256 token0Debt, uint256 token1Debt, uint256 actualCol)
    {
        Liquidation memory order;
        order.debt = [debtShares, token0DebtAmtPerUnitShares, token1DebtAmtPerUnitShares];
        (order.collateral[0], order.to, order.buysAbsorbed) = (colPerUnitDebt, to, absorb_);
        _liquidatePerfect(order);
        return (order.debt[0], order.debt[1], order.debt[2], order.collateral[0]);
    }

    function _order(uint256 nftId, int256 collateral, int256[3] memory debt, address to) private pure returns (Order memory) {
        return Order(nftId, [collateral, 0, 0], debt, to);
    }
}
