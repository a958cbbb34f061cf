// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Account, Limits} from "../base/Limits.sol";
import {PRICE_ONE} from "../base/Units.sol";
import {RateDataV1Params, RateDataV2Params} from "../liquidity/LiquidityStructs.sol";

struct RateData {
    uint256 version;
    RateDataV1Params rateDataV1;
    RateDataV2Params rateDataV2;
}

struct OverallTokenData {
    uint256 borrowRate;
    uint256 supplyRate;
    uint256 fee;
    uint256 lastStoredUtilization;
    uint256 storageUpdateThreshold;
    uint256 lastUpdateTimestamp;
    uint256 supplyExchangePrice;
    uint256 borrowExchangePrice;
    uint256 supplyRawInterest;
    uint256 supplyInterestFree;
    uint256 borrowRawInterest;
    uint256 borrowInterestFree;
    uint256 totalSupply;
    uint256 totalBorrow;
    uint256 revenue;
    uint256 maxUtilization;
    RateData rateData;
}

struct UserSupplyData {
    bool modeWithInterest;
    uint256 supply;
    uint256 withdrawalLimit;
    uint256 lastUpdateTimestamp;
    uint256 expandPercent;
    uint256 expandDuration;
    uint256 baseWithdrawalLimit;
    uint256 withdrawableUntilLimit;
    uint256 withdrawable;
    uint256 decayEndTimestamp;
    uint256 decayAmount;
}

struct UserBorrowData {
    bool modeWithInterest;
    uint256 borrow;
    uint256 borrowLimit;
    uint256 lastUpdateTimestamp;
    uint256 expandPercent;
    uint256 expandDuration;
    uint256 baseBorrowLimit;
    uint256 maxBorrowLimit;
    uint256 borrowableUntilLimit;
    uint256 borrowable;
    uint256 borrowLimitUtilization;
}

/// @title An account's word as resolvers show it
/// @notice Amounts are converted at a price, and what is available is bounded by the account's own limit alone.
library AccountViews {
    function supplyData(uint256 word, uint256 price) internal view returns (UserSupplyData memory data) {
        Account memory account = Limits.unpack(word, false);
        (data.supply, data.withdrawalLimit) = (account.amount * price / PRICE_ONE, Limits.current(account) * price / PRICE_ONE);
        (data.lastUpdateTimestamp, data.expandPercent, data.expandDuration) = (account.timestamp, account.expandBps, account.expandSeconds);
        data.baseWithdrawalLimit = account.baseLimit * price / PRICE_ONE;
        data.withdrawable = data.withdrawableUntilLimit = Math.saturatingSub(data.supply, data.withdrawalLimit);
        data.decayEndTimestamp = account.credit == 0 ? 0 : account.timestamp + account.creditSteps * 36 / 10;
        Limits.decayCredit(account);
        data.decayAmount = account.credit * price / PRICE_ONE;
    }

    function borrowData(uint256 word, uint256 price) internal view returns (UserBorrowData memory data) {
        Account memory account = Limits.unpack(word, true);
        (data.borrow, data.borrowLimit) = (account.amount * price / PRICE_ONE, Limits.current(account) * price / PRICE_ONE);
        (data.lastUpdateTimestamp, data.expandPercent, data.expandDuration) = (account.timestamp, account.expandBps, account.expandSeconds);
        (data.baseBorrowLimit, data.maxBorrowLimit) = (account.baseLimit * price / PRICE_ONE, account.maxLimit * price / PRICE_ONE);
        data.borrowable = data.borrowableUntilLimit = Math.saturatingSub(data.borrowLimit, data.borrow);
    }
}
