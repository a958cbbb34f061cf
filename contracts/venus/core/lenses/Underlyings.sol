// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {IHasUnderlying} from "../../oracles/OracleAssets.sol";
import {VToken} from "../markets/VToken.sol";

/// @title What a market lends
/// @notice The market for the chain's own coin is known by its symbol, and its asset is the zero address.
library Underlyings {
    function hasSymbol(VToken market, string memory symbol) internal view returns (bool) {
        return keccak256(bytes(market.symbol())) == keccak256(bytes(symbol));
    }

    function assetOf(VToken market) internal view returns (address) {
        return hasSymbol(market, "vBNB") ? address(0) : IHasUnderlying(address(market)).underlying();
    }

    function decimalsOf(address asset) internal view returns (uint256) {
        return asset == address(0) ? 18 : IERC20Metadata(asset).decimals();
    }
}
