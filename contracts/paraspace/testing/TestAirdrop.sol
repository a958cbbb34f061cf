// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

/// @title A token that the holder of any NFT can claim once
/// @notice Stands for an airdrop in a test.
contract TestAirdrop is ERC20 {
    /// @notice What one NFT gets.
    uint256 public constant AMOUNT = 100e18;

    /// @notice Whether an NFT has had its tokens.
    mapping(address collection => mapping(uint256 tokenId => bool done)) public claimed;

    /// @notice Creates the token with no supply.
    constructor() ERC20("Airdrop", "DROP") {}

    /// @notice Pays the caller for an NFT that it holds.
    function claim(address collection, uint256 tokenId) external {
        require(IERC721(collection).ownerOf(tokenId) == msg.sender, "not the holder");
        require(!claimed[collection][tokenId], "already claimed");
        claimed[collection][tokenId] = true;
        _mint(msg.sender, AMOUNT);
    }
}
