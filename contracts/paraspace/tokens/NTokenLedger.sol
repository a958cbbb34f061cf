// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import {IERC721Metadata} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Metadata.sol";
import {Errors} from "../Errors.sol";
import {Auction} from "../Types.sol";
import {ReserveToken} from "./ReserveToken.sol";

/// @title Who owns each supplied NFT, whether it is collateral, and whether it is in auction
/// @notice A token has the id of the NFT behind it.
abstract contract NTokenLedger is ReserveToken, ERC721Enumerable {
    /// @notice Whether a token backs its owner's loans.
    mapping(uint256 tokenId => bool flagged) public isUsedAsCollateral;

    /// @notice How many of an account's tokens do.
    mapping(address owner => uint256 count) public collateralizedBalanceOf;

    mapping(uint256 tokenId => uint256 time) private _auctionStarts;

    constructor() ERC721("", "") {}

    /// @notice Flags or unflags a token, and says whether that changed it. Pool only.
    function setIsUsedAsCollateral(uint256 tokenId, bool useAsCollateral, address sender) external onlyPool returns (bool) {
        return _flagFor(sender, tokenId, useAsCollateral);
    }

    /// @notice Flags or unflags tokens. Pool only.
    function batchSetIsUsedAsCollateral(
        uint256[] calldata tokenIds,
        bool useAsCollateral,
        address sender
    ) external onlyPool returns (uint256 oldCount, uint256 newCount) {
        oldCount = collateralizedBalanceOf[sender];
        for (uint256 i = 0; i < tokenIds.length; ++i) _flagFor(sender, tokenIds[i], useAsCollateral);
        newCount = collateralizedBalanceOf[sender];
    }

    /// @notice Puts a token in auction from now. Pool only.
    function startAuction(uint256 tokenId) external onlyPool {
        require(!isAuctioned(tokenId), Errors.AUCTION_ALREADY_STARTED);
        _auctionStarts[tokenId] = block.timestamp;
    }

    /// @notice Takes a token out of auction. Pool only.
    function endAuction(uint256 tokenId) external onlyPool {
        require(isAuctioned(tokenId), Errors.AUCTION_NOT_STARTED);
        delete _auctionStarts[tokenId];
    }

    /// @notice When a token's auction started; 0 if it is in none.
    function getAuctionData(uint256 tokenId) external view returns (Auction memory) {
        return Auction(isAuctioned(tokenId) ? _auctionStarts[tokenId] : 0);
    }

    /// @notice Whether an auction of the token started after its owner last voided all.
    function isAuctioned(uint256 tokenId) public view returns (bool) {
        uint256 start = _auctionStarts[tokenId];
        return start != 0 && start > POOL.getUserConfiguration(_ownerOf(tokenId)).auctionValidityTime;
    }

    /// @notice A token's owner; zero if it is not minted.
    function ownerOf(uint256 tokenId) public view override(ERC721, IERC721) returns (address) {
        return _ownerOf(tokenId);
    }

    /// @notice The name.
    function name() public view override returns (string memory) {
        return _tokenName;
    }

    /// @notice The symbol.
    function symbol() public view override returns (string memory) {
        return _tokenSymbol;
    }

    /// @notice The URI of the NFT behind a token.
    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        return IERC721Metadata(UNDERLYING_ASSET_ADDRESS).tokenURI(tokenId);
    }

    function _flag(address owner, uint256 tokenId, bool flagged) internal returns (bool changed) {
        if (isUsedAsCollateral[tokenId] == flagged) return false;
        isUsedAsCollateral[tokenId] = flagged;
        if (flagged) ++collateralizedBalanceOf[owner];
        else --collateralizedBalanceOf[owner];
        return true;
    }

    /// A voided auction is forgotten, or it would run again under the next owner's validity time.
    function _release(address owner, uint256 tokenId) internal returns (bool wasFlagged) {
        require(!isAuctioned(tokenId), Errors.TOKEN_IN_AUCTION);
        delete _auctionStarts[tokenId];
        return _flag(owner, tokenId, false);
    }

    function _flagFor(address sender, uint256 tokenId, bool flagged) private returns (bool) {
        if (isUsedAsCollateral[tokenId] == flagged) return false;
        require(_ownerOf(tokenId) == sender, "not owner");
        return flagged ? _flag(sender, tokenId, true) : _release(sender, tokenId);
    }
}
