// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {NATIVE_TOKEN} from "./IOracle.sol";

/// @title A market
/// @notice All that an oracle asks of one.
interface IHasUnderlying {
    /// @notice The asset that is lent.
    function underlying() external view returns (address);
}

/// @title Assets as the oracles see them
/// @notice The chain's own coin and VAI have no market with an `underlying`.
library OracleAssets {
    function decimalsOf(address asset) internal view returns (uint256) {
        return asset == NATIVE_TOKEN ? 18 : IERC20Metadata(asset).decimals();
    }

    function assetOf(address vToken, address nativeMarket, address vai) internal view returns (address) {
        if (vToken == nativeMarket) return NATIVE_TOKEN;
        return vToken == vai ? vai : IHasUnderlying(vToken).underlying();
    }
}
