// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {Errors} from "../Errors.sol";
import {XTokenType} from "../Types.sol";
import {BASIS, HalfUp} from "../math/HalfUp.sol";
import {ApeCoinStaking} from "../staking/ApeCoinStaking.sol";
import {ApePools} from "../staking/ApePools.sol";
import {
    BAKC_POOL,
    BAYC_POOL,
    PairNft,
    PairNftDepositWithAmount,
    PairNftWithdrawWithAmount,
    SingleNft
} from "../staking/StakingTypes.sol";
import {IPool} from "../tokens/IPool.sol";
import {NToken} from "../tokens/NToken.sol";

/// @title A claim on a supplied BAYC or MAYC, which can have APE staked with it
/// @notice The stakes end, for the old owner's good, before the token changes hands.
contract NTokenApeStaking is NToken {
    using ApePools for ApeCoinStaking;
    using SafeERC20 for IERC20;

    /// @notice The staking contract.
    ApeCoinStaking public immutable getApeStaking;

    /// @notice The collection that apes are paired with.
    IERC721 public immutable getBAKC;

    IERC20 private immutable COIN;
    uint256 private immutable POOL_ID;
    uint256 private _unstakeIncentive;

    /// @notice Binds the code to a pool, and to the staking pool of BAYC (1) or MAYC (2).
    constructor(IPool pool, ApeCoinStaking staking, uint256 poolId) NToken(pool, false) {
        (getApeStaking, POOL_ID) = (staking, poolId);
        (getBAKC, COIN) = (staking.nftContracts(BAKC_POOL), staking.apeCoin());
    }

    /// @notice Stakes coins that were sent here. Pool only.
    function depositApeCoin(SingleNft[] memory nfts) external onlyPool {
        getApeStaking.deposit(POOL_ID, nfts);
    }

    /// @notice Unstakes. Pool only.
    function withdrawApeCoin(SingleNft[] memory nfts, address recipient) external onlyPool {
        getApeStaking.withdraw(POOL_ID, nfts, recipient);
    }

    /// @notice Claims. Pool only.
    function claimApeCoin(uint256[] memory nfts, address recipient) external onlyPool {
        getApeStaking.claim(POOL_ID, nfts, recipient);
    }

    /// @notice Stakes coins that were sent here with pairs. Pool only.
    function depositBAKC(PairNftDepositWithAmount[] memory nftPairs) external onlyPool {
        getApeStaking.depositPairs(POOL_ID, nftPairs);
    }

    /// @notice Unstakes from pairs. Pool only.
    function withdrawBAKC(PairNftWithdrawWithAmount[] memory nftPairs, address recipient) external onlyPool {
        uint256 before = _coinsOf(address(this));
        getApeStaking.withdrawPairs(POOL_ID, nftPairs);
        COIN.safeTransfer(recipient, _coinsOf(address(this)) - before);
    }

    /// @notice Claims for pairs. Pool only.
    function claimBAKC(PairNft[] memory nftPairs, address recipient) external onlyPool {
        getApeStaking.claimPairs(POOL_ID, nftPairs, recipient);
    }

    /// @notice Ends an ape's stakes, and hands the coins to the pool for its owner. The pool or BAKC's nToken only.
    function unstakePositionAndRepay(uint256 tokenId, address incentiveReceiver) external {
        require(msg.sender == address(POOL) || msg.sender == _nBakc(), Errors.CALLER_MUST_BE_POOL);
        _unstake(tokenId, incentiveReceiver);
    }

    /// @notice Sets the part of an unhealthy owner's stakes that goes to whoever ends them. Pool admin only.
    function setUnstakeApeIncentive(uint256 incentive) external onlyPoolAdmin {
        require(incentive < BASIS / 2, "Value Too High");
        _unstakeIncentive = incentive;
    }

    /// @notice The stakes and rewards of a user's apes that are here, and the stakes of their pairs.
    function getUserApeStakingAmount(address user) external view returns (uint256 amount) {
        for (uint256 left = balanceOf(user); left != 0; --left) {
            uint256 id = tokenOfOwnerByIndex(user, left - 1);
            if (!_isHere(id)) continue;
            amount += getApeStaking.stakeOf(POOL_ID, id) + getApeStaking.pendingRewards(POOL_ID, address(this), id);
            (uint256 bakcId, bool isPaired) = getApeStaking.mainToBakc(POOL_ID, id);
            if (isPaired) amount += getApeStaking.stakeOf(BAKC_POOL, bakcId);
        }
    }

    /// @inheritdoc NToken
    function getXTokenType() external view override returns (XTokenType) {
        return POOL_ID == BAYC_POOL ? XTokenType.NTokenBAYC : XTokenType.NTokenMAYC;
    }

    function _bind(IPool pool, address asset, address controller) internal override {
        super._bind(pool, asset, controller);
        _unstakeIncentive = 30;
        COIN.approve(address(getApeStaking), type(uint256).max);
        COIN.approve(address(pool), type(uint256).max);
        getBAKC.setApprovalForAll(address(pool), true);
    }

    function _beforeLeaving(uint256 tokenId, address) internal override {
        _unstake(tokenId, address(0));
    }

    function _unstake(uint256 tokenId, address incentiveReceiver) private {
        if (!_isHere(tokenId)) return;
        uint256 before = _coinsOf(address(this));
        uint256 stake = getApeStaking.stakeOf(POOL_ID, tokenId);
        if (stake != 0) getApeStaking.withdraw(POOL_ID, ApePools.single(tokenId, stake), address(this));
        _endPair(tokenId);

        uint256 total = _coinsOf(address(this)) - before;
        if (total == 0) return;
        uint256 incentive = incentiveReceiver == address(0) ? 0 : HalfUp.percentMul(total, _unstakeIncentive);
        if (incentive != 0) COIN.safeTransfer(incentiveReceiver, incentive);
        POOL.repayAndSupply(UNDERLYING_ASSET_ADDRESS, ownerOf(tokenId), total - incentive);
    }

    /// The rewards go to the BAKC's holder, so those of a supplied one are passed on to its owner.
    function _endPair(uint256 tokenId) private {
        (uint256 bakcId, bool isPaired) = getApeStaking.mainToBakc(POOL_ID, tokenId);
        if (!isPaired) return;
        address holder = getBAKC.ownerOf(bakcId);
        uint256 before = _coinsOf(holder);
        getApeStaking.endPair(POOL_ID, tokenId, bakcId);
        address owner = holder == _nBakc() ? IERC721(holder).ownerOf(bakcId) : address(0);
        if (owner != address(0)) COIN.safeTransferFrom(holder, owner, _coinsOf(holder) - before);
    }

    function _isHere(uint256 tokenId) private view returns (bool) {
        return IERC721(UNDERLYING_ASSET_ADDRESS).ownerOf(tokenId) == address(this);
    }

    function _nBakc() private view returns (address) {
        return POOL.getReserveData(address(getBAKC)).xTokenAddress;
    }

    function _coinsOf(address holder) private view returns (uint256) {
        return COIN.balanceOf(holder);
    }
}
