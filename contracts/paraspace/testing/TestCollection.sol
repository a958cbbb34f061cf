// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";

/// @title An NFT collection that anyone can mint
/// @notice Stands for any collection in a test.
contract TestCollection is ERC721Enumerable {
    /// @notice Creates the collection with no tokens.
    constructor(string memory symbol_) ERC721(symbol_, symbol_) {}

    /// @notice Creates one token.
    function mint(address to, uint256 tokenId) external {
        _mint(to, tokenId);
    }

    /// @notice Creates tokens with the next ids that are free, counting from the supply.
    function mintMany(address to, uint256 count) external {
        for (uint256 id = totalSupply(); count != 0; ++id) {
            if (_ownerOf(id) != address(0)) continue;
            _mint(to, id);
            --count;
        }
    }
}
