// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {NftStakes} from "./NftStakes.sol";
import {
    APE_POOL,
    BAKC_POOL,
    BAYC_POOL,
    MAYC_POOL,
    PairNft,
    PairNftDepositWithAmount,
    PairNftWithdrawWithAmount,
    SingleNft
} from "./StakingTypes.sol";

/// @title Staking of APE, alone or with an ape
/// @notice Pool 0 is for APE alone, 1 for BAYC, 2 for MAYC and 3 for BAKC pairs. Withdrawing all of a stake also claims.
contract ApeCoinStaking is NftStakes {
    /// @notice An account's stake in pool 0.
    mapping(address account => Stake stake) public addressPosition;

    /// @notice Fixes the coin and the collections. Rewards are paid out of coins that are sent here.
    constructor(IERC20 coin, IERC721 bayc, IERC721 mayc, IERC721 bakc) NftStakes(coin) {
        (nftContracts[BAYC_POOL], nftContracts[MAYC_POOL], nftContracts[BAKC_POOL]) = (bayc, mayc, bakc);
    }

    /// @notice Stakes for the caller.
    function depositSelfApeCoin(uint256 amount) external {
        depositApeCoin(amount, msg.sender);
    }

    /// @notice Unstakes to the caller.
    function withdrawSelfApeCoin(uint256 amount) external {
        withdrawApeCoin(amount, msg.sender);
    }

    /// @notice Claims to the caller.
    function claimSelfApeCoin() external {
        claimApeCoin(msg.sender);
    }

    /// @notice Stakes with the caller's BAYCs.
    function depositBAYC(SingleNft[] calldata nfts) external {
        _depositApes(BAYC_POOL, nfts);
    }

    /// @notice Unstakes from the caller's BAYCs.
    function withdrawBAYC(SingleNft[] calldata nfts, address recipient) external {
        _withdrawApes(BAYC_POOL, nfts, recipient);
    }

    /// @notice The same, to the caller.
    function withdrawSelfBAYC(SingleNft[] calldata nfts) external {
        _withdrawApes(BAYC_POOL, nfts, msg.sender);
    }

    /// @notice Claims for the caller's BAYCs.
    function claimBAYC(uint256[] calldata nfts, address recipient) external {
        _claimApes(BAYC_POOL, nfts, recipient);
    }

    /// @notice The same, to the caller.
    function claimSelfBAYC(uint256[] calldata nfts) external {
        _claimApes(BAYC_POOL, nfts, msg.sender);
    }

    /// @notice Stakes with the caller's MAYCs.
    function depositMAYC(SingleNft[] calldata nfts) external {
        _depositApes(MAYC_POOL, nfts);
    }

    /// @notice Unstakes from the caller's MAYCs.
    function withdrawMAYC(SingleNft[] calldata nfts, address recipient) external {
        _withdrawApes(MAYC_POOL, nfts, recipient);
    }

    /// @notice The same, to the caller.
    function withdrawSelfMAYC(SingleNft[] calldata nfts) external {
        _withdrawApes(MAYC_POOL, nfts, msg.sender);
    }

    /// @notice Claims for the caller's MAYCs.
    function claimMAYC(uint256[] calldata nfts, address recipient) external {
        _claimApes(MAYC_POOL, nfts, recipient);
    }

    /// @notice The same, to the caller.
    function claimSelfMAYC(uint256[] calldata nfts) external {
        _claimApes(MAYC_POOL, nfts, msg.sender);
    }

    /// @notice Stakes with pairs, and pairs those that are new.
    function depositBAKC(
        PairNftDepositWithAmount[] calldata baycPairs,
        PairNftDepositWithAmount[] calldata maycPairs
    ) external {
        _depositPairs(BAYC_POOL, baycPairs);
        _depositPairs(MAYC_POOL, maycPairs);
    }

    /// @notice Unstakes from pairs. Ending one pays its stake to the ape's holder, and its rewards to the BAKC's.
    function withdrawBAKC(
        PairNftWithdrawWithAmount[] calldata baycPairs,
        PairNftWithdrawWithAmount[] calldata maycPairs
    ) external {
        _withdrawPairs(BAYC_POOL, baycPairs);
        _withdrawPairs(MAYC_POOL, maycPairs);
    }

    /// @notice Claims the rewards of pairs to the caller.
    function claimSelfBAKC(PairNft[] calldata baycPairs, PairNft[] calldata maycPairs) external {
        claimBAKC(baycPairs, maycPairs, msg.sender);
    }

    /// @notice The rewards of an account in pool 0, or of a token in another.
    function pendingRewards(uint256 poolId, address account, uint256 tokenId) external view returns (uint256) {
        return _pending(poolId, poolId == APE_POOL ? addressPosition[account] : nftPosition[poolId][tokenId]);
    }

    /// @notice Stakes the caller's coins for an account.
    function depositApeCoin(uint256 amount, address recipient) public {
        _stake(APE_POOL, addressPosition[recipient], amount);
        _pull(amount);
    }

    /// @notice Unstakes the caller's coins.
    function withdrawApeCoin(uint256 amount, address recipient) public {
        _pay(recipient, amount + _unstake(APE_POOL, addressPosition[msg.sender], amount));
    }

    /// @notice Claims the caller's rewards.
    function claimApeCoin(address recipient) public {
        _pay(recipient, _takeRewards(APE_POOL, addressPosition[msg.sender]));
    }

    /// @notice Claims the rewards of the caller's pairs.
    function claimBAKC(PairNft[] calldata baycPairs, PairNft[] calldata maycPairs, address recipient) public {
        _claimPairs(BAYC_POOL, baycPairs, recipient);
        _claimPairs(MAYC_POOL, maycPairs, recipient);
    }
}
