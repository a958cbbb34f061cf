// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ApeCoinStaking} from "./ApeCoinStaking.sol";
import {BAYC_POOL, PairNft, PairNftDepositWithAmount, PairNftWithdrawWithAmount, SingleNft} from "./StakingTypes.sol";

/// @title The staking contract's functions for BAYC and for MAYC, chosen by pool id
/// @notice The caller must hold the NFTs.
library ApePools {
    function deposit(ApeCoinStaking staking, uint256 poolId, SingleNft[] memory nfts) internal {
        (poolId == BAYC_POOL ? staking.depositBAYC : staking.depositMAYC)(nfts);
    }

    function withdraw(ApeCoinStaking staking, uint256 poolId, SingleNft[] memory nfts, address to) internal {
        (poolId == BAYC_POOL ? staking.withdrawBAYC : staking.withdrawMAYC)(nfts, to);
    }

    function claim(ApeCoinStaking staking, uint256 poolId, uint256[] memory ids, address to) internal {
        (poolId == BAYC_POOL ? staking.claimBAYC : staking.claimMAYC)(ids, to);
    }

    function depositPairs(ApeCoinStaking staking, uint256 poolId, PairNftDepositWithAmount[] memory pairs) internal {
        PairNftDepositWithAmount[] memory none;
        staking.depositBAKC(poolId == BAYC_POOL ? pairs : none, poolId == BAYC_POOL ? none : pairs);
    }

    function withdrawPairs(ApeCoinStaking staking, uint256 poolId, PairNftWithdrawWithAmount[] memory pairs) internal {
        PairNftWithdrawWithAmount[] memory none;
        staking.withdrawBAKC(poolId == BAYC_POOL ? pairs : none, poolId == BAYC_POOL ? none : pairs);
    }

    function claimPairs(ApeCoinStaking staking, uint256 poolId, PairNft[] memory pairs, address to) internal {
        PairNft[] memory none;
        staking.claimBAKC(poolId == BAYC_POOL ? pairs : none, poolId == BAYC_POOL ? none : pairs, to);
    }

    function endPair(ApeCoinStaking staking, uint256 poolId, uint256 apeId, uint256 bakcId) internal {
        PairNftWithdrawWithAmount[] memory pairs = new PairNftWithdrawWithAmount[](1);
        pairs[0] = PairNftWithdrawWithAmount(uint32(apeId), uint32(bakcId), 0, true);
        withdrawPairs(staking, poolId, pairs);
    }

    function stakeOf(ApeCoinStaking staking, uint256 poolId, uint256 tokenId) internal view returns (uint256 amount) {
        (amount, ) = staking.nftPosition(poolId, tokenId);
    }

    function single(uint256 tokenId, uint256 amount) internal pure returns (SingleNft[] memory nfts) {
        nfts = new SingleNft[](1);
        nfts[0] = SingleNft(uint32(tokenId), uint224(amount));
    }
}
