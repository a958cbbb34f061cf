// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {RegistryAware} from "../income/RegistryAware.sol";
import {RiskFund} from "./RiskFund.sol";

/// @title The auctions' parameters
/// @notice The owner names the registry, and the access control manager guards the rest.
abstract contract AuctionSettings is AccessControlled, RegistryAware {
    uint256 private immutable FIRST_NEXT_BIDDER_LIMIT;
    uint256 private immutable FIRST_WAIT;

    /// @notice Where the prizes come from.
    RiskFund public riskFund;
    /// @notice Whether no auction may start. One that runs goes on.
    bool public auctionsPaused;
    /// @notice The least dollars of bad debt that are auctioned.
    uint256 public minimumPoolBadDebt;
    /// @notice The most that a winner gains, in basis points.
    uint256 public incentiveBps;
    /// @notice The periods after a bid for which the auction cannot be closed.
    uint256 public nextBidderBlockLimit;
    /// @notice The periods after which an auction without bids is stale.
    uint256 public waitForFirstBidder;

    /// @notice The minimum changed.
    event MinimumPoolBadDebtUpdated(uint256 oldMinimumPoolBadDebt, uint256 newMinimumPoolBadDebt);
    /// @notice The incentive changed.
    event IncentiveBpsUpdated(uint256 oldIncentiveBps, uint256 newIncentiveBps);
    /// @notice The wait for a better bid changed.
    event NextBidderBlockLimitUpdated(uint256 oldNextBidderBlockOrTimestampLimit, uint256 newNextBidderBlockOrTimestampLimit);
    /// @notice The wait for a first bid changed.
    event WaitForFirstBidderUpdated(uint256 oldWaitForFirstBidder, uint256 newWaitForFirstBidder);
    /// @notice Auctions were paused.
    event AuctionsPaused(address sender);
    /// @notice The pause ended.
    event AuctionsResumed(address sender);

    constructor(uint256 nextBidderLimit, uint256 firstBidderWait) {
        (FIRST_NEXT_BIDDER_LIMIT, FIRST_WAIT) = (Checks.nonzero(nextBidderLimit), Checks.nonzero(firstBidderWait));
    }

    /// @notice Makes the caller the owner. The incentive starts at 10%.
    function initialize(address riskFund_, uint256 minimumPoolBadDebt_, address accessControlManager_) external initializer(1) {
        riskFund = RiskFund(Checks.nonzero(riskFund_));
        require(minimumPoolBadDebt_ != 0, "invalid minimum pool bad debt");
        _initializeAccess(accessControlManager_);
        (minimumPoolBadDebt, incentiveBps, nextBidderBlockLimit, waitForFirstBidder) = (minimumPoolBadDebt_, 1_000, FIRST_NEXT_BIDDER_LIMIT, FIRST_WAIT);
    }

    /// @notice Sets the list of pools. Owner only.
    function updatePoolRegistry(address poolRegistry_) external onlyOwner {
        _setPoolRegistry(poolRegistry_);
    }

    /// @notice Sets the minimum. Guarded.
    function updateMinimumPoolBadDebt(uint256 minimumPoolBadDebt_) external {
        _checkAllowed("updateMinimumPoolBadDebt(uint256)");
        emit MinimumPoolBadDebtUpdated(minimumPoolBadDebt, minimumPoolBadDebt_);
        minimumPoolBadDebt = minimumPoolBadDebt_;
    }

    /// @notice Sets the incentive. Guarded.
    function updateIncentiveBps(uint256 incentiveBps_) external {
        _checkAllowed("updateIncentiveBps(uint256)");
        require(incentiveBps_ != 0, "incentiveBps must not be 0");
        emit IncentiveBpsUpdated(incentiveBps, incentiveBps_);
        incentiveBps = incentiveBps_;
    }

    /// @notice Sets the wait for a better bid. Guarded.
    function updateNextBidderBlockLimit(uint256 limit) external {
        _checkAllowed("updateNextBidderBlockLimit(uint256)");
        require(limit != 0, "nextBidderBlockOrTimestampLimit_ must not be 0");
        emit NextBidderBlockLimitUpdated(nextBidderBlockLimit, limit);
        nextBidderBlockLimit = limit;
    }

    /// @notice Sets the wait for a first bid. Guarded.
    function updateWaitForFirstBidder(uint256 waitForFirstBidder_) external {
        _checkAllowed("updateWaitForFirstBidder(uint256)");
        emit WaitForFirstBidderUpdated(waitForFirstBidder, waitForFirstBidder_);
        waitForFirstBidder = waitForFirstBidder_;
    }

    /// @notice Lets no auction start. Guarded.
    function pauseAuctions() external {
        _checkAllowed("pauseAuctions()");
        require(!auctionsPaused, "Auctions are already paused");
        auctionsPaused = true;
        emit AuctionsPaused(msg.sender);
    }

    /// @notice Ends the pause. Guarded.
    function resumeAuctions() external {
        _checkAllowed("resumeAuctions()");
        require(auctionsPaused, "Auctions are not paused");
        auctionsPaused = false;
        emit AuctionsResumed(msg.sender);
    }
}
