// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Unauthorized} from "../platform/Owned.sol";

/// @title A depositor's claim on the market
/// @notice Only the market, which creates it, mints and burns.
contract ATerra is ERC20 {
    /// @notice The market.
    address public immutable minter = msg.sender;

    uint8 private immutable _decimals;

    /// @notice Creates the token, with the stablecoin's decimals.
    constructor(uint8 decimals_) ERC20("Anchor Terra USD", "aUST") {
        _decimals = decimals_;
    }

    /// @notice Mints for a deposit. Market only.
    function mint(address to, uint256 amount) external {
        require(msg.sender == minter, Unauthorized());
        _mint(to, amount);
    }

    /// @notice Burns for a redemption. Market only.
    function burn(address from, uint256 amount) external {
        require(msg.sender == minter, Unauthorized());
        _burn(from, amount);
    }

    /// @notice As the stablecoin's.
    function decimals() public view override returns (uint8) {
        return _decimals;
    }
}
