// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {orElse} from "../platform/Optional.sol";
import {Pages} from "../platform/Pages.sol";
import {requireOr} from "../platform/Refusals.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {BidPool, BidPools, Snapshot} from "./BidPools.sol";
import {QueueSettings} from "./QueueSettings.sol";

/// @title The liquidation queue's bids
/// @notice Where bids are plentiful a new one must wait, so that nobody can jump in just before a sale.
abstract contract QueueBids is QueueSettings, StableHolder {
    using BidPools for BidPool;
    using EnumerableSet for EnumerableSet.UintSet;

    // A wait that ends at 0 is over, and the bid active.
    struct Bid {
        uint256 idx;
        address collateralToken;
        uint256 premiumSlot;
        address bidder;
        uint256 amount;
        uint256 pendingLiquidatedCollateral;
        uint256 waitEnd;
        Snapshot snapshot;
    }

    /// @notice The coins in a token's active bids.
    mapping(address collateralToken => uint256) public totalBids;

    mapping(address token => mapping(uint256 slot => BidPool)) internal _pools;
    mapping(uint256 idx => Bid) private _bids;
    mapping(address token => mapping(address bidder => EnumerableSet.UintSet)) private _idsOf;
    uint256 private _lastIdx;

    /// @notice A bid was placed.
    event SubmitBid(uint256 indexed bidIdx, address indexed bidder, uint256 amount);
    /// @notice Waiting bids joined their pools.
    event ActivateBids(address indexed bidder, uint256 amount);
    /// @notice Coins left a bid.
    event RetractBid(uint256 indexed bidIdx, uint256 amount);
    /// @notice A bidder took the tokens that it had bought.
    event ClaimLiquidations(address indexed bidder, address indexed collateralToken, uint256 collateralAmount);

    /// @notice Offers coins for a token, at a slot's premium.
    function submitBid(address collateralToken, uint8 premiumSlot, uint256 attached) external returns (uint256 idx) {
        uint256 maxSlot = collateralInfo(collateralToken).maxSlot;
        if (attached == 0) revert(_withDenom("No ", " assets have been provided"));
        require(premiumSlot <= maxSlot, "Invalid premium slot");
        _attach(attached);

        idx = ++_lastIdx;
        Bid storage placed = _bids[idx];
        (placed.idx, placed.collateralToken, placed.premiumSlot) = (idx, collateralToken, premiumSlot);
        (placed.bidder, placed.amount, placed.waitEnd) = (msg.sender, attached, block.timestamp + _config.waitingPeriod);
        _idsOf[collateralToken][msg.sender].add(idx);
        if (_areBidsScarce(collateralToken)) _activate(placed);
        emit SubmitBid(idx, msg.sender, attached);
    }

    /// @notice Activates the caller's bids. With no ids it tries its first ten, and skips those that must wait.
    function activateBids(address collateralToken, uint256[] calldata bidsIdx) external {
        uint256[] memory ids = _chosen(collateralToken, bidsIdx);
        uint256 amount = 0;
        for (uint256 i = 0; i < ids.length; ++i) {
            Bid storage own = _ownBid(ids[i], collateralToken);
            bool isDue = own.waitEnd <= block.timestamp || _areBidsScarce(collateralToken);
            if (bidsIdx.length == 0 && (own.waitEnd == 0 || !isDue)) continue;
            require(own.waitEnd != 0, "Bid is already active");
            requireOr(isDue, "Wait period expires at ", own.waitEnd);
            _activate(own);
            amount += own.amount;
        }
        emit ActivateBids(msg.sender, amount);
    }

    /// @notice Takes coins back; all that are left, for the largest number.
    function retractBid(uint256 bidIdx, uint256 amount) external {
        Bid storage own = _ownBid(bidIdx, _bids[bidIdx].collateralToken);
        if (own.waitEnd == 0) _settle(own);
        amount = orElse(amount, own.amount);
        if (amount > own.amount) {
            revert(string.concat("Requested amount is bigger than current withdrawable amount (", Strings.toString(own.amount), ")"));
        }
        own.amount -= amount;
        if (own.waitEnd == 0) amount = _leavePool(own, amount);
        if (own.amount == 0 && own.pendingLiquidatedCollateral == 0) _delete(own);
        _payLessTax(msg.sender, amount);
        emit RetractBid(bidIdx, amount);
    }

    /// @notice Pays the tokens that the caller's bids have bought; with no ids, those of its first ten.
    function claimLiquidations(address collateralToken, uint256[] calldata bidsIdx) external {
        uint256[] memory ids = _chosen(collateralToken, bidsIdx);
        uint256 claimed = 0;
        for (uint256 i = 0; i < ids.length; ++i) {
            Bid storage own = _ownBid(ids[i], collateralToken);
            if (own.waitEnd != 0) continue;
            BidPool storage pool = _settle(own);
            claimed += own.pendingLiquidatedCollateral + pool.tokenResidue / WAD;
            pool.tokenResidue %= WAD;
            own.pendingLiquidatedCollateral = 0;
            if (own.amount <= 1) _delete(own);
        }
        if (claimed != 0) SafeERC20.safeTransfer(IERC20(collateralToken), msg.sender, claimed);
        emit ClaimLiquidations(msg.sender, collateralToken, claimed);
    }

    /// @notice Lists a page of a bidder's bids for a token.
    function bidsByUser(address collateralToken, address bidder, uint256 startAfter, uint8 limit) external view returns (Bid[] memory bids) {
        uint256[] memory ids = _pageOfIds(collateralToken, bidder, startAfter, limit);
        bids = new Bid[](ids.length);
        for (uint256 i = 0; i < ids.length; ++i) bids[i] = bid(ids[i]);
    }

    /// @notice Gives a bid, with the coins that it has left and the tokens that it has bought up to now.
    function bid(uint256 bidIdx) public view returns (Bid memory found) {
        found = _existing(bidIdx);
        if (found.waitEnd != 0) return found;
        (uint256 coins, uint256 tokens) = _pools[found.collateralToken][found.premiumSlot].shareOf(found.amount, found.snapshot);
        found.amount = coins / WAD;
        found.pendingLiquidatedCollateral += tokens / WAD;
    }

    function _activate(Bid storage own) private {
        BidPool storage pool = _pools[own.collateralToken][own.premiumSlot];
        (own.waitEnd, own.snapshot) = (0, pool.standing());
        pool.total += own.amount;
        totalBids[own.collateralToken] += own.amount;
    }

    // The fractions go to the pool's residues.
    function _settle(Bid storage own) private returns (BidPool storage pool) {
        pool = _pools[own.collateralToken][own.premiumSlot];
        (uint256 coins, uint256 tokens) = pool.shareOf(own.amount, own.snapshot);
        own.amount = coins / WAD;
        own.pendingLiquidatedCollateral += tokens / WAD;
        own.snapshot = pool.standing();
        pool.coinResidue += coins % WAD;
        pool.tokenResidue += tokens % WAD;
    }

    // The residue's coins are part of the total, and a sale may have spent them since.
    function _leavePool(Bid storage own, uint256 amount) private returns (uint256 refund) {
        BidPool storage pool = _pools[own.collateralToken][own.premiumSlot];
        refund = amount + Math.min(pool.coinResidue / WAD, pool.total - amount);
        pool.coinResidue %= WAD;
        pool.total -= refund;
        totalBids[own.collateralToken] -= refund;
    }

    function _delete(Bid storage own) private {
        _idsOf[own.collateralToken][own.bidder].remove(own.idx);
        delete _bids[own.idx];
    }

    function _areBidsScarce(address token) private view returns (bool) {
        return totalBids[token] < collateralInfo(token).bidThreshold;
    }

    function _existing(uint256 idx) private view returns (Bid storage found) {
        found = _bids[idx];
        require(found.idx != 0, "No bids with the specified information exist");
    }

    function _ownBid(uint256 idx, address token) private view returns (Bid storage own) {
        own = _existing(idx);
        require(own.bidder == msg.sender, "unauthorized");
        require(own.collateralToken == token, "Bid collateral token doesn't match");
    }

    function _chosen(address token, uint256[] memory named) private view returns (uint256[] memory) {
        return named.length != 0 ? named : _pageOfIds(token, msg.sender, 0, 0);
    }

    function _pageOfIds(address token, address bidder, uint256 startAfter, uint256 limit) private view returns (uint256[] memory ids) {
        ids = Arrays.sort(_idsOf[token][bidder].values());
        uint256 start = Arrays.upperBoundMemory(ids, startAfter);
        return Arrays.slice(ids, start, start + Pages.size(limit, MAX_SLOT + 1));
    }
}
