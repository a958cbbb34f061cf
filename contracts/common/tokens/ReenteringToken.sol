// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {TestToken} from "./TestToken.sol";

/// @title A token that calls out in the middle of a transfer
/// @notice Tests re-entry guards. If the call reverts, the transfer reverts with the same data.
contract ReenteringToken is TestToken {
    address private _target;
    bytes private _data;

    /// @notice Creates the token with no supply.
    /// @param name_ The name.
    /// @param symbol_ The symbol.
    /// @param decimals_ The decimals.
    constructor(string memory name_, string memory symbol_, uint8 decimals_) TestToken(name_, symbol_, decimals_) {}

    /// @notice Sets the call that the next change of balances makes, once.
    /// @param target The callee.
    /// @param data The call data.
    function callOnNextTransfer(address target, bytes calldata data) external {
        _target = target;
        _data = data;
    }

    function _update(address from, address to, uint256 amount) internal override {
        super._update(from, to, amount);
        address target = _target;
        if (target == address(0)) return;
        delete _target;
        Address.functionCall(target, _data);
    }
}
