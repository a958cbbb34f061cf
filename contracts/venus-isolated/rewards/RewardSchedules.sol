// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {VToken} from "../markets/VToken.sol";
import {RewardStreams, Stream} from "./RewardStreams.sol";

/// @title How fast rewards flow, and until when
/// @notice An end must lie ahead, and cannot move once it has passed.
abstract contract RewardSchedules is RewardStreams {
    /// @notice The suppliers' speed changed.
    event RewardTokenSupplySpeedUpdated(address indexed vToken, uint256 newSpeed);
    /// @notice The borrowers' speed changed.
    event RewardTokenBorrowSpeedUpdated(address indexed vToken, uint256 newSpeed);
    /// @notice The suppliers' last block changed.
    event SupplyLastRewardingBlockUpdated(address indexed vToken, uint32 newBlock);
    /// @notice The borrowers' last block changed.
    event BorrowLastRewardingBlockUpdated(address indexed vToken, uint32 newBlock);
    /// @notice The suppliers' last second changed.
    event SupplyLastRewardingBlockTimestampUpdated(address indexed vToken, uint256 newTimestamp);
    /// @notice The borrowers' last second changed.
    event BorrowLastRewardingBlockTimestampUpdated(address indexed vToken, uint256 newTimestamp);

    /// @notice Sets the rewards per period. Guarded.
    function setRewardTokenSpeeds(address[] calldata vTokens, uint256[] calldata supplySpeeds, uint256[] calldata borrowSpeeds) external {
        _checkAllowed("setRewardTokenSpeeds(address[],uint256[],uint256[])");
        require(vTokens.length == supplySpeeds.length && vTokens.length == borrowSpeeds.length, "invalid setRewardTokenSpeeds");
        for (uint256 i = 0; i < vTokens.length; ++i) _setSpeeds(vTokens[i], supplySpeeds[i], borrowSpeeds[i]);
    }

    /// @notice Sets the last blocks that are rewarded. Guarded.
    function setLastRewardingBlocks(address[] calldata vTokens, uint32[] calldata supplyEnds, uint32[] calldata borrowEnds) external {
        _checkAllowed("setLastRewardingBlocks(address[],uint32[],uint32[])");
        require(!isTimeBased, "Block-based operation only");
        require(
            vTokens.length == supplyEnds.length && vTokens.length == borrowEnds.length,
            "RewardsDistributor::setLastRewardingBlocks invalid input"
        );
        for (uint256 i = 0; i < vTokens.length; ++i) _setEnds(vTokens[i], supplyEnds[i], borrowEnds[i]);
    }

    /// @notice Sets the last seconds that are rewarded. Guarded.
    function setLastRewardingBlockTimestamps(address[] calldata vTokens, uint256[] calldata supplyEnds, uint256[] calldata borrowEnds) external {
        _checkAllowed("setLastRewardingBlockTimestamps(address[],uint256[],uint256[])");
        require(isTimeBased, "Time-based operation only");
        require(
            vTokens.length == supplyEnds.length && vTokens.length == borrowEnds.length,
            "RewardsDistributor::setLastRewardingBlockTimestamps invalid input"
        );
        for (uint256 i = 0; i < vTokens.length; ++i) _setEnds(vTokens[i], supplyEnds[i], borrowEnds[i]);
    }

    function _setSpeeds(address vToken, uint256 supplySpeed, uint256 borrowSpeed) private {
        _checkListed(vToken);
        if (_supply[vToken].speed != supplySpeed) {
            _advanceSupply(vToken);
            _supply[vToken].speed = supplySpeed;
            emit RewardTokenSupplySpeedUpdated(vToken, supplySpeed);
        }
        if (_borrow[vToken].speed != borrowSpeed) {
            _advanceBorrow(vToken, VToken(vToken).borrowIndex());
            _borrow[vToken].speed = borrowSpeed;
            emit RewardTokenBorrowSpeedUpdated(vToken, borrowSpeed);
        }
    }

    function _setEnds(address vToken, uint256 supplyEnd, uint256 borrowEnd) private {
        _checkListed(vToken);
        require(
            Math.min(supplyEnd, borrowEnd) > getBlockNumberOrTimestamp(),
            isTimeBased ? "setting last rewarding timestamp in the past is not allowed" : "setting last rewarding block in the past is not allowed"
        );
        if (_moveEnd(_supply[vToken], supplyEnd)) {
            if (isTimeBased) emit SupplyLastRewardingBlockTimestampUpdated(vToken, supplyEnd);
            else emit SupplyLastRewardingBlockUpdated(vToken, uint32(supplyEnd));
        }
        if (_moveEnd(_borrow[vToken], borrowEnd)) {
            if (isTimeBased) emit BorrowLastRewardingBlockTimestampUpdated(vToken, borrowEnd);
            else emit BorrowLastRewardingBlockUpdated(vToken, uint32(borrowEnd));
        }
    }

    function _moveEnd(Stream storage stream, uint256 end) private returns (bool changed) {
        require(stream.lastPeriod == 0 || stream.lastPeriod > getBlockNumberOrTimestamp(), "this RewardsDistributor is already locked");
        changed = stream.lastPeriod != end;
        stream.lastPeriod = end;
    }

    function _checkListed(address vToken) private view {
        require(_comptroller.isMarketListed(vToken), "rewardToken market is not listed");
    }
}
