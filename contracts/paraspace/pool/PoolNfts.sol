// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {Errors} from "../Errors.sol";
import {AssetType, ERC721SupplyParams, SAPE} from "../Types.sol";
import {IPositionManager, UniswapPosition} from "../uniswap/IPositionManager.sol";
import {NTokenUniswapV3} from "../uniswap/NTokenUniswapV3.sol";
import {IFlashClaimReceiver} from "./IFlashClaimReceiver.sol";
import {PoolBooks} from "./PoolBooks.sol";

/// @title The pool's part for NFTs
/// @notice Each token is collateral or not by itself, and a collection's flag says that at least one is.
contract PoolNfts is PoolBooks {
    /// @notice Supplies NFTs.
    function supplyERC721(
        address asset,
        ERC721SupplyParams[] calldata tokenData,
        address onBehalfOf,
        uint16 referralCode
    ) external nonReentrant {
        _checkSupply(asset, tokenData.length, AssetType.ERC721);
        for (uint256 i = 0; i < tokenData.length; ++i) {
            _checkPair(asset, tokenData[i].tokenId, true);
            IERC721(asset).safeTransferFrom(msg.sender, address(_nToken(asset)), tokenData[i].tokenId);
        }
        _mintNTokens(asset, tokenData, onBehalfOf);
        emit SupplyERC721(asset, msg.sender, onBehalfOf, tokenData, referralCode, false);
    }

    /// @notice Supplies NFTs that the nToken holds already. The nToken only.
    function supplyERC721FromNToken(
        address asset,
        ERC721SupplyParams[] calldata tokenData,
        address onBehalfOf
    ) external nonReentrant {
        _checkXToken(asset);
        _checkSupply(asset, tokenData.length, AssetType.ERC721);
        for (uint256 i = 0; i < tokenData.length; ++i) {
            require(IERC721(asset).ownerOf(tokenData[i].tokenId) == msg.sender, Errors.NOT_THE_OWNER);
            _checkOwner(asset, tokenData[i].tokenId, address(0));
        }
        _mintNTokens(asset, tokenData, onBehalfOf);
        emit SupplyERC721(asset, msg.sender, onBehalfOf, tokenData, 0, true);
    }

    /// @notice Takes NFTs back, and gives their count.
    function withdrawERC721(address asset, uint256[] calldata tokenIds, address to) external nonReentrant returns (uint256) {
        _checkLive(asset, AssetType.ERC721);
        for (uint256 i = 0; i < tokenIds.length; ++i) _checkPair(asset, tokenIds[i], false);
        (uint64 oldCount, uint64 newCount) = _nToken(asset).burn(msg.sender, to, tokenIds);
        if (newCount < oldCount) {
            _checkExit(asset, msg.sender, tokenIds);
            _setCollateral(asset, msg.sender, newCount != 0);
        }
        emit WithdrawERC721(asset, msg.sender, to, tokenIds);
        return tokenIds.length;
    }

    /// @notice Says whether some of the caller's NFTs back its loans.
    function setUserUseERC721AsCollateral(
        address asset,
        uint256[] calldata tokenIds,
        bool useAsCollateral
    ) external nonReentrant {
        _checkLive(asset, AssetType.ERC721);
        (uint256 oldCount, uint256 newCount) = _nToken(asset).batchSetIsUsedAsCollateral(
            tokenIds,
            useAsCollateral,
            msg.sender
        );
        _setCollateral(asset, msg.sender, newCount != 0);
        if (newCount < oldCount) _checkExit(asset, msg.sender, tokenIds);
    }

    /// @notice Takes liquidity and all fees out of a supplied Uniswap v3 position.
    /// @param receiveEthAsWeth Despite its name, true unwraps WETH into ether.
    function decreaseUniswapV3Liquidity(
        address asset,
        uint256 tokenId,
        uint128 liquidityDecrease,
        uint256 amount0Min,
        uint256 amount1Min,
        bool receiveEthAsWeth
    ) external nonReentrant {
        require(_isUniswap(asset), Errors.ONLY_UNIV3_ALLOWED);
        _checkLive(asset, AssetType.ERC721);
        _checkPair(asset, tokenId, false);
        NTokenUniswapV3 nToken = NTokenUniswapV3(payable(address(_nToken(asset))));
        nToken.decreaseUniswapV3Liquidity(msg.sender, tokenId, liquidityDecrease, amount0Min, amount1Min, receiveEthAsWeth);
        if (nToken.isUsedAsCollateral(tokenId)) _checkExit(asset, msg.sender, tokenId);
    }

    /// @notice Lends the caller's supplied NFTs to a contract for one call, with no fee.
    function flashClaim(
        address receiverAddress,
        address[] memory nftAssets,
        uint256[][] memory nftTokenIds,
        bytes memory params
    ) external nonReentrant {
        require(receiverAddress != address(0), Errors.ZERO_ADDRESS_NOT_VALID);
        require(nftAssets.length == nftTokenIds.length, Errors.INCONSISTENT_PARAMS_LENGTH);
        for (uint256 i = 0; i < nftAssets.length; ++i) _lend(nftAssets[i], nftTokenIds[i], receiverAddress);
        require(
            IFlashClaimReceiver(receiverAddress).executeOperation(nftAssets, nftTokenIds, msg.sender, params),
            Errors.INVALID_FLASH_CLAIM_RECEIVER
        );
        for (uint256 i = 0; i < nftAssets.length; ++i) _takeBack(nftAssets[i], nftTokenIds[i], receiverAddress);
        _checkHealthAboveOne(msg.sender);
    }

    /// @notice Checks a transfer of an nToken, and clears the sender's flag with its last one. The nToken only.
    function finalizeTransferERC721(
        address asset,
        uint256 tokenId,
        address from,
        address /* to */,
        bool usedAsCollateral,
        uint256 balanceFromBefore
    ) external nonReentrant {
        _checkXToken(asset);
        _checkNotPaused(asset);
        if (!usedAsCollateral) return;
        _checkExit(asset, from, tokenId);
        if (balanceFromBefore == 1) _setCollateral(asset, from, false);
    }

    function _mintNTokens(address asset, ERC721SupplyParams[] calldata tokenData, address owner) private {
        if (_isStakingApe(asset)) _setCollateral(SAPE, owner, true);
        (, uint64 flagged) = _nToken(asset).mint(owner, tokenData);
        _setCollateral(asset, owner, flagged != 0);
    }

    function _lend(address asset, uint256[] memory tokenIds, address receiver) private {
        _checkType(asset, AssetType.ERC721);
        require(!_isUniswap(asset), Errors.UNIV3_NOT_ALLOWED);
        if (_isStakingApe(asset)) _checkLive(SAPE);
        for (uint256 i = 0; i < tokenIds.length; ++i) {
            _checkOwner(asset, tokenIds[i], msg.sender);
            _nToken(asset).transferUnderlyingTo(receiver, tokenIds[i]);
        }
    }

    function _takeBack(address asset, uint256[] memory tokenIds, address receiver) private {
        for (uint256 i = 0; i < tokenIds.length; ++i) {
            IERC721(asset).safeTransferFrom(receiver, address(_nToken(asset)), tokenIds[i]);
            emit FlashClaim(receiver, msg.sender, asset, tokenIds[i]);
        }
    }

    /// A Uniswap position needs the reserves of both its tokens to allow the same.
    function _checkPair(address asset, uint256 tokenId, bool isEntering) private view {
        if (!_isUniswap(asset)) return;
        UniswapPosition memory position = IPositionManager(asset).positions(tokenId);
        address[2] memory tokens = [position.token0, position.token1];
        for (uint256 i = 0; i < 2; ++i) {
            if (isEntering) _checkOpen(tokens[i], AssetType.ERC20);
            else _checkLive(tokens[i]);
        }
    }
}
