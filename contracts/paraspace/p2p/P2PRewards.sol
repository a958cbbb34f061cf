// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {AutoCompoundApe} from "../ape/AutoCompoundApe.sol";
import {StakingClient} from "../ape/StakingClient.sol";
import {BASIS, HalfUp} from "../math/HalfUp.sol";
import {ApeCoinStaking} from "../staking/ApeCoinStaking.sol";
import {ApePools} from "../staking/ApePools.sol";
import {BAKC_POOL, BAYC_POOL, MAYC_POOL, PairNft} from "../staking/StakingTypes.sol";
import {IPool} from "../tokens/IPool.sol";
import {P2PListings} from "./P2PListings.sol";

/// @title The rewards of matches, kept as shares of cAPE
/// @notice An NFT's part goes to whoever owns its nToken at the claim.
abstract contract P2PRewards is P2PListings {
    using ApePools for ApeCoinStaking;
    using HalfUp for uint256;

    struct MatchedOrder {
        StakingType stakingType;
        address apeToken;
        uint32 apeTokenId;
        uint32 apeShare;
        uint32 bakcTokenId;
        uint32 bakcShare;
        address apeCoinOfferer;
        uint32 apeCoinShare;
        uint256 apePrincipleAmount;
        bytes32 apeCoinListingOrderHash;
    }

    IPool internal immutable POOL;
    AutoCompoundApe internal immutable C_APE;
    address internal immutable BAYC;
    address internal immutable MAYC;
    address internal immutable BAKC;

    /// @notice A running match.
    mapping(bytes32 orderHash => MatchedOrder order) public matchedOrders;

    /// @notice The owner's part of rewards, in basis points.
    uint256 public compoundFee;

    mapping(address party => uint256 shares) private _credits;

    /// @notice A match's rewards became cAPE.
    event OrderClaimedAndCompounded(bytes32 orderHash, uint256 totalReward);

    /// @notice A party took its cAPE.
    event CApeClaimed(address user, address receiver, uint256 amount);

    /// @notice The fee changed.
    event CompoundFeeUpdated(uint256 oldFee, uint256 newFee);

    constructor(IPool pool, AutoCompoundApe cApe) StakingClient(cApe.apeStaking()) {
        (POOL, C_APE) = (pool, cApe);
        BAYC = address(apeStaking.nftContracts(BAYC_POOL));
        MAYC = address(apeStaking.nftContracts(MAYC_POOL));
        BAKC = address(apeStaking.nftContracts(BAKC_POOL));
    }

    /// @notice Claims the rewards of matches, and credits their parties.
    function claimForMatchedOrderAndCompound(bytes32[] calldata orderHashes) external nonReentrant {
        uint256 sharePrice = C_APE.getPooledApeByShares(WAD);
        uint256 total;
        for (uint256 i = 0; i < orderHashes.length; ++i) total += _claim(orderHashes[i], sharePrice);
        _wrap(address(this), total);
    }

    /// @notice Pays the caller's cAPE.
    function claimCApeReward(address receiver) external nonReentrant {
        _payCredit(msg.sender, receiver);
    }

    /// @notice Pays the fees. Owner only.
    function claimCompoundFee(address receiver) external onlyOwner {
        _payCredit(address(this), receiver);
    }

    /// @notice Sets the fee, under half. Owner only.
    function setCompoundFee(uint256 fee) external onlyOwner {
        require(fee < BASIS / 2, "Fee Too High");
        if (fee != compoundFee) emit CompoundFeeUpdated(compoundFee, fee);
        compoundFee = fee;
    }

    /// @notice The cAPE that a party has been credited.
    function pendingCApeReward(address user) public view returns (uint256 amount) {
        return C_APE.getPooledApeByShares(_credits[user]);
    }

    function _claim(bytes32 orderHash, uint256 sharePrice) internal returns (uint256 reward) {
        MatchedOrder storage order = matchedOrders[orderHash];
        require(order.apeToken != address(0), "order not matched");
        uint256 before = _coinsHeld();
        _takeRewards(order);
        reward = _coinsHeld() - before;
        if (reward == 0) return 0;

        uint256 shares = (reward * WAD) / sharePrice;
        uint256 fee = shares.percentMul(compoundFee);
        _credits[address(this)] += fee;
        shares -= fee;
        _credits[order.apeCoinOfferer] += shares.percentMul(order.apeCoinShare);
        _credits[_supplierOf(order.apeToken, order.apeTokenId)] += shares.percentMul(order.apeShare);
        if (_isPair(order)) _credits[_supplierOf(BAKC, order.bakcTokenId)] += shares.percentMul(order.bakcShare);
        emit OrderClaimedAndCompounded(orderHash, reward);
    }

    function _wrap(address receiver, uint256 coins) internal {
        if (coins != 0) C_APE.deposit(receiver, coins);
    }

    function _nTokenOf(address collection) internal view returns (address) {
        return POOL.getReserveData(collection).xTokenAddress;
    }

    function _supplierOf(address collection, uint256 tokenId) internal view returns (address) {
        return IERC721(_nTokenOf(collection)).ownerOf(tokenId);
    }

    function _poolOf(address apeToken) internal view returns (uint256) {
        return apeToken == BAYC ? BAYC_POOL : MAYC_POOL;
    }

    function _isPair(MatchedOrder memory order) internal pure returns (bool) {
        return order.stakingType == StakingType.BAKCPairStaking;
    }

    function _takeRewards(MatchedOrder memory order) private {
        if (_isPair(order)) {
            PairNft[] memory pairs = new PairNft[](1);
            pairs[0] = PairNft(order.apeTokenId, order.bakcTokenId);
            apeStaking.claimPairs(_poolOf(order.apeToken), pairs, address(this));
        } else {
            uint256[] memory ids = new uint256[](1);
            ids[0] = order.apeTokenId;
            apeStaking.claim(_poolOf(order.apeToken), ids, address(this));
        }
    }

    /// Credits round up where the deposit rounds down, so the last party may get a little less.
    function _payCredit(address party, address receiver) private {
        uint256 amount = Math.min(pendingCApeReward(party), C_APE.balanceOf(address(this)));
        if (amount == 0) return;
        delete _credits[party];
        C_APE.transfer(receiver, amount);
        emit CApeClaimed(party, receiver, amount);
    }
}
