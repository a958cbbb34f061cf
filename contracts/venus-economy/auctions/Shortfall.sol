// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {IMarket, IPool} from "../Peers.sol";
import {AuctionSettings} from "./AuctionSettings.sol";
import {TokenDebts} from "./TokenDebts.sol";

/// @title Auctions a pool's risk fund for its bad debt
/// @notice If the fund is short, bidders offer ever more of the debt for all of it. If it is ample, they ask ever less of it for all the debt.
/// The prize is reckoned in dollars and paid as units of the base asset, which must therefore be a dollar with 18 decimals.
contract Shortfall is AuctionSettings, TokenDebts, PeriodClock, TextGuard {
    using TokenMoves for address;
    using WadMath for uint256;

    enum AuctionType {
        LARGE_POOL_DEBT,
        LARGE_RISK_FUND
    }

    enum AuctionStatus {
        NOT_STARTED,
        STARTED,
        ENDED
    }

    struct Auction {
        uint256 startBlockOrTimestamp;
        AuctionType auctionType;
        AuctionStatus status;
        uint256 seizedRiskFund;
        address highestBidder;
        uint256 highestBidBps;
        uint256 highestBidBlockOrTimestamp;
        uint256 startBidBps;
        IMarket[] markets;
        uint256[] debts;
        mapping(IMarket market => uint256) locked;
    }

    uint256 private constant BPS = 10_000;

    /// @notice A pool's latest auction.
    mapping(address comptroller => Auction) public auctions;

    /// @notice An auction began. `seizedRiskFund` is the largest prize.
    event AuctionStarted(
        address indexed comptroller,
        uint256 auctionStartBlockOrTimestamp,
        AuctionType auctionType,
        IMarket[] markets,
        uint256[] marketsDebt,
        uint256 seizedRiskFund,
        uint256 startBidBps
    );
    /// @notice A stale auction was given up for a new one.
    event AuctionRestarted(address indexed comptroller, uint256 auctionStartBlockOrTimestamp);
    /// @notice A bid took the lead.
    event BidPlaced(address indexed comptroller, uint256 auctionStartBlockOrTimestamp, uint256 bidBps, address indexed bidder);
    /// @notice The markets and the winner were paid.
    event AuctionClosed(
        address indexed comptroller,
        uint256 auctionStartBlockOrTimestamp,
        address indexed highestBidder,
        uint256 highestBidBps,
        uint256 seizedRiskFund,
        IMarket[] markets,
        uint256[] marketDebt
    );

    /// @notice Creates the code for a proxy.
    constructor(bool timeBased, uint256 blocksPerYear, uint256 nextBidderLimit, uint256 firstBidderWait)
        PeriodClock(timeBased, blocksPerYear)
        AuctionSettings(nextBidderLimit, firstBidderWait)
    {}

    /// @notice Starts a pool's auction.
    function startAuction(address comptroller) external nonReentrant {
        require(!auctionsPaused, "Auctions are paused");
        _start(comptroller);
    }

    /// @notice Replaces a stale auction by one on today's figures.
    function restartAuction(address comptroller) external nonReentrant {
        require(!auctionsPaused, "auctions are paused");
        Auction storage auction = _running(comptroller);
        require(_isStale(auction), "you need to wait for more time for first bidder");
        auction.status = AuctionStatus.ENDED;
        emit AuctionRestarted(comptroller, auction.startBlockOrTimestamp);
        _start(comptroller);
    }

    /// @notice Locks the caller's tokens for every market's debt, and refunds the bid before.
    /// @param bidBps The part of the debt offered, or of the largest prize asked.
    /// @param auctionStartBlockOrTimestamp Which auction is meant.
    function placeBid(address comptroller, uint256 bidBps, uint256 auctionStartBlockOrTimestamp) external nonReentrant {
        require(auctions[comptroller].startBlockOrTimestamp == auctionStartBlockOrTimestamp, "auction has been restarted");
        Auction storage auction = _running(comptroller);
        require(!_isStale(auction), "auction is stale, restart it");
        require(bidBps != 0, "basis points cannot be zero");
        require(bidBps <= BPS, "basis points cannot be more than 10000");
        require(_leads(auction, bidBps), "your bid is not the highest");

        uint256 debtBps = auction.auctionType == AuctionType.LARGE_POOL_DEBT ? bidBps : BPS;
        for (uint256 i = 0; i < auction.markets.length; ++i) {
            IMarket market = auction.markets[i];
            address asset = market.underlying();
            if (auction.highestBidder != address(0)) _payOrOwe(asset, auction.highestBidder, auction.locked[market]);
            auction.locked[market] = asset.pull(msg.sender, (auction.debts[i] * debtBps) / BPS);
        }
        (auction.highestBidder, auction.highestBidBps, auction.highestBidBlockOrTimestamp) = (msg.sender, bidBps, getBlockNumberOrTimestamp());
        emit BidPlaced(comptroller, auctionStartBlockOrTimestamp, bidBps, msg.sender);
    }

    /// @notice Pays the leading bid to the markets and the prize to its bidder, once it has stood long enough.
    function closeAuction(address comptroller) external nonReentrant {
        Auction storage auction = _running(comptroller);
        bool hasStood = getBlockNumberOrTimestamp() > auction.highestBidBlockOrTimestamp + nextBidderBlockLimit;
        require(hasStood && auction.highestBidder != address(0), "waiting for next bidder. cannot close auction");
        auction.status = AuctionStatus.ENDED;

        uint256[] memory recovered = new uint256[](auction.markets.length);
        for (uint256 i = 0; i < recovered.length; ++i) {
            IMarket market = auction.markets[i];
            recovered[i] = market.underlying().deliver(address(market), auction.locked[market]);
            market.badDebtRecovered(recovered[i]);
        }

        uint256 prize = auction.auctionType == AuctionType.LARGE_POOL_DEBT ? auction.seizedRiskFund : (auction.seizedRiskFund * auction.highestBidBps) / BPS;
        prize = riskFund.transferReserveForAuction(comptroller, prize);
        _payOrOwe(riskFund.convertibleBaseAsset(), auction.highestBidder, prize);
        emit AuctionClosed(comptroller, auction.startBlockOrTimestamp, auction.highestBidder, auction.highestBidBps, prize, auction.markets, recovered);
    }

    function _start(address comptroller) private {
        require(poolRegistry.getPoolByComptroller(comptroller).comptroller == comptroller, "comptroller doesn't exist pool registry");
        Auction storage auction = auctions[comptroller];
        require(auction.status != AuctionStatus.STARTED, "auction is on-going");
        delete auctions[comptroller];

        IResilientOracle oracle = IPool(comptroller).oracle();
        auction.markets = IPool(comptroller).getAllMarkets();
        uint256 debtUsd = _recordDebts(auction, oracle);
        require(debtUsd >= minimumPoolBadDebt, "pool bad debt is too low");

        oracle.updateAssetPrice(riskFund.convertibleBaseAsset());
        uint256 fundUsd = oracle.getPrice(riskFund.convertibleBaseAsset()).mulWadDown(riskFund.getPoolsBaseAssetReserves(comptroller));
        uint256 fullPrizeUsd = debtUsd + (debtUsd * incentiveBps) / BPS;
        (auction.auctionType, auction.seizedRiskFund, auction.startBidBps) = fullPrizeUsd >= fundUsd
            ? (AuctionType.LARGE_POOL_DEBT, fundUsd, (BPS * BPS * fundUsd) / (debtUsd * (BPS + incentiveBps)))
            : (AuctionType.LARGE_RISK_FUND, fullPrizeUsd, BPS);
        (auction.status, auction.startBlockOrTimestamp) = (AuctionStatus.STARTED, getBlockNumberOrTimestamp());
        emit AuctionStarted(comptroller, auction.startBlockOrTimestamp, auction.auctionType, auction.markets, auction.debts, auction.seizedRiskFund, auction.startBidBps);
    }

    function _recordDebts(Auction storage auction, IResilientOracle oracle) private returns (uint256 debtUsd) {
        for (uint256 i = 0; i < auction.markets.length; ++i) {
            IMarket market = auction.markets[i];
            auction.debts.push(market.badDebt());
            oracle.updatePrice(address(market));
            debtUsd += oracle.getUnderlyingPrice(address(market)).mulWadDown(auction.debts[i]);
        }
    }

    function _running(address comptroller) private view returns (Auction storage auction) {
        auction = auctions[comptroller];
        require(auction.status == AuctionStatus.STARTED, "no on-going auction");
    }

    function _isStale(Auction storage auction) private view returns (bool) {
        return auction.highestBidder == address(0) && getBlockNumberOrTimestamp() > auction.startBlockOrTimestamp + waitForFirstBidder;
    }

    /// The first bid may equal the start, and a later one must be better than the last.
    function _leads(Auction storage auction, uint256 bidBps) private view returns (bool) {
        bool isFirst = auction.highestBidder == address(0);
        uint256 toBeat = isFirst ? auction.startBidBps : auction.highestBidBps;
        if (bidBps == toBeat) return isFirst;
        return (bidBps > toBeat) == (auction.auctionType == AuctionType.LARGE_POOL_DEBT);
    }
}
