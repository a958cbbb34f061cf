// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Burnable} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Burnable.sol";
import {ERC20Votes} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Votes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// @title A token whose delegated balances are votes, with a checkpoint for each block
/// @notice Tokens count for nothing until they are delegated, to their holder included.
contract VotingToken is ERC20Votes, ERC20Burnable, Ownable {
    /// @notice Creates the token, with its first supply for the caller.
    constructor(
        string memory name_,
        string memory symbol_,
        uint256 supply,
        address minter
    ) ERC20(name_, symbol_) EIP712(name_, "1") Ownable(minter) {
        _mint(msg.sender, supply);
    }

    /// @notice Creates tokens. Owner only.
    function mint(address to, uint256 amount) external onlyOwner {
        _mint(to, amount);
    }

    function _update(address from, address to, uint256 amount) internal override(ERC20, ERC20Votes) {
        super._update(from, to, amount);
    }
}
