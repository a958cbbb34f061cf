// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TestToken} from "./TestToken.sol";

/// @title A token that burns a part of every transfer
/// @notice The receiver gets less than the sender gave.
contract FeeOnTransferToken is TestToken {
    /// @notice The part that is burnt, in basis points, rounded down.
    uint256 public immutable feeBps;

    /// @notice Creates the token with no supply.
    /// @param name_ The name.
    /// @param symbol_ The symbol.
    /// @param decimals_ The decimals.
    /// @param feeBps_ The fee in basis points.
    constructor(
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        uint256 feeBps_
    ) TestToken(name_, symbol_, decimals_) {
        require(feeBps_ <= 10_000, "fee exceeds the amount");
        feeBps = feeBps_;
    }

    function _update(address from, address to, uint256 amount) internal override {
        super._update(from, to, amount);
        if (from != address(0) && to != address(0)) super._update(to, address(0), (amount * feeBps) / 10_000);
    }
}
