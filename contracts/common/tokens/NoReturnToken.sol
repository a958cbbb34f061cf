// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TestToken} from "./TestToken.sol";

/// @title A token whose transfers return no data
/// @notice Behaves as USDT does, although its ABI promises a boolean.
contract NoReturnToken is TestToken {
    /// @notice Creates the token with no supply.
    /// @param name_ The name.
    /// @param symbol_ The symbol.
    /// @param decimals_ The decimals.
    constructor(string memory name_, string memory symbol_, uint8 decimals_) TestToken(name_, symbol_, decimals_) {}

    /// @notice Moves the caller's tokens.
    /// @param to The receiver.
    /// @param value The amount.
    /// @return success Never returned.
    function transfer(address to, uint256 value) public override returns (bool success) {
        success = super.transfer(to, value);
        if (success) _returnNothing();
    }

    /// @notice Moves tokens under an allowance.
    /// @param from The holder.
    /// @param to The receiver.
    /// @param value The amount.
    /// @return success Never returned.
    function transferFrom(address from, address to, uint256 value) public override returns (bool success) {
        success = super.transferFrom(from, to, value);
        if (success) _returnNothing();
    }

    function _returnNothing() private pure {
        // solhint-disable-next-line no-inline-assembly
        assembly {
            return(0, 0)
        }
    }
}
