// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {CheckpointedVotes} from "../../../common/governance/CheckpointedVotes.sol";
import {WadMath} from "../../../common/math/WadMath.sol";
import {RewardIndexes} from "../../../common/rewards/RewardIndexes.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VToken} from "../markets/VToken.sol";
import {Underlyings} from "./Underlyings.sol";

/// @title Reads XVS rewards and votes
/// @notice A part of VenusLens.
abstract contract XVSLens {
    using WadMath for uint256;

    struct XVSBalanceMetadata {
        uint256 balance;
        uint256 votes;
        address delegate;
    }

    struct XVSBalanceMetadataExt {
        uint256 balance;
        uint256 votes;
        address delegate;
        uint256 allocated;
    }

    struct VenusVotes {
        uint256 blockNumber;
        uint256 votes;
    }

    struct PendingReward {
        address vTokenAddress;
        uint256 amount;
    }

    struct RewardSummary {
        address distributorAddress;
        address rewardTokenAddress;
        uint256 totalRewards;
        PendingReward[] pendingRewards;
    }

    /// @notice BNB Chain's blocks in a day.
    uint256 public constant BLOCKS_PER_DAY = 192_000;

    /// @notice The XVS that an account earns in a day at today's speeds and balances. Accrues.
    function getDailyXVS(address account, Comptroller comptrollerAddress) external returns (uint256 total) {
        address[] memory markets = comptrollerAddress.getAllMarkets();
        for (uint256 i = 0; i < markets.length; ++i) {
            VToken market = VToken(markets[i]);
            if (!Underlyings.hasSymbol(market, "vUST") && !Underlyings.hasSymbol(market, "vLUNA")) total += _dailyIn(comptrollerAddress, market, account);
        }
    }

    /// @notice Claims for an account, and gives its balance and votes from before, with all that it was due.
    function getXVSBalanceMetadataExt(address xvs, Comptroller comptroller, address account) external returns (XVSBalanceMetadataExt memory) {
        uint256 balance = IERC20(xvs).balanceOf(account);
        comptroller.claimVenus(account);
        XVSBalanceMetadata memory claimed = getXVSBalanceMetadata(xvs, account);
        return XVSBalanceMetadataExt(balance, claimed.votes, claimed.delegate, claimed.balance + comptroller.venusAccrued(account) - balance);
    }

    /// @notice An account's votes at past blocks.
    function getVenusVotes(CheckpointedVotes xvs, address account, uint32[] calldata blockNumbers) external view returns (VenusVotes[] memory votes) {
        votes = new VenusVotes[](blockNumbers.length);
        for (uint256 i = 0; i < votes.length; ++i) votes[i] = VenusVotes(blockNumbers[i], xvs.getPriorVotes(account, blockNumbers[i]));
    }

    /// @notice The XVS that is credited to a holder, and for each market what is not credited yet.
    function pendingRewards(address holder, Comptroller comptroller) external view returns (RewardSummary memory summary) {
        address[] memory markets = comptroller.getAllMarkets();
        summary = RewardSummary(address(comptroller), comptroller.getXVSAddress(), comptroller.venusAccrued(holder), new PendingReward[](markets.length));
        for (uint256 i = 0; i < markets.length; ++i) {
            uint256 amount = _pendingAsBorrower(comptroller, markets[i], holder) + _pendingAsSupplier(comptroller, markets[i], holder);
            summary.pendingRewards[i] = PendingReward(markets[i], amount);
        }
    }

    /// @notice An account's XVS, votes and delegate.
    function getXVSBalanceMetadata(address xvs, address account) public view returns (XVSBalanceMetadata memory) {
        return XVSBalanceMetadata(IERC20(xvs).balanceOf(account), CheckpointedVotes(xvs).getCurrentVotes(account), CheckpointedVotes(xvs).delegates(account));
    }

    function _dailyIn(Comptroller comptroller, VToken market, address account) private returns (uint256 amount) {
        uint256 price = comptroller.oracle().getUnderlyingPrice(address(market));
        uint256 suppliedAssets = market.exchangeRateCurrent().mulWadDown(market.totalSupply());
        amount = _dailyPart(comptroller.venusSupplySpeeds(address(market)), price, market.balanceOfUnderlying(account), suppliedAssets);
        amount += _dailyPart(comptroller.venusBorrowSpeeds(address(market)), price, market.borrowBalanceStored(account), market.totalBorrows());
    }

    function _pendingAsSupplier(Comptroller comptroller, address market, address holder) private view returns (uint256) {
        (uint256 index, uint256 since) = comptroller.venusSupplyState(market);
        index += _growth(comptroller.venusSupplySpeeds(market), since, VToken(market).totalSupply());
        return RewardIndexes.earnedDown(index, comptroller.venusSupplierIndex(market, holder), VToken(market).balanceOf(holder));
    }

    function _pendingAsBorrower(Comptroller comptroller, address market, address holder) private view returns (uint256) {
        uint256 holderIndex = comptroller.venusBorrowerIndex(market, holder);
        if (holderIndex == 0) return 0;
        uint256 borrowIndexWad = VToken(market).borrowIndex();
        (uint256 index, uint256 since) = comptroller.venusBorrowState(market);
        index += _growth(comptroller.venusBorrowSpeeds(market), since, VToken(market).totalBorrows().divWadDown(borrowIndexWad));
        return RewardIndexes.earnedDown(index, holderIndex, VToken(market).borrowBalanceStored(holder).divWadDown(borrowIndexWad));
    }

    function _growth(uint256 speed, uint256 sinceBlock, uint256 totalWeight) private view returns (uint256) {
        return totalWeight == 0 ? 0 : ((block.number - sinceBlock) * speed * 1e36) / totalWeight;
    }

    function _dailyPart(uint256 speed, uint256 price, uint256 ownAssets, uint256 allAssets) private pure returns (uint256) {
        uint256 allUsd = price.mulWadDown(allAssets);
        return allUsd == 0 ? 0 : (speed * BLOCKS_PER_DAY * price.mulWadDown(ownAssets)) / allUsd;
    }
}
