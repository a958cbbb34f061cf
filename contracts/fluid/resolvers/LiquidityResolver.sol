// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "../base/Bits.sol";
import {Funds} from "../base/Funds.sol";
import {Slots} from "../base/Slots.sol";
import {BPS, PRICE_ONE} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {RateDataV1Params, RateDataV2Params} from "../liquidity/LiquidityStructs.sol";
import {RateCurve} from "../liquidity/RateCurve.sol";
import {TokenBooks, TokenState, Total} from "../liquidity/TokenBooks.sol";
import {AccountViews, OverallTokenData, RateData, UserBorrowData, UserSupplyData} from "./LiquidityViews.sol";

/// @title The Liquidity layer's views
/// @notice Rates have 100 for 1%.
contract LiquidityResolver {
    /// @notice The Liquidity layer.
    address public immutable LIQUIDITY;

    error FluidLiquidityResolver__AddressZero();

    /// @notice Creates the resolver.
    constructor(address liquidity) {
        require(liquidity != address(0), FluidLiquidityResolver__AddressZero());
        LIQUIDITY = liquidity;
    }

    /// @notice The receiver of revenue.
    function getRevenueCollector() external view returns (address) {
        return address(uint160(Slots.readAt(LIQUIDITY, LiquidityReader.REVENUE_COLLECTOR)));
    }

    /// @notice 2 while the layer is paused.
    function getStatus() external view returns (uint256) {
        return Slots.readAt(LIQUIDITY, LiquidityReader.STATUS);
    }

    /// @notice 1 for an auth.
    function isAuth(address auth) external view returns (uint256) {
        return _entry(LiquidityReader.AUTHS, auth);
    }

    /// @notice 1 for a guardian.
    function isGuardian(address guardian) external view returns (uint256) {
        return _entry(LiquidityReader.GUARDIANS, guardian);
    }

    /// @notice 1 for a user that cannot be paused.
    function getUserClass(address user) external view returns (uint256) {
        return _entry(LiquidityReader.USER_CLASSES, user);
    }

    /// @notice The revenue that can be collected.
    function getRevenue(address token) external view returns (uint256 revenueAmount) {
        return getOverallTokenData(token).revenue;
    }

    /// @notice Several tokens' curves.
    function getTokensRateData(address[] calldata tokens) external view returns (RateData[] memory rateDatas) {
        rateDatas = new RateData[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) rateDatas[i] = getTokenRateData(tokens[i]);
    }

    /// @notice The books of all listed tokens.
    function getAllOverallTokensData() external view returns (OverallTokenData[] memory overallTokensData) {
        return getOverallTokensData(listedTokens());
    }

    /// @notice A user's supplies and debts.
    function getUserMultipleBorrowSupplyData(address user, address[] memory supplyTokens, address[] memory borrowTokens)
        external
        view
        returns (
            UserSupplyData[] memory userSuppliesData,
            OverallTokenData[] memory overallSupplyTokensData,
            UserBorrowData[] memory userBorrowingsData,
            OverallTokenData[] memory overallBorrowTokensData
        )
    {
        (userSuppliesData, overallSupplyTokensData) = getUserMultipleSupplyData(user, supplyTokens);
        (userBorrowingsData, overallBorrowTokensData) = getUserMultipleBorrowData(user, borrowTokens);
    }

    /// @notice The word of a token's rate and prices.
    function getExchangePricesAndConfig(address token) public view returns (uint256) {
        return Slots.read(LIQUIDITY, LiquidityReader.stateSlot(token));
    }

    /// @notice The word of a token's curve.
    function getRateConfig(address token) public view returns (uint256) {
        return _entry(LiquidityReader.CURVES, token);
    }

    /// @notice The word of a token's totals.
    function getTotalAmounts(address token) public view returns (uint256) {
        return _entry(LiquidityReader.TOTALS, token);
    }

    /// @notice A token's highest utilisation; 0 for 100%.
    function getConfigs2(address token) public view returns (uint256) {
        return _entry(LiquidityReader.MAX_UTILIZATIONS, token);
    }

    /// @notice The word of a user's supply.
    function getUserSupply(address user, address token) public view returns (uint256) {
        return Slots.read(LIQUIDITY, LiquidityReader.accountSlot(user, token, false));
    }

    /// @notice The word of a user's debt.
    function getUserBorrow(address user, address token) public view returns (uint256) {
        return Slots.read(LIQUIDITY, LiquidityReader.accountSlot(user, token, true));
    }

    /// @notice The tokens, in the order of their listing.
    function listedTokens() public view returns (address[] memory tokens) {
        tokens = new address[](Slots.readAt(LIQUIDITY, LiquidityReader.LISTED_TOKENS));
        uint256 first = uint256(keccak256(abi.encode(LiquidityReader.LISTED_TOKENS)));
        for (uint256 i = 0; i < tokens.length; ++i) tokens[i] = address(uint160(Slots.readAt(LIQUIDITY, first + i)));
    }

    /// @notice A token's curve.
    function getTokenRateData(address token) public view returns (RateData memory rateData) {
        uint256 word = getRateConfig(token);
        uint256[6] memory fields;
        for (uint256 i = 0; i < fields.length; ++i) fields[i] = RateCurve.field(word, i);
        rateData.version = RateCurve.kinks(word);
        if (rateData.version == 1) rateData.rateDataV1 = RateDataV1Params(token, fields[1], fields[0], fields[2], fields[3]);
        if (rateData.version == 2) rateData.rateDataV2 = RateDataV2Params(token, fields[1], fields[3], fields[0], fields[2], fields[4], fields[5]);
    }

    /// @notice A token's books now. Its rates are those of its stored state.
    function getOverallTokenData(address token) public view returns (OverallTokenData memory data) {
        data.rateData = getTokenRateData(token);
        uint256 word = getExchangePricesAndConfig(token);
        if (word == 0) return data;

        (Total memory supply, Total memory borrow) = TokenBooks.unpackTotals(getTotalAmounts(token));
        TokenState memory state = TokenBooks.unpack(word);
        uint256 earning = supply.raw * state.supplyPrice / PRICE_ONE;
        if (earning > 0) data.supplyRate = state.borrowRate * (BPS - state.fee) * (borrow.raw * state.borrowPrice / PRICE_ONE) / (earning * BPS);

        state = TokenBooks.accrued(word);
        (data.borrowRate, data.fee, data.lastStoredUtilization) = (state.borrowRate, state.fee, state.utilization);
        (data.storageUpdateThreshold, data.lastUpdateTimestamp) = (state.threshold, state.timestamp);
        (data.supplyExchangePrice, data.borrowExchangePrice) = (state.supplyPrice, state.borrowPrice);
        (data.supplyRawInterest, data.supplyInterestFree) = (supply.raw, supply.free);
        (data.borrowRawInterest, data.borrowInterestFree) = (borrow.raw, borrow.free);
        (data.totalSupply, data.totalBorrow) = (TokenBooks.amountOf(supply, state.supplyPrice), TokenBooks.amountOf(borrow, state.borrowPrice));
        data.revenue = TokenBooks.revenue(state, getTotalAmounts(token), Funds.balanceOf(token, LIQUIDITY));
        data.maxUtilization = getConfigs2(token) == 0 ? BPS : getConfigs2(token);
    }

    /// @notice Several tokens' books.
    function getOverallTokensData(address[] memory tokens) public view returns (OverallTokenData[] memory overallTokensData) {
        overallTokensData = new OverallTokenData[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) overallTokensData[i] = getOverallTokenData(tokens[i]);
    }

    /// @notice A user's supply, and what it can withdraw.
    function getUserSupplyData(address user, address token) public view returns (UserSupplyData memory userSupplyData, OverallTokenData memory overallTokenData) {
        overallTokenData = getOverallTokenData(token);
        uint256 word = getUserSupply(user, token);
        if (word == 0) return (userSupplyData, overallTokenData);
        userSupplyData = AccountViews.supplyData(word, Bits.has(word, 0) ? overallTokenData.supplyExchangePrice : PRICE_ONE);
        userSupplyData.modeWithInterest = Bits.has(word, 0);
        userSupplyData.withdrawable = Math.min(userSupplyData.withdrawable, Funds.balanceOf(token, LIQUIDITY));
    }

    /// @notice A user's debt, and what it can borrow.
    function getUserBorrowData(address user, address token) public view returns (UserBorrowData memory userBorrowData, OverallTokenData memory overallTokenData) {
        overallTokenData = getOverallTokenData(token);
        uint256 word = getUserBorrow(user, token);
        if (word == 0) return (userBorrowData, overallTokenData);
        userBorrowData = AccountViews.borrowData(word, Bits.has(word, 0) ? overallTokenData.borrowExchangePrice : PRICE_ONE);
        userBorrowData.modeWithInterest = Bits.has(word, 0);
        userBorrowData.borrowLimitUtilization = overallTokenData.maxUtilization * overallTokenData.totalSupply / BPS;
        uint256 room = Math.saturatingSub(userBorrowData.borrowLimitUtilization, overallTokenData.totalBorrow);
        userBorrowData.borrowableUntilLimit = Math.min(userBorrowData.borrowableUntilLimit, room);
        userBorrowData.borrowable = Math.min(userBorrowData.borrowableUntilLimit, Funds.balanceOf(token, LIQUIDITY));
    }

    /// @notice A user's supplies.
    function getUserMultipleSupplyData(address user, address[] memory tokens)
        public
        view
        returns (UserSupplyData[] memory userSuppliesData, OverallTokenData[] memory overallTokensData)
    {
        (userSuppliesData, overallTokensData) = (new UserSupplyData[](tokens.length), new OverallTokenData[](tokens.length));
        for (uint256 i = 0; i < tokens.length; ++i) (userSuppliesData[i], overallTokensData[i]) = getUserSupplyData(user, tokens[i]);
    }

    /// @notice A user's debts.
    function getUserMultipleBorrowData(address user, address[] memory tokens)
        public
        view
        returns (UserBorrowData[] memory userBorrowingsData, OverallTokenData[] memory overallTokensData)
    {
        (userBorrowingsData, overallTokensData) = (new UserBorrowData[](tokens.length), new OverallTokenData[](tokens.length));
        for (uint256 i = 0; i < tokens.length; ++i) (userBorrowingsData[i], overallTokensData[i]) = getUserBorrowData(user, tokens[i]);
    }

    function _entry(uint256 map, address key) private view returns (uint256) {
        return Slots.read(LIQUIDITY, Slots.byAddress(map, key));
    }
}
