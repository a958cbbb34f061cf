// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FTokenCore} from "./FTokenCore.sol";
import {FTokenSignatures} from "./FTokenSignatures.sol";
import {LendingFactory} from "./LendingFactory.sol";

/// @title An ERC-4626 lender into the Liquidity layer
/// @notice Its factory knows it as the type "fToken".
contract FToken is FTokenSignatures {
    /// @notice Creates the token, for an asset that the Liquidity layer lists.
    constructor(address liquidity, LendingFactory lendingFactory, address asset_) FTokenCore(liquidity, lendingFactory, asset_, asset_) {}
}
