// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {TokenMoves} from "../markets/TokenMoves.sol";
import {VToken} from "../markets/VToken.sol";
import {RewardSchedules} from "./RewardSchedules.sol";

/// @title Pays one reward token to one pool's users
/// @notice A claim is paid whole or not at all.
contract RewardsDistributor is RewardSchedules {
    /// @notice The token that is paid.
    address public rewardToken;
    /// @notice A contributor's pay per period.
    mapping(address contributor => uint256) public rewardTokenContributorSpeeds;
    /// @notice The period up to which a contributor is settled.
    mapping(address contributor => uint256) public lastContributorBlock;

    /// @notice A contributor's pay changed.
    event ContributorRewardTokenSpeedUpdated(address indexed contributor, uint256 newSpeed);
    /// @notice A contributor was settled.
    event ContributorRewardsUpdated(address indexed contributor, uint256 rewardAccrued);
    /// @notice The owner gave tokens away.
    event RewardTokenGranted(address indexed recipient, uint256 amount);

    /// @notice Creates the code for a proxy.
    constructor(bool timeBased, uint256 blocksPerYear) PeriodClock(timeBased, blocksPerYear) {}

    /// @notice Sets a proxy up, and makes the caller the owner.
    function initialize(Comptroller comptroller, address rewardToken_, uint256 loopsLimit, address accessControlManager_) external initializer(1) {
        _comptroller = comptroller;
        rewardToken = rewardToken_;
        _initializeAccess(accessControlManager_);
        _raiseLoopLimit(loopsLimit);
    }

    /// @notice Raises the limit on loops. Owner only.
    function setMaxLoopsLimit(uint256 limit) external onlyOwner {
        _raiseLoopLimit(limit);
    }

    /// @notice Gives tokens away. Owner only.
    function grantRewardToken(address recipient, uint256 amount) external onlyOwner {
        require(_pay(recipient, amount) == 0, "insufficient rewardToken for grant");
        emit RewardTokenGranted(recipient, amount);
    }

    /// @notice Sets a contributor's pay per period. Owner only.
    function setContributorRewardTokenSpeed(address contributor, uint256 rewardTokenSpeed) external onlyOwner {
        updateContributorRewards(contributor);
        lastContributorBlock[contributor] = rewardTokenSpeed == 0 ? 0 : getBlockNumberOrTimestamp();
        rewardTokenContributorSpeeds[contributor] = rewardTokenSpeed;
        emit ContributorRewardTokenSpeedUpdated(contributor, rewardTokenSpeed);
    }

    /// @notice Settles a holder in all markets, and pays. It refuses once a market has been unlisted.
    function claimRewardToken(address holder) external {
        claimRewardToken(holder, _comptroller.getAllMarkets());
    }

    /// @notice Settles a holder in these markets, and pays.
    function claimRewardToken(address holder, VToken[] memory vTokens) public {
        _checkLoops(vTokens.length);
        for (uint256 i = 0; i < vTokens.length; ++i) {
            address vToken = address(vTokens[i]);
            require(_comptroller.isMarketListed(vToken), "market must be listed");
            uint256 borrowIndexWad = vTokens[i].borrowIndex();
            _advanceBorrow(vToken, borrowIndexWad);
            _settleBorrower(vToken, holder, borrowIndexWad);
            _advanceSupply(vToken);
            _settleSupplier(vToken, holder);
        }

        // Cleared first, so that a token that calls back cannot be claimed twice.
        uint256 owed = rewardTokenAccrued[holder];
        delete rewardTokenAccrued[holder];
        uint256 unpaid = _pay(holder, owed);
        rewardTokenAccrued[holder] += unpaid;
    }

    /// @notice Settles a contributor.
    function updateContributorRewards(address contributor) public {
        uint256 earned = (getBlockNumberOrTimestamp() - lastContributorBlock[contributor]) * rewardTokenContributorSpeeds[contributor];
        if (earned == 0) return;
        lastContributorBlock[contributor] = getBlockNumberOrTimestamp();
        emit ContributorRewardsUpdated(contributor, rewardTokenAccrued[contributor] += earned);
    }

    function _pay(address to, uint256 amount) private returns (uint256 unpaid) {
        if (amount == 0 || amount > TokenMoves.held(rewardToken)) return amount;
        TokenMoves.push(rewardToken, to, amount);
        return 0;
    }
}
