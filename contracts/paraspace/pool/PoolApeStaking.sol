// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {SAPE} from "../Types.sol";
import {NTokenApeStaking} from "../ape/NTokenApeStaking.sol";
import {PairNft, PairNftDepositWithAmount, PairNftWithdrawWithAmount, SingleNft} from "../staking/StakingTypes.sol";
import {PoolApes} from "./PoolApes.sol";

/// @title The pool's part that stakes APE with supplied apes
/// @notice A stake is collateral, as sAPE.
contract PoolApeStaking is PoolApes {
    struct StakingInfo {
        address nftAsset;
        address borrowAsset;
        uint256 borrowAmount;
        uint256 cashAmount;
    }

    modifier whenSApeIsLive() {
        _checkLive(SAPE);
        _;
    }

    /// @notice Stakes borrowed APE, the caller's own, or both. The loan is checked last, so the stake can back it.
    function borrowApeAndStake(
        StakingInfo calldata stakingInfo,
        SingleNft[] calldata nfts,
        PairNftDepositWithAmount[] calldata nftPairs
    ) external nonReentrant whenSApeIsLive {
        address nToken = address(_apeToken(stakingInfo.nftAsset));
        uint256 balanceBefore = _apeCoin().balanceOf(nToken);
        _fund(stakingInfo, nToken);
        for (uint256 i = 0; i < nfts.length; ++i) _checkOwner(stakingInfo.nftAsset, nfts[i].tokenId, msg.sender);
        if (nfts.length != 0) NTokenApeStaking(nToken).depositApeCoin(nfts);
        if (nftPairs.length != 0) _stakePairs(stakingInfo.nftAsset, nftPairs);
        if (stakingInfo.borrowAmount != 0) _borrow(stakingInfo.borrowAsset, stakingInfo.borrowAmount, msg.sender, 0, false);
        require(_apeCoin().balanceOf(nToken) == balanceBefore, Errors.TOTAL_STAKING_AMOUNT_WRONG);
        _setCollateral(SAPE, msg.sender, true);
    }

    /// @notice Unstakes APE into the caller's wallet.
    function withdrawApeCoin(address nftAsset, SingleNft[] calldata nfts) external nonReentrant whenSApeIsLive {
        for (uint256 i = 0; i < nfts.length; ++i) _checkOwner(nftAsset, nfts[i].tokenId, msg.sender);
        _apeToken(nftAsset).withdrawApeCoin(nfts, msg.sender);
        _checkHealthAboveOne(msg.sender);
    }

    /// @notice Claims apes' rewards into the caller's wallet.
    function claimApeCoin(address nftAsset, uint256[] calldata nfts) external nonReentrant whenSApeIsLive {
        _claimApes(nftAsset, nfts, msg.sender, msg.sender);
        _checkHealthAboveOne(msg.sender);
    }

    /// @notice Unstakes the APE of pairs into the caller's wallet.
    function withdrawBAKC(
        address nftAsset,
        PairNftWithdrawWithAmount[] calldata nftPairs
    ) external nonReentrant whenSApeIsLive {
        address[] memory holders = new address[](nftPairs.length);
        for (uint256 i = 0; i < nftPairs.length; ++i) {
            holders[i] = _fetchBakc(nftAsset, nftPairs[i].mainTokenId, nftPairs[i].bakcTokenId, msg.sender);
        }
        _apeToken(nftAsset).withdrawBAKC(nftPairs, msg.sender);
        for (uint256 i = 0; i < nftPairs.length; ++i) _returnBakc(nftAsset, nftPairs[i].bakcTokenId, holders[i]);
        _checkHealthAboveOne(msg.sender);
    }

    /// @notice Claims pairs' rewards, which are no collateral, into the caller's wallet.
    function claimBAKC(address nftAsset, PairNft[] calldata nftPairs) external nonReentrant whenSApeIsLive {
        _claimPairs(nftAsset, nftPairs, msg.sender, msg.sender);
    }

    /// @notice Ends an ape's stakes to repay its owner's cAPE debt. Others may, for a reward, if the owner is unhealthy.
    function unstakeApePositionAndRepay(address nftAsset, uint256 tokenId) external nonReentrant {
        address owner = _nToken(nftAsset).ownerOf(tokenId);
        require(msg.sender == owner || _account(owner).health < WAD, Errors.HEALTH_FACTOR_NOT_BELOW_THRESHOLD);
        _apeToken(nftAsset).unstakePositionAndRepay(tokenId, msg.sender == owner ? address(0) : msg.sender);
    }

    /// @notice Takes unstaked APE as cAPE, repays a user's cAPE debt, and supplies the rest. The ape's nToken only.
    function repayAndSupply(address underlyingAsset, address onBehalfOf, uint256 totalAmount) external {
        _checkXToken(underlyingAsset);
        _collect(address(_apeCoin()), msg.sender, address(this), totalAmount);
        _cApe().deposit(address(this), totalAmount);
        _repayThenSupplyCApe(onBehalfOf, totalAmount);
    }

    function _fund(StakingInfo calldata info, address nToken) private {
        address coin = address(_apeCoin());
        require(info.borrowAsset == coin || info.borrowAsset == address(_cApe()), Errors.INVALID_ASSET_TYPE);
        if (info.borrowAmount != 0) {
            _pToken(info.borrowAsset).transferUnderlyingTo(address(this), info.borrowAmount);
            if (info.borrowAsset != coin) _cApe().withdraw(info.borrowAmount);
            _collect(coin, address(this), nToken, info.borrowAmount);
        }
        if (info.cashAmount != 0) _collect(coin, msg.sender, nToken, info.cashAmount);
    }

    function _stakePairs(address asset, PairNftDepositWithAmount[] calldata pairs) private {
        address[] memory holders = new address[](pairs.length);
        for (uint256 i = 0; i < pairs.length; ++i) {
            holders[i] = _fetchBakc(asset, pairs[i].mainTokenId, pairs[i].bakcTokenId, msg.sender);
        }
        _apeToken(asset).depositBAKC(pairs);
        for (uint256 i = 0; i < pairs.length; ++i) _returnBakc(asset, pairs[i].bakcTokenId, holders[i]);
    }
}
