// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {AutoCompoundApe} from "../ape/AutoCompoundApe.sol";
import {BASIS} from "../math/HalfUp.sol";
import {ApeCoinStaking} from "../staking/ApeCoinStaking.sol";
import {ApePools} from "../staking/ApePools.sol";
import {HourlyRewards} from "../staking/HourlyRewards.sol";
import {PairNftDepositWithAmount} from "../staking/StakingTypes.sol";
import {IPool} from "../tokens/IPool.sol";
import {P2PRewards} from "./P2PRewards.sol";

/// @title Staking of one account's cAPE with the supplied apes of others
/// @notice A match holds the NFTs, and their nTokens stay with their owners as collateral.
contract P2PPairStaking is P2PRewards {
    using ApePools for ApeCoinStaking;

    bytes32 private constant MATCH_TYPEHASH =
        keccak256(
            "MatchedOrder(uint8 stakingType,address apeToken,uint32 apeTokenId,uint32 apeShare,uint32 bakcTokenId,"
            "uint32 bakcShare,address apeCoinOfferer,uint32 apeCoinShare,uint256 apePrincipleAmount)"
        );

    /// @notice What a match of a type stakes: its pool's cap, as last read.
    mapping(StakingType stakingType => uint256 cap) public getApeCoinStakingCap;

    mapping(address collection => mapping(uint256 tokenId => uint256 matches)) private _matchesOf;

    /// @notice Listings were matched.
    event PairStakingMatched(bytes32 orderHash);

    /// @notice A match ended.
    event PairStakingBreakUp(bytes32 orderHash);

    /// @notice Binds the contract to a pool that lists the three collections.
    constructor(IPool pool, AutoCompoundApe cApe) P2PRewards(pool, cApe) {}

    /// @notice Matches an ape with coins.
    function matchPairStakingList(
        ListingOrder calldata apeOrder,
        ListingOrder calldata apeCoinOrder
    ) external nonReentrant returns (bytes32 orderHash) {
        _checkApe(apeOrder);
        MatchedOrder memory order = _draft(apeOrder, apeCoinOrder);
        require(!_isPair(order), "invalid stake type");
        require(apeOrder.stakingType == apeCoinOrder.stakingType, "orders type match failed");
        require(order.apeShare + order.apeCoinShare == BASIS, "orders share match failed");
        require(_poolOf(order.apeToken) == uint256(order.stakingType) + 1, "invalid stake type");
        orderHash = _open(order);
        apeStaking.deposit(_poolOf(order.apeToken), ApePools.single(order.apeTokenId, order.apePrincipleAmount));
    }

    /// @notice Matches an ape and a BAKC with coins.
    function matchBAKCPairStakingList(
        ListingOrder calldata apeOrder,
        ListingOrder calldata bakcOrder,
        ListingOrder calldata apeCoinOrder
    ) external nonReentrant returns (bytes32 orderHash) {
        _checkApe(apeOrder);
        _checkListing(bakcOrder);
        require(bakcOrder.token == BAKC, "bakc order invalid token");
        require(_supplierOf(BAKC, bakcOrder.tokenId) == bakcOrder.offerer, "bakc order invalid NToken owner");
        MatchedOrder memory order = _draft(apeOrder, apeCoinOrder);
        (order.bakcTokenId, order.bakcShare) = (bakcOrder.tokenId, bakcOrder.share);
        require(_isPair(order), "invalid stake type");
        require(
            order.stakingType == bakcOrder.stakingType && order.stakingType == apeCoinOrder.stakingType,
            "orders type match failed"
        );
        require(order.apeShare + order.bakcShare + order.apeCoinShare == BASIS, "share match failed");
        _take(BAKC, order.bakcTokenId);
        orderHash = _open(order);
        PairNftDepositWithAmount[] memory pairs = new PairNftDepositWithAmount[](1);
        pairs[0] = PairNftDepositWithAmount(order.apeTokenId, order.bakcTokenId, uint184(order.apePrincipleAmount));
        apeStaking.depositPairs(_poolOf(order.apeToken), pairs);
    }

    /// @notice Ends a match, and returns what each party brought. The operator or a party only.
    function breakUpMatchedOrder(bytes32 orderHash) external nonReentrant {
        MatchedOrder memory order = matchedOrders[orderHash];
        require(order.apeToken != address(0) && _mayBreakUp(order), "no permission to break up");
        _wrap(address(this), _claim(orderHash, C_APE.getPooledApeByShares(WAD)));
        delete matchedOrders[orderHash];

        uint256 poolId = _poolOf(order.apeToken);
        if (_isPair(order)) {
            apeStaking.endPair(poolId, order.apeTokenId, order.bakcTokenId);
            _giveBack(BAKC, order.bakcTokenId);
        } else {
            apeStaking.withdraw(poolId, ApePools.single(order.apeTokenId, order.apePrincipleAmount), address(this));
        }
        _giveBack(order.apeToken, order.apeTokenId);
        _wrap(order.apeCoinOfferer, order.apePrincipleAmount);
        if (listingOrderStatus[order.apeCoinListingOrderHash] != ListingOrderStatus.Cancelled) {
            listingOrderStatus[order.apeCoinListingOrderHash] = ListingOrderStatus.Pending;
        }
        emit PairStakingBreakUp(orderHash);
    }

    /// @notice Gives the allowances that staking needs and reads the caps, once.
    function initialize() public override {
        super.initialize();
        apeCoin.approve(address(C_APE), type(uint256).max);
        updateApeCoinStakingCap();
    }

    /// @notice Reads the pools' caps again.
    function updateApeCoinStakingCap() public {
        HourlyRewards.PoolUI[3] memory pools;
        (, pools[0], pools[1], pools[2]) = apeStaking.getPoolsUI();
        for (uint256 i = 0; i < 3; ++i) getApeCoinStakingCap[StakingType(i)] = pools[i].currentTimeRange.capPerPosition;
    }

    /// @notice A match's id, which leaves out the hash of the coins' listing.
    function getMatchedOrderHash(MatchedOrder memory order) public pure returns (bytes32) {
        bytes memory ape = abi.encode(MATCH_TYPEHASH, order.stakingType, order.apeToken, order.apeTokenId, order.apeShare);
        bytes memory bakc = abi.encode(order.bakcTokenId, order.bakcShare);
        bytes memory coins = abi.encode(order.apeCoinOfferer, order.apeCoinShare, order.apePrincipleAmount);
        return keccak256(bytes.concat(ape, bakc, coins));
    }

    function _open(MatchedOrder memory order) private returns (bytes32 orderHash) {
        _take(order.apeToken, order.apeTokenId);
        C_APE.transferFrom(order.apeCoinOfferer, address(this), order.apePrincipleAmount);
        C_APE.withdraw(order.apePrincipleAmount);
        orderHash = getMatchedOrderHash(order);
        matchedOrders[orderHash] = order;
        listingOrderStatus[order.apeCoinListingOrderHash] = ListingOrderStatus.Matched;
        emit PairStakingMatched(orderHash);
    }

    function _take(address collection, uint256 tokenId) private {
        if (++_matchesOf[collection][tokenId] == 1) {
            IERC721(collection).transferFrom(_nTokenOf(collection), address(this), tokenId);
        }
    }

    function _giveBack(address collection, uint256 tokenId) private {
        if (--_matchesOf[collection][tokenId] == 0) {
            IERC721(collection).transferFrom(address(this), _nTokenOf(collection), tokenId);
        }
    }

    function _checkApe(ListingOrder calldata order) private view {
        _checkListing(order);
        require(order.token == BAYC || order.token == MAYC, "unsupported ape token");
        require(_supplierOf(order.token, order.tokenId) == order.offerer, "ape order invalid NToken owner");
    }

    function _draft(ListingOrder calldata ape, ListingOrder calldata coins) private view returns (MatchedOrder memory order) {
        bytes32 listing = _checkListing(coins);
        require(coins.token == address(C_APE), "ape coin order invalid token");
        require(listingOrderStatus[listing] != ListingOrderStatus.Matched, "ape coin order already matched");
        (order.stakingType, order.apeToken) = (ape.stakingType, ape.token);
        (order.apeTokenId, order.apeShare) = (ape.tokenId, ape.share);
        (order.apeCoinOfferer, order.apeCoinShare) = (coins.offerer, coins.share);
        (order.apePrincipleAmount, order.apeCoinListingOrderHash) = (getApeCoinStakingCap[ape.stakingType], listing);
    }

    function _mayBreakUp(MatchedOrder memory order) private view returns (bool) {
        return
            msg.sender == matchingOperator ||
            msg.sender == order.apeCoinOfferer ||
            msg.sender == _supplierOf(order.apeToken, order.apeTokenId) ||
            (_isPair(order) && msg.sender == _supplierOf(BAKC, order.bakcTokenId));
    }
}
