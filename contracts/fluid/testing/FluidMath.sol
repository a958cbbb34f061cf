// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Lossy} from "../base/Lossy.sol";
import {DexCurve, Reserves} from "../dex/DexCurve.sol";
import {PricesAndExchangePrice} from "../dex/DexStructs.sol";
import {TokenBooks, TokenState} from "../liquidity/TokenBooks.sol";
import {Ticks} from "../vault/Ticks.sol";

/// @title Fluid's arithmetic, for tests
/// @notice The libraries that the protocol uses, as functions that can be called.
contract FluidMath {
    /// @notice The Liquidity layer's exchange prices now, from a stored state.
    function exchangePrices(TokenState calldata stored) external view returns (uint256 supplyPrice, uint256 borrowPrice) {
        TokenState memory state = TokenBooks.accrued(TokenBooks.pack(stored));
        return (state.supplyPrice, state.borrowPrice);
    }

    /// @notice An amount as it is stored for a supply, and for a debt.
    function round(uint256 amount) external pure returns (uint256 down, uint256 up) {
        return (Lossy.amountDown(amount), Lossy.amountUp(amount));
    }

    /// @notice A tick's ratio of raw debt to raw collateral, times 2^96.
    function ratioAtTick(int256 tick) external pure returns (uint256) {
        return Ticks.ratioAt(tick);
    }

    /// @notice The highest tick at or under a ratio, and its floor ratio.
    function tickAtRatio(uint256 ratio) external pure returns (int256 tick, uint256 floorRatio) {
        return Ticks.tickAt(ratio);
    }

    /// @notice The reserves of a pool's two sides, if each held these amounts.
    function reserves(PricesAndExchangePrice calldata range, uint256[2] calldata held) external pure returns (Reserves memory collateral, Reserves memory debt) {
        return (DexCurve.collateral(range, held), DexCurve.debt(range, held));
    }
}
