// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {HourlyRewards} from "./HourlyRewards.sol";
import {BAKC_POOL, PairNft, PairNftDepositWithAmount, PairNftWithdrawWithAmount, SingleNft} from "./StakingTypes.sol";

/// @title Stakes that follow an NFT
/// @notice An ape has a stake of its own, and a BAKC has one while it is paired with an ape.
abstract contract NftStakes is HourlyRewards {
    using SafeERC20 for IERC20;

    struct PairingStatus {
        uint248 tokenId;
        bool isPaired;
    }

    /// @notice The coin that is staked and paid.
    IERC20 public immutable apeCoin;

    /// @notice A pool's collection.
    mapping(uint256 poolId => IERC721 collection) public nftContracts;

    /// @notice An NFT's stake.
    mapping(uint256 poolId => mapping(uint256 tokenId => Stake stake)) public nftPosition;

    /// @notice The BAKC of an ape.
    mapping(uint256 poolId => mapping(uint256 apeId => PairingStatus bakc)) public mainToBakc;

    /// @notice The ape of a BAKC, in one of the two ape pools.
    mapping(uint256 bakcId => mapping(uint256 poolId => PairingStatus ape)) public bakcToMain;

    error CallerNotOwner();
    error MainTokenNotOwnedOrPaired();
    error BAKCNotOwnedOrPaired();
    error BAKCAlreadyPaired();
    error ProvidedTokensNotPaired();
    error NeitherTokenInPairOwnedByCaller();
    error SplitPairCantPartiallyWithdraw();
    error UncommitWrongParameters();

    constructor(IERC20 coin) {
        apeCoin = coin;
    }

    function _depositApes(uint256 poolId, SingleNft[] calldata nfts) internal {
        for (uint256 i = 0; i < nfts.length; ++i) {
            _stake(poolId, _ownStake(poolId, nfts[i].tokenId), nfts[i].amount);
            _pull(nfts[i].amount);
        }
    }

    function _withdrawApes(uint256 poolId, SingleNft[] calldata nfts, address recipient) internal {
        for (uint256 i = 0; i < nfts.length; ++i) {
            _pay(recipient, nfts[i].amount + _unstake(poolId, _ownStake(poolId, nfts[i].tokenId), nfts[i].amount));
        }
    }

    function _claimApes(uint256 poolId, uint256[] calldata ids, address recipient) internal {
        for (uint256 i = 0; i < ids.length; ++i) _pay(recipient, _takeRewards(poolId, _ownStake(poolId, ids[i])));
    }

    function _depositPairs(uint256 poolId, PairNftDepositWithAmount[] calldata pairs) internal {
        for (uint256 i = 0; i < pairs.length; ++i) {
            (uint32 ape, uint32 bakc) = (pairs[i].mainTokenId, pairs[i].bakcTokenId);
            Stake storage stake = nftPosition[BAKC_POOL][bakc];
            if (stake.stakedAmount == 0) {
                require(_holds(poolId, ape) && !mainToBakc[poolId][ape].isPaired, MainTokenNotOwnedOrPaired());
                require(_holds(BAKC_POOL, bakc), BAKCNotOwnedOrPaired());
                mainToBakc[poolId][ape] = PairingStatus(bakc, true);
                bakcToMain[bakc][poolId] = PairingStatus(ape, true);
            }
            require(_arePaired(poolId, ape, bakc), BAKCAlreadyPaired());
            _stake(BAKC_POOL, stake, pairs[i].amount);
            _pull(pairs[i].amount);
        }
    }

    function _withdrawPairs(uint256 poolId, PairNftWithdrawWithAmount[] calldata pairs) internal {
        for (uint256 i = 0; i < pairs.length; ++i) _withdrawPair(poolId, pairs[i]);
    }

    function _claimPairs(uint256 poolId, PairNft[] calldata pairs, address recipient) internal {
        for (uint256 i = 0; i < pairs.length; ++i) {
            require(_holds(poolId, pairs[i].mainTokenId), CallerNotOwner());
            Stake storage stake = _ownStake(BAKC_POOL, pairs[i].bakcTokenId);
            require(_arePaired(poolId, pairs[i].mainTokenId, pairs[i].bakcTokenId), ProvidedTokensNotPaired());
            _pay(recipient, _takeRewards(BAKC_POOL, stake));
        }
    }

    function _pull(uint256 amount) internal {
        apeCoin.safeTransferFrom(msg.sender, address(this), amount);
    }

    function _pay(address recipient, uint256 amount) internal {
        if (amount != 0) apeCoin.safeTransfer(recipient, amount);
    }

    function _withdrawPair(uint256 poolId, PairNftWithdrawWithAmount calldata pair) private {
        address apeHolder = nftContracts[poolId].ownerOf(pair.mainTokenId);
        address bakcHolder = nftContracts[BAKC_POOL].ownerOf(pair.bakcTokenId);
        require(msg.sender == apeHolder || msg.sender == bakcHolder, NeitherTokenInPairOwnedByCaller());
        require(_arePaired(poolId, pair.mainTokenId, pair.bakcTokenId), ProvidedTokensNotPaired());
        Stake storage stake = nftPosition[BAKC_POOL][pair.bakcTokenId];
        if (pair.isUncommit) {
            delete mainToBakc[poolId][pair.mainTokenId];
            delete bakcToMain[pair.bakcTokenId][poolId];
        } else {
            require(apeHolder == bakcHolder, SplitPairCantPartiallyWithdraw());
            require(pair.amount != stake.stakedAmount, UncommitWrongParameters());
        }
        uint256 amount = pair.isUncommit ? stake.stakedAmount : pair.amount;
        _pay(bakcHolder, _unstake(BAKC_POOL, stake, amount));
        _pay(apeHolder, amount);
    }

    function _ownStake(uint256 poolId, uint256 tokenId) private view returns (Stake storage) {
        require(_holds(poolId, tokenId), CallerNotOwner());
        return nftPosition[poolId][tokenId];
    }

    function _holds(uint256 poolId, uint256 tokenId) private view returns (bool) {
        return nftContracts[poolId].ownerOf(tokenId) == msg.sender;
    }

    function _arePaired(uint256 poolId, uint256 ape, uint256 bakc) private view returns (bool) {
        return mainToBakc[poolId][ape].isPaired && mainToBakc[poolId][ape].tokenId == bakc;
    }
}
