// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import {Errors} from "../Errors.sol";
import {ERC721SupplyParams, XTokenType} from "../Types.sol";
import {IPool} from "./IPool.sol";
import {NTokenCustody} from "./NTokenCustody.sol";
import {NTokenLedger} from "./NTokenLedger.sol";
import {ReserveToken} from "./ReserveToken.sol";

/// @title A claim on a supplied NFT
/// @notice It holds the reserve's NFTs.
contract NToken is NTokenLedger, NTokenCustody {
    /// @notice The revision of the code.
    uint256 public constant NTOKEN_REVISION = 142;

    /// @notice Whether each token has a price of its own.
    bool public immutable ATOMIC_PRICING;

    uint64 internal _balanceLimit;

    /// @notice The token was bound to its reserve.
    event Initialized(
        address indexed underlyingAsset,
        address indexed pool,
        address incentivesController,
        string nTokenName,
        string nTokenSymbol,
        bytes params
    );

    /// @notice Binds the code to a pool.
    constructor(IPool pool, bool atomicPricing) ReserveToken(pool) {
        ATOMIC_PRICING = atomicPricing;
    }

    /// @notice Binds the token to its reserve, once.
    function initialize(
        IPool initializingPool,
        address underlyingAsset,
        address incentivesController,
        string memory nTokenName,
        string memory nTokenSymbol,
        bytes memory params
    ) external {
        _bind(initializingPool, underlyingAsset, incentivesController);
        (_tokenName, _tokenSymbol) = (nTokenName, nTokenSymbol);
        emit Initialized(underlyingAsset, address(POOL), incentivesController, nTokenName, nTokenSymbol, params);
    }

    /// @notice Mints tokens, and gives the owner's flagged count before and after. Pool only.
    function mint(
        address onBehalfOf,
        ERC721SupplyParams[] calldata tokenData
    ) external onlyPool returns (uint64 oldCount, uint64 newCount) {
        oldCount = uint64(collateralizedBalanceOf[onBehalfOf]);
        for (uint256 i = 0; i < tokenData.length; ++i) {
            _mint(onBehalfOf, tokenData[i].tokenId);
            _flag(onBehalfOf, tokenData[i].tokenId, tokenData[i].useAsCollateral);
        }
        _checkLimit(onBehalfOf);
        newCount = uint64(collateralizedBalanceOf[onBehalfOf]);
    }

    /// @notice Burns tokens, sends their NFTs, and gives the flagged count before and after. Pool only.
    function burn(
        address from,
        address receiverOfUnderlying,
        uint256[] calldata tokenIds
    ) external onlyPool returns (uint64 oldCount, uint64 newCount) {
        oldCount = uint64(collateralizedBalanceOf[from]);
        for (uint256 i = 0; i < tokenIds.length; ++i) {
            require(_ownerOf(tokenIds[i]) == from, "not the owner of Ntoken");
            _beforeLeaving(tokenIds[i], receiverOfUnderlying);
            _release(from, tokenIds[i]);
            _burn(tokenIds[i]);
        }
        newCount = uint64(collateralizedBalanceOf[from]);
        if (receiverOfUnderlying == address(this)) return (oldCount, newCount);
        for (uint256 i = 0; i < tokenIds.length; ++i) _sendUnderlying(receiverOfUnderlying, tokenIds[i]);
    }

    /// @notice Moves a token with no check of health. Pool only.
    function transferOnLiquidation(address from, address to, uint256 value) external onlyPool {
        _move(from, to, value);
    }

    /// @notice Sends an NFT out, and leaves its token. Pool only.
    function transferUnderlyingTo(address target, uint256 tokenId) external onlyPool {
        _sendUnderlying(target, tokenId);
    }

    /// @notice Hears of a repayment, and has nothing to do. Pool only.
    function handleRepayment(address user, uint256 amount) external onlyPool {} // solhint-disable-line no-empty-blocks

    /// @notice Limits how many tokens with prices of their own one account holds; 0 is no limit. Pool admin only.
    function setBalanceLimit(uint64 limit) external onlyPoolAdmin {
        _balanceLimit = limit;
    }

    /// @notice Whether each token has a price of its own.
    function getAtomicPricingConfig() external view returns (bool) {
        return ATOMIC_PRICING;
    }

    /// @notice The kind of token.
    function getXTokenType() external view virtual returns (XTokenType) {
        return XTokenType.NToken;
    }

    /// @notice Moves a token, if the sender's loans stay covered. It is no collateral for the receiver.
    function transferFrom(address from, address to, uint256 tokenId) public override(ERC721, IERC721) {
        _checkAuthorized(_ownerOf(tokenId), msg.sender, tokenId);
        uint256 countBefore = collateralizedBalanceOf[from];
        bool wasFlagged = _move(from, to, tokenId);
        POOL.finalizeTransferERC721(UNDERLYING_ASSET_ADDRESS, tokenId, from, to, wasFlagged, countBefore);
    }

    /// @notice Whether the token has an interface.
    function supportsInterface(bytes4 id) public view override(ERC721Enumerable, ERC1155Holder) returns (bool) {
        return super.supportsInterface(id);
    }

    /// Runs while the token still has its old owner.
    function _beforeLeaving(uint256 tokenId, address to) internal virtual {} // solhint-disable-line no-empty-blocks

    function _move(address from, address to, uint256 tokenId) private returns (bool wasFlagged) {
        require(_ownerOf(tokenId) == from, "ERC721: transfer from incorrect owner");
        _beforeLeaving(tokenId, to);
        wasFlagged = _release(from, tokenId);
        _transfer(from, to, tokenId);
        _checkLimit(to);
    }

    function _sendUnderlying(address to, uint256 tokenId) private {
        IERC721(UNDERLYING_ASSET_ADDRESS).safeTransferFrom(address(this), to, tokenId);
    }

    function _checkLimit(address owner) private view {
        require(!ATOMIC_PRICING || _balanceLimit == 0 || balanceOf(owner) <= _balanceLimit, Errors.NTOKEN_BALANCE_EXCEEDED);
    }
}
