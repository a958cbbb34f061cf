// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {VaultWiring} from "../vault/VaultStorage.sol";
import {SmartVault} from "./SmartVault.sol";

/// @title A vault of smart collateral and plain debt
/// @notice Amounts are signed as in FluidVaultT1.
contract FluidVaultT2 is SmartVault {
    /// @notice Only the factory's deployment logic makes a working one.
    constructor(VaultWiring memory wiring) SmartVault(wiring) {}

    /// @notice Changes a position by any two amounts of collateral, within a limit of shares of the same sign.
    function operate(uint256 nftId, int256 newColToken0, int256 newColToken1, int256 colSharesMinMax, int256 newDebt, address to)
        external
        payable
        returns (uint256 positionId, int256 colShares, int256 debtAmt)
    {
        return _operateImperfect(_order(nftId, [colSharesMinMax, newColToken0, newColToken1], newDebt, to));
    }

    /// @notice Changes a position by collateral shares, within token limits of the same sign. Gives the shares, their two tokens and the debt.
    function operatePerfect(uint256 nftId, int256 perfectColShares, int256 colToken0MinMax, int256 colToken1MinMax, int256 newDebt, address to)
        external
        payable
        returns (uint256 positionId, int256[] memory amounts)
    {
        return _operatePerfect(_order(nftId, [perfectColShares, colToken0MinMax, colToken1MinMax], newDebt, to));
    }

    /// @notice The same as liquidate.
    function liquidatePerfect(uint256 debtAmt, uint256 colPerUnitDebt, uint256 token0ColAmtPerUnitShares, uint256 token1ColAmtPerUnitShares, address to, bool absorb_)
        external
        payable
        returns (uint256 actualDebt, uint256 actualColShares, uint256 token0Col, uint256 token1Col)
    {
        return liquidate(debtAmt, colPerUnitDebt, token0ColAmtPerUnitShares, token1ColAmtPerUnitShares, to, absorb_);
    }

    /// @notice Liquidates, and withdraws the shares at once. A token's limit is for 10^18 shares; one of zero takes the other token alone.
    function liquidate(uint256 debtAmt, uint256 colPerUnitDebt, uint256 token0ColAmtPerUnitShares, uint256 token1ColAmtPerUnitShares, address to, bool absorb_)
        public
        payable
        returns (uint256 actualDebt, uint256 actualColShares, uint256 token0Col, uint256 token1Col)
    {
        Liquidation memory order;
        order.debt[0] = debtAmt;
        order.collateral = [colPerUnitDebt, token0ColAmtPerUnitShares, token1ColAmtPerUnitShares];
        (order.to, order.buysAbsorbed) = (to, absorb_);
        _liquidatePerfect(order);
        return (order.debt[0], order.collateral[0], order.collateral[1], order.collateral[2]);
    }

    function _order(uint256 nftId, int256[3] memory collateral, int256 debt, address to) private pure returns (Order memory) {
        return Order(nftId, collateral, [debt, 0, 0], to);
    }
}
