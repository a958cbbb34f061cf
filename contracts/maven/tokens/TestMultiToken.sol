// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";

/// @title An FA2 token, as ERC-1155
/// @notice Anybody can mint it.
contract TestMultiToken is ERC1155("") {
    /// @notice Mints one of its tokens.
    function mint(address to, uint256 id, uint256 amount) external {
        _mint(to, id, amount, "");
    }
}
