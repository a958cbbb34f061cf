// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Burnable} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Burnable.sol";

/// @title An ERC-20 token that anyone can mint
/// @notice Stands for any asset in a test.
contract TestToken is ERC20Burnable {
    uint8 private immutable DECIMALS;

    /// @notice Creates the token with no supply.
    /// @param name_ The name.
    /// @param symbol_ The symbol.
    /// @param decimals_ The decimals.
    constructor(string memory name_, string memory symbol_, uint8 decimals_) ERC20(name_, symbol_) {
        DECIMALS = decimals_;
    }

    /// @notice Creates tokens. Open to all.
    /// @param to The receiver.
    /// @param amount The amount, in the smallest unit.
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    /// @notice Reads the decimals.
    /// @return places The number of decimal places in one token.
    function decimals() public view virtual override returns (uint8 places) {
        return DECIMALS;
    }
}
