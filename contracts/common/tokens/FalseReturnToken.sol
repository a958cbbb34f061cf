// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TestToken} from "./TestToken.sol";

/// @title A token that refuses by returning false
/// @notice A short balance or allowance does not revert, and neither does a transfer while the token is frozen.
contract FalseReturnToken is TestToken {
    /// @notice Whether every transfer is refused.
    bool public isFrozen;

    /// @notice Creates the token with no supply.
    /// @param name_ The name.
    /// @param symbol_ The symbol.
    /// @param decimals_ The decimals.
    constructor(string memory name_, string memory symbol_, uint8 decimals_) TestToken(name_, symbol_, decimals_) {}

    /// @notice Freezes or thaws the token. Open to all.
    /// @param frozen Whether to refuse every transfer.
    function setFrozen(bool frozen) external {
        isFrozen = frozen;
    }

    /// @notice Moves the caller's tokens.
    /// @param to The receiver.
    /// @param value The amount.
    /// @return success Whether they moved.
    function transfer(address to, uint256 value) public override returns (bool success) {
        return _canSend(msg.sender, value) && super.transfer(to, value);
    }

    /// @notice Moves tokens under an allowance.
    /// @param from The holder.
    /// @param to The receiver.
    /// @param value The amount.
    /// @return success Whether they moved.
    function transferFrom(address from, address to, uint256 value) public override returns (bool success) {
        return _canSend(from, value) && allowance(from, msg.sender) >= value && super.transferFrom(from, to, value);
    }

    function _canSend(address from, uint256 value) private view returns (bool) {
        return !isFrozen && balanceOf(from) >= value;
    }
}
