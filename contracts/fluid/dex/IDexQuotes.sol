// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PricesAndExchangePrice} from "./DexStructs.sol";

/// @title A pool's estimates
/// @notice A call that asks for one reverts with it.
interface IDexQuotes {
    error FluidDexSwapResult(uint256 amountOut);
    error FluidDexPerfectLiquidityOutput(uint256 token0Amt, uint256 token1Amt);
    error FluidDexSingleTokenOutput(uint256 tokenAmt);
    error FluidDexLiquidityOutput(uint256 shares);
    error FluidDexPricesAndExchangeRates(PricesAndExchangePrice pex);
}
