// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {EVCClient} from "../client/EVCClient.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";

/// @title A token that is collateral straight from the wallet
/// @notice Whoever sends or burns any, even none, must then pass an account check.
abstract contract ERC20Collateral is ERC20, EVCClient {
    constructor(EthereumVaultConnector evc, string memory name_, string memory symbol_) ERC20(name_, symbol_) EVCClient(evc) {}

    /// @notice Moves the caller's tokens, if it stays healthy.
    function transfer(address to, uint256 value) public override callThroughEVC returns (bool) {
        return super.transfer(to, value);
    }

    /// @notice Moves another's tokens, if that account stays healthy.
    function transferFrom(address from, address to, uint256 value) public override callThroughEVC returns (bool) {
        return super.transferFrom(from, to, value);
    }

    function _update(address from, address to, uint256 value) internal virtual override {
        super._update(from, to, value);
        if (from != address(0)) EVC.requireAccountStatusCheck(from);
    }

    function _msgSender() internal view override returns (address) {
        return _caller();
    }
}
