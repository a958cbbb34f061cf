// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../venus/access/Checks.sol";
import {IOracle} from "../../venus/oracles/IOracle.sol";
import {DailyWindow} from "../messaging/DailyWindow.sol";
import {MessagingApp} from "../messaging/MessagingApp.sol";

/// @title A bridge's limits
/// @notice They are in dollars, scaled by 10^18, for each chain and direction. The owner sets them.
abstract contract BridgeLimits is MessagingApp {
    /// @notice The token that crosses.
    address public immutable token;

    /// @notice Where the token's price comes from.
    IOracle public oracle;
    /// @notice Whether an account is free of the limits.
    mapping(address account => bool) public whitelist;
    /// @notice The most that one transfer may send.
    mapping(uint16 chainId => uint256) public chainIdToMaxSingleTransactionLimit;
    /// @notice The most that may be sent in a day.
    mapping(uint16 chainId => uint256) public chainIdToMaxDailyLimit;
    /// @notice What was sent in the current day.
    mapping(uint16 chainId => uint256) public chainIdToLast24HourTransferred;
    /// @notice When the day of sending began.
    mapping(uint16 chainId => uint256) public chainIdToLast24HourWindowStart;
    /// @notice The most that one transfer may bring.
    mapping(uint16 chainId => uint256) public chainIdToMaxSingleReceiveTransactionLimit;
    /// @notice The most that may arrive in a day.
    mapping(uint16 chainId => uint256) public chainIdToMaxDailyReceiveLimit;
    /// @notice What arrived in the current day.
    mapping(uint16 chainId => uint256) public chainIdToLast24HourReceived;
    /// @notice When the day of receiving began.
    mapping(uint16 chainId => uint256) public chainIdToLast24HourReceiveWindowStart;

    /// @notice The token was named.
    event InnerTokenAdded(address indexed innerToken);
    /// @notice The oracle changed.
    event OracleChanged(address indexed oldOracle, address indexed newOracle);
    /// @notice An account joined or left the whitelist.
    event SetWhitelist(address indexed addr, bool isWhitelist);
    /// @notice The limit on one sending changed.
    event SetMaxSingleTransactionLimit(uint16 chainId, uint256 oldMaxLimit, uint256 newMaxLimit);
    /// @notice The daily limit on sending changed.
    event SetMaxDailyLimit(uint16 chainId, uint256 oldMaxLimit, uint256 newMaxLimit);
    /// @notice The limit on one arrival changed.
    event SetMaxSingleReceiveTransactionLimit(uint16 chainId, uint256 oldMaxLimit, uint256 newMaxLimit);
    /// @notice The daily limit on arrivals changed.
    event SetMaxDailyReceiveLimit(uint16 chainId, uint256 oldMaxLimit, uint256 newMaxLimit);

    constructor(address token_, address oracle_) {
        token = Checks.nonzero(token_);
        emit InnerTokenAdded(token_);
        _setOracle(oracle_);
    }

    /// @notice Changes the oracle.
    function setOracle(address oracleAddress) external onlyOwner {
        _setOracle(oracleAddress);
    }

    /// @notice Frees an account of the limits, or binds it again.
    function setWhitelist(address user, bool isWhitelisted) external onlyOwner {
        whitelist[user] = isWhitelisted;
        emit SetWhitelist(user, isWhitelisted);
    }

    /// @notice Sets the limit on one sending, at most the daily one.
    function setMaxSingleTransactionLimit(uint16 chainId, uint256 limit) external onlyOwner {
        require(limit <= chainIdToMaxDailyLimit[chainId], "Single transaction limit > Daily limit");
        emit SetMaxSingleTransactionLimit(chainId, chainIdToMaxSingleTransactionLimit[chainId], limit);
        chainIdToMaxSingleTransactionLimit[chainId] = limit;
    }

    /// @notice Sets the daily limit on sending.
    function setMaxDailyLimit(uint16 chainId, uint256 limit) external onlyOwner {
        require(limit >= chainIdToMaxSingleTransactionLimit[chainId], "Daily limit < single transaction limit");
        emit SetMaxDailyLimit(chainId, chainIdToMaxDailyLimit[chainId], limit);
        chainIdToMaxDailyLimit[chainId] = limit;
    }

    /// @notice Sets the limit on one arrival, at most the daily one.
    function setMaxSingleReceiveTransactionLimit(uint16 chainId, uint256 limit) external onlyOwner {
        require(limit <= chainIdToMaxDailyReceiveLimit[chainId], "single receive transaction limit > Daily limit");
        emit SetMaxSingleReceiveTransactionLimit(chainId, chainIdToMaxSingleReceiveTransactionLimit[chainId], limit);
        chainIdToMaxSingleReceiveTransactionLimit[chainId] = limit;
    }

    /// @notice Sets the daily limit on arrivals.
    function setMaxDailyReceiveLimit(uint16 chainId, uint256 limit) external onlyOwner {
        require(limit >= chainIdToMaxSingleReceiveTransactionLimit[chainId], "Daily limit < single receive transaction limit");
        emit SetMaxDailyReceiveLimit(chainId, chainIdToMaxDailyReceiveLimit[chainId], limit);
        chainIdToMaxDailyReceiveLimit[chainId] = limit;
    }

    /// @notice Whether the limits allow a sending now, and the day's figures with it included.
    function isEligibleToSend(address from, uint16 dstChainId, uint256 amount) external view returns (
        bool eligibleToSend, uint256 maxSingleTransactionLimit, uint256 maxDailyLimit, uint256 amountInUsd,
        uint256 transferredInWindow, uint256 last24HourWindowStart, bool isWhiteListedUser
    ) {
        amountInUsd = _dollars(amount);
        (last24HourWindowStart, transferredInWindow) = _dayAfterSending(dstChainId, amountInUsd);
        maxSingleTransactionLimit = chainIdToMaxSingleTransactionLimit[dstChainId];
        maxDailyLimit = chainIdToMaxDailyLimit[dstChainId];
        isWhiteListedUser = whitelist[from];
        eligibleToSend = isWhiteListedUser || (amountInUsd <= maxSingleTransactionLimit && transferredInWindow <= maxDailyLimit);
    }

    function _countSending(address from, uint16 chainId, uint256 amount) internal {
        if (whitelist[from]) return;
        uint256 dollars = _dollars(amount);
        (uint256 start, uint256 total) = _dayAfterSending(chainId, dollars);
        _checkLimits(dollars <= chainIdToMaxSingleTransactionLimit[chainId], total <= chainIdToMaxDailyLimit[chainId]);
        (chainIdToLast24HourWindowStart[chainId], chainIdToLast24HourTransferred[chainId]) = (start, total);
    }

    function _countArrival(address to, uint16 chainId, uint256 amount) internal {
        if (whitelist[to]) return;
        uint256 dollars = _dollars(amount);
        (uint256 start, uint256 total) = DailyWindow.add(chainIdToLast24HourReceiveWindowStart[chainId], chainIdToLast24HourReceived[chainId], dollars);
        _checkLimits(dollars <= chainIdToMaxSingleReceiveTransactionLimit[chainId], total <= chainIdToMaxDailyReceiveLimit[chainId]);
        (chainIdToLast24HourReceiveWindowStart[chainId], chainIdToLast24HourReceived[chainId]) = (start, total);
    }

    function _setOracle(address oracle_) private {
        emit OracleChanged(address(oracle), Checks.nonzero(oracle_));
        oracle = IOracle(oracle_);
    }

    function _dayAfterSending(uint16 chainId, uint256 dollars) private view returns (uint256 start, uint256 total) {
        return DailyWindow.add(chainIdToLast24HourWindowStart[chainId], chainIdToLast24HourTransferred[chainId], dollars);
    }

    function _dollars(uint256 amount) private view returns (uint256) {
        return (oracle.getPrice(token) * amount) / 1e18;
    }

    function _checkLimits(bool withinSingle, bool withinDaily) private pure {
        require(withinSingle, "Single Transaction Limit Exceed");
        require(withinDaily, "Daily Transaction Limit Exceed");
    }
}
