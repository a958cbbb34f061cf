// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {RewardIndexes} from "../../common/rewards/RewardIndexes.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {VToken} from "../markets/VToken.sol";
import {Stream, Streams} from "./Streams.sol";

// A number that is scaled by 1e18.
struct Exp {
    uint256 mantissa;
}

/// @title The rewards of each side of each market
/// @notice A side's weight is its shares, or its debt over the borrow index.
abstract contract RewardStreams is AccessControlled, LoopLimited, PeriodClock {
    /// @notice Where every index starts.
    uint224 public constant INITIAL_INDEX = RewardIndexes.INITIAL_INDEX;

    /// @notice What an account has earned and not been paid.
    mapping(address account => uint256) public rewardTokenAccrued;
    /// @notice The index at which a supplier was last settled.
    mapping(address vToken => mapping(address account => uint256)) public rewardTokenSupplierIndex;
    /// @notice The index at which a borrower was last settled.
    mapping(address vToken => mapping(address account => uint256)) public rewardTokenBorrowerIndex;

    Comptroller internal _comptroller;
    mapping(address vToken => Stream) internal _supply;
    mapping(address vToken => Stream) internal _borrow;

    /// @notice A market's indexes were started.
    event MarketInitialized(address indexed vToken);
    /// @notice The suppliers' index is up to date.
    event RewardTokenSupplyIndexUpdated(address indexed vToken);
    /// @notice The borrowers' index is up to date.
    event RewardTokenBorrowIndexUpdated(address indexed vToken, Exp marketBorrowIndex);
    /// @notice A supplier was settled.
    event DistributedSupplierRewardToken(
        address indexed vToken,
        address indexed supplier,
        uint256 rewardTokenDelta,
        uint256 rewardTokenTotal,
        uint256 rewardTokenSupplyIndex
    );
    /// @notice A borrower was settled.
    event DistributedBorrowerRewardToken(
        address indexed vToken,
        address indexed borrower,
        uint256 rewardTokenDelta,
        uint256 rewardTokenTotal,
        uint256 rewardTokenBorrowIndex
    );

    modifier onlyComptroller() {
        require(msg.sender == address(_comptroller), "Only comptroller can call this function");
        _;
    }

    /// @notice Starts a market's indexes. Comptroller only.
    function initializeMarket(address vToken) external onlyComptroller {
        _start(_supply[vToken]);
        _start(_borrow[vToken]);
        emit MarketInitialized(vToken);
    }

    /// @notice Brings the suppliers' index up to date. Comptroller only.
    function updateRewardTokenSupplyIndex(address vToken) external onlyComptroller {
        _advanceSupply(vToken);
    }

    /// @notice Brings the borrowers' index up to date. Comptroller only.
    function updateRewardTokenBorrowIndex(address vToken, Exp calldata marketBorrowIndex) external onlyComptroller {
        _advanceBorrow(vToken, marketBorrowIndex.mantissa);
    }

    /// @notice Settles a supplier. Comptroller only.
    function distributeSupplierRewardToken(address vToken, address supplier) external onlyComptroller {
        _settleSupplier(vToken, supplier);
    }

    /// @notice Settles a borrower. Comptroller only.
    function distributeBorrowerRewardToken(address vToken, address borrower, Exp calldata marketBorrowIndex) external onlyComptroller {
        _settleBorrower(vToken, borrower, marketBorrowIndex.mantissa);
    }

    /// @notice The reward per period that suppliers share.
    function rewardTokenSupplySpeeds(address vToken) external view returns (uint256) {
        return _supply[vToken].speed;
    }

    /// @notice The reward per period that borrowers share.
    function rewardTokenBorrowSpeeds(address vToken) external view returns (uint256) {
        return _borrow[vToken].speed;
    }

    /// @notice The suppliers' stream; zeros on a time-based network.
    function rewardTokenSupplyState(address vToken) external view returns (uint224 index, uint32 blockNumber, uint32 lastRewardingBlock) {
        if (!isTimeBased) return (_supply[vToken].index, uint32(_supply[vToken].period), uint32(_supply[vToken].lastPeriod));
    }

    /// @notice The borrowers' stream; zeros on a time-based network.
    function rewardTokenBorrowState(address vToken) external view returns (uint224 index, uint32 blockNumber, uint32 lastRewardingBlock) {
        if (!isTimeBased) return (_borrow[vToken].index, uint32(_borrow[vToken].period), uint32(_borrow[vToken].lastPeriod));
    }

    /// @notice The suppliers' stream; zeros on a block-based network.
    function rewardTokenSupplyStateTimeBased(address vToken) external view returns (uint224 index, uint256 timestamp, uint256 lastRewardingTimestamp) {
        if (isTimeBased) return (_supply[vToken].index, _supply[vToken].period, _supply[vToken].lastPeriod);
    }

    /// @notice The borrowers' stream; zeros on a block-based network.
    function rewardTokenBorrowStateTimeBased(address vToken) external view returns (uint224 index, uint256 timestamp, uint256 lastRewardingTimestamp) {
        if (isTimeBased) return (_borrow[vToken].index, _borrow[vToken].period, _borrow[vToken].lastPeriod);
    }

    function _advanceSupply(address vToken) internal {
        _advance(_supply[vToken], VToken(vToken).totalSupply());
        emit RewardTokenSupplyIndexUpdated(vToken);
    }

    function _advanceBorrow(address vToken, uint256 borrowIndexWad) internal {
        _advance(_borrow[vToken], WadMath.divWadDown(VToken(vToken).totalBorrows(), borrowIndexWad));
        emit RewardTokenBorrowIndexUpdated(vToken, Exp(borrowIndexWad));
    }

    function _settleSupplier(address vToken, address supplier) internal {
        uint256 index = _supply[vToken].index;
        uint256 earned = RewardIndexes.earnedDown(index, rewardTokenSupplierIndex[vToken][supplier], VToken(vToken).balanceOf(supplier));
        rewardTokenSupplierIndex[vToken][supplier] = index;
        emit DistributedSupplierRewardToken(vToken, supplier, earned, rewardTokenAccrued[supplier] += earned, index);
    }

    function _settleBorrower(address vToken, address borrower, uint256 borrowIndexWad) internal {
        uint256 index = _borrow[vToken].index;
        uint256 weight = WadMath.divWadDown(VToken(vToken).borrowBalanceStored(borrower), borrowIndexWad);
        uint256 earned = RewardIndexes.earnedDown(index, rewardTokenBorrowerIndex[vToken][borrower], weight);
        rewardTokenBorrowerIndex[vToken][borrower] = index;
        if (weight != 0) emit DistributedBorrowerRewardToken(vToken, borrower, earned, rewardTokenAccrued[borrower] += earned, index);
    }

    function _period() internal view returns (uint256 period) {
        period = getBlockNumberOrTimestamp();
        require(isTimeBased || period <= type(uint32).max, "block number exceeds 32 bits");
    }

    function _start(Stream storage stream) private {
        if (stream.index == 0) stream.index = INITIAL_INDEX;
        stream.period = _period();
    }

    function _advance(Stream storage stream, uint256 totalWeight) private {
        (stream.index, stream.period) = Streams.projected(stream, _period(), totalWeight);
    }
}
