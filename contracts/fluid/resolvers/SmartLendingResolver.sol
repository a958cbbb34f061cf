// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Funds} from "../base/Funds.sol";
import {NATIVE, WAD} from "../base/Units.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {SmartLending} from "../smart/SmartLending.sol";
import {SmartLendingFactory} from "../smart/SmartLendingFactory.sol";
import {DexResolver} from "./DexResolver.sol";
import {DexEntireData, DexState, DexUserSupplyData} from "./DexViews.sol";

/// @title The views of smart lendings
/// @notice The forms that are views leave out the pool's data and the amounts of its tokens. Call the others without sending a transaction.
contract SmartLendingResolver {
    struct SmartLendingEntireData {
        address smartLending;
        string name;
        string symbol;
        uint8 decimals;
        uint256 totalSupply;
        uint256 totalUnderlyingShares;
        uint256 totalUnderlyingAssetsToken0;
        uint256 totalUnderlyingAssetsToken1;
        address token0;
        address token1;
        address dex;
        uint256 lastTimestamp;
        int256 feeOrReward;
        uint256 exchangePrice;
        address rebalancer;
        uint256 assetsPerShare;
        uint256 sharesPerAsset;
        uint256 rebalanceDiff;
        DexEntireData dexEntireData;
        DexUserSupplyData dexUserSupplyData;
    }

    struct UserPosition {
        address user;
        uint256 smartLendingAssets;
        uint256 underlyingShares;
        uint256 underlyingAssetsToken0;
        uint256 underlyingAssetsToken1;
        uint256 underlyingBalanceToken0;
        uint256 underlyingBalanceToken1;
        uint256 allowanceToken0;
        uint256 allowanceToken1;
    }

    struct SmartLendingEntireDataUserPosition {
        SmartLendingEntireData smartLendingEntireData;
        UserPosition userPosition;
    }

    /// @notice The pools' resolver.
    DexResolver public immutable DEX_RESOLVER;
    /// @notice The factory of smart lendings.
    SmartLendingFactory public immutable SMART_LENDING_FACTORY;

    error FluidSmartLendingResolver__AddressZero();

    /// @notice Creates the resolver.
    constructor(DexResolver dexResolver, SmartLendingFactory smartLendingFactory) {
        require(address(dexResolver) != address(0) && address(smartLendingFactory) != address(0), FluidSmartLendingResolver__AddressZero());
        (DEX_RESOLVER, SMART_LENDING_FACTORY) = (dexResolver, smartLendingFactory);
    }

    /// @notice All that there is to know of all smart lendings.
    function getAllSmartLendingEntireDatas() external returns (SmartLendingEntireData[] memory datas) {
        return getSmartLendingEntireDatas(getAllSmartLendingAddresses());
    }

    /// @notice Every smart lending, with a user's holding.
    function getUserPositions(address user) external returns (SmartLendingEntireDataUserPosition[] memory positions) {
        address[] memory all = getAllSmartLendingAddresses();
        positions = new SmartLendingEntireDataUserPosition[](all.length);
        for (uint256 i = 0; i < all.length; ++i) positions[i] = SmartLendingEntireDataUserPosition(getSmartLendingEntireData(all[i]), getUserPosition(all[i], user));
    }

    /// @notice The same as a view.
    function getUserPositionsView(address user) external view returns (SmartLendingEntireDataUserPosition[] memory positions) {
        address[] memory all = getAllSmartLendingAddresses();
        positions = new SmartLendingEntireDataUserPosition[](all.length);
        for (uint256 i = 0; i < all.length; ++i) positions[i] = SmartLendingEntireDataUserPosition(getSmartLendingEntireViewData(all[i]), getUserPositionView(all[i], user));
    }

    /// @notice All smart lendings' data, as a view.
    function getAllSmartLendingEntireViewDatas() external view returns (SmartLendingEntireData[] memory datas) {
        return getSmartLendingEntireViewDatas(getAllSmartLendingAddresses());
    }

    /// @notice Where a pool's smart lending is, or will be.
    function getSmartLendingAddress(uint256 dexId) external view returns (address smartLending) {
        return SMART_LENDING_FACTORY.getSmartLendingAddress(dexId);
    }

    /// @notice All that there is to know of a smart lending.
    function getSmartLendingEntireData(address smartLending) public returns (SmartLendingEntireData memory data) {
        data = getSmartLendingEntireViewData(smartLending);
        data.dexEntireData = DEX_RESOLVER.getDexEntireData(FluidDexT1(payable(data.dex)));
        (data.totalUnderlyingAssetsToken0, data.totalUnderlyingAssetsToken1) = _tokensIn(data.totalUnderlyingShares, data.dexEntireData.dexState);
    }

    /// @notice The same for several.
    function getSmartLendingEntireDatas(address[] memory smartLendings) public returns (SmartLendingEntireData[] memory datas) {
        datas = new SmartLendingEntireData[](smartLendings.length);
        for (uint256 i = 0; i < datas.length; ++i) datas[i] = getSmartLendingEntireData(smartLendings[i]);
    }

    /// @notice A user's holding, wallet and allowances.
    function getUserPosition(address smartLending, address user) public returns (UserPosition memory userPosition) {
        userPosition = getUserPositionView(smartLending, user);
        DexState memory pool = DEX_RESOLVER.getDexState(SmartLending(payable(smartLending)).DEX());
        (userPosition.underlyingAssetsToken0, userPosition.underlyingAssetsToken1) = _tokensIn(userPosition.underlyingShares, pool);
    }

    /// @notice The same as a view.
    function getUserPositionView(address smartLending, address user) public view returns (UserPosition memory userPosition) {
        SmartLending token = SmartLending(payable(smartLending));
        (uint256 price,) = token.getUpdateExchangePrice();
        (userPosition.user, userPosition.smartLendingAssets) = (user, token.balanceOf(user));
        userPosition.underlyingShares = userPosition.smartLendingAssets * price / WAD;
        (userPosition.underlyingBalanceToken0, userPosition.allowanceToken0) = _wallet(token.TOKEN0(), user, smartLending);
        (userPosition.underlyingBalanceToken1, userPosition.allowanceToken1) = _wallet(token.TOKEN1(), user, smartLending);
    }

    /// @notice All smart lendings, oldest first.
    function getAllSmartLendingAddresses() public view returns (address[] memory) {
        return SMART_LENDING_FACTORY.allTokens();
    }

    /// @notice A smart lending's data, as a view. A negative rebalanceDiff wraps around.
    function getSmartLendingEntireViewData(address smartLending) public view returns (SmartLendingEntireData memory data) {
        SmartLending token = SmartLending(payable(smartLending));
        (data.smartLending, data.name, data.symbol, data.decimals) = (smartLending, token.name(), token.symbol(), token.decimals());
        (data.token0, data.token1, data.dex, data.rebalancer) = (token.TOKEN0(), token.TOKEN1(), address(token.DEX()), token.rebalancer());
        (data.totalSupply, data.lastTimestamp, data.feeOrReward) = (token.totalSupply(), token.lastTimestamp(), token.feeOrReward());
        (data.exchangePrice,) = token.getUpdateExchangePrice();
        (data.sharesPerAsset, data.assetsPerShare) = (data.exchangePrice, WAD * WAD / data.exchangePrice);
        (data.totalUnderlyingShares, data.rebalanceDiff) = (data.totalSupply * data.exchangePrice / WAD, uint256(token.rebalanceDiff()));
        data.dexUserSupplyData = DEX_RESOLVER.getUserSupplyData(data.dex, smartLending);
    }

    /// @notice The same for several.
    function getSmartLendingEntireViewDatas(address[] memory smartLendings) public view returns (SmartLendingEntireData[] memory datas) {
        datas = new SmartLendingEntireData[](smartLendings.length);
        for (uint256 i = 0; i < datas.length; ++i) datas[i] = getSmartLendingEntireViewData(smartLendings[i]);
    }

    function _wallet(address token, address user, address spender) private view returns (uint256 balance, uint256 allowance) {
        return (Funds.balanceOf(token, user), token == NATIVE ? 0 : IERC20(token).allowance(user, spender));
    }

    function _tokensIn(uint256 shares, DexState memory pool) private pure returns (uint256, uint256) {
        return (shares * pool.token0PerSupplyShare / WAD, shares * pool.token1PerSupplyShare / WAD);
    }
}
