// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {VToken} from "../markets/VToken.sol";
import {Code, MarketTerms, WeightFunction} from "./ComptrollerTypes.sol";
import {FacetBase} from "./FacetBase.sol";

/// @title E-mode: other terms for the same markets
/// @notice Balances and membership are global; only an account's ratios and what it may borrow follow its pool.
abstract contract EModePools is FacetBase {
    /// @notice A pool was made.
    event PoolCreated(uint96 indexed poolId, string label);
    /// @notice A market joined a pool, with all its terms at zero.
    event PoolMarketInitialized(uint96 indexed poolId, address indexed market);
    /// @notice A market left a pool.
    event PoolMarketRemoved(uint96 indexed poolId, address indexed vToken);
    /// @notice An account changed its pool.
    event PoolSelected(address indexed account, uint96 previousPoolId, uint96 indexed newPoolId);

    error AlreadyInSelectedPool();
    error IncompatibleBorrowedAssets();
    error LiquidityCheckFailed(uint256 errorCode, uint256 shortfall);
    error MarketAlreadyListed(uint96 poolId, address vToken);
    error MarketNotListedInCorePool();
    error PoolMarketNotFound(uint96 poolId, address vToken);

    /// @notice Moves the caller to a pool that lends all he owes, and whose terms cover it.
    function enterPool(uint96 poolId) external {
        _requirePool(poolId);
        require(poolId != userPoolId[msg.sender], AlreadyInSelectedPool());
        require(poolId == corePoolId || pools[poolId].isActive, InactivePool(poolId));
        require(hasValidPoolBorrows(msg.sender, poolId), IncompatibleBorrowedAssets());

        emit PoolSelected(msg.sender, userPoolId[msg.sender], poolId);
        userPoolId[msg.sender] = poolId;
        (uint256 code, uint256 shortfallUsd) = _freshShortfall(msg.sender, address(0), 0, 0);
        require(code == Code.NO_ERROR && shortfallUsd == 0, LiquidityCheckFailed(code, shortfallUsd));
    }

    /// @notice Makes an active pool with no markets and no fallback. Guarded.
    function createPool(string calldata label) external returns (uint96 poolId) {
        _requireAllowed("createPool(string)");
        require(bytes(label).length != 0, EmptyPoolLabel());
        poolId = ++lastPoolId;
        pools[poolId].label = label;
        pools[poolId].isActive = true;
        emit PoolCreated(poolId, label);
    }

    /// @notice Adds each market to the pool beside it. Guarded.
    function addPoolMarkets(uint96[] calldata poolIds, address[] calldata vTokens) external {
        _requireAllowed("addPoolMarkets(uint96[],address[])");
        require(poolIds.length != 0 && poolIds.length == vTokens.length, ArrayLengthMismatch());
        for (uint256 i = 0; i < poolIds.length; ++i) _addPoolMarket(poolIds[i], vTokens[i]);
    }

    /// @notice Takes a market out of a pool, and wipes its terms there. Guarded.
    function removePoolMarket(uint96 poolId, address vToken) external {
        _requireAllowed("removePoolMarket(uint96,address)");
        require(poolId != corePoolId, InvalidOperationForCorePool());
        require(_terms[poolId][vToken].isListed, PoolMarketNotFound(poolId, vToken));
        _swapOut(pools[poolId].vTokens, vToken);
        delete _terms[poolId][vToken];
        emit PoolMarketRemoved(poolId, vToken);
    }

    /// @notice The markets of an E-mode pool.
    function getPoolVTokens(uint96 poolId) external view returns (address[] memory) {
        _requirePool(poolId);
        require(poolId != corePoolId, InvalidOperationForCorePool());
        return pools[poolId].vTokens;
    }

    /// @notice The collateral factor or the liquidation threshold that holds for an account.
    function getEffectiveLtvFactor(address account, address vToken, WeightFunction weightingStrategy) external view returns (uint256) {
        MarketTerms storage terms = _effectiveTerms(account, vToken);
        return weightingStrategy == WeightFunction.USE_COLLATERAL_FACTOR ? terms.collateralFactorMantissa : terms.liquidationThresholdMantissa;
    }

    /// @notice The liquidation incentive that holds for an account's collateral.
    function getEffectiveLiquidationIncentive(address account, address vToken) external view returns (uint256) {
        return _effectiveTerms(account, vToken).liquidationIncentiveMantissa;
    }

    /// @notice A market's terms in a pool.
    function poolMarkets(uint96 poolId, address vToken)
        public
        view
        returns (
            bool isListed,
            uint256 collateralFactorMantissa,
            bool isVenus,
            uint256 liquidationThresholdMantissa,
            uint256 liquidationIncentiveMantissa,
            uint96 marketPoolId,
            bool isBorrowAllowed
        )
    {
        _requirePool(poolId);
        MarketTerms storage terms = _terms[poolId][vToken];
        (isListed, collateralFactorMantissa, isVenus) = (terms.isListed, terms.collateralFactorMantissa, terms.isVenus);
        (liquidationThresholdMantissa, liquidationIncentiveMantissa) = (terms.liquidationThresholdMantissa, terms.liquidationIncentiveMantissa);
        (marketPoolId, isBorrowAllowed) = (terms.poolId, terms.isBorrowAllowed);
    }

    /// @notice Whether a pool lends everything that an account owes. Only the core lends VAI.
    function hasValidPoolBorrows(address account, uint96 targetPoolId) public view returns (bool) {
        if (targetPoolId != corePoolId && mintedVAIs[account] != 0) return false;
        address[] storage entered = accountAssets[account];
        for (uint256 i = 0; i < entered.length; ++i) {
            if (!_terms[targetPoolId][entered[i]].isBorrowAllowed && VToken(entered[i]).borrowBalanceStored(account) != 0) return false;
        }
        return true;
    }

    /// The last entry fills the gap.
    function _swapOut(address[] storage list, address entry) internal {
        uint256 gap = 0;
        while (list[gap] != entry) ++gap;
        list[gap] = list[list.length - 1];
        list.pop();
    }

    function _addPoolMarket(uint96 poolId, address vToken) private {
        require(poolId != corePoolId, InvalidOperationForCorePool());
        _requirePool(poolId);
        require(pools[poolId].isActive, InactivePool(poolId));
        require(_isListed(vToken), MarketNotListedInCorePool());
        MarketTerms storage terms = _terms[poolId][vToken];
        require(!terms.isListed, MarketAlreadyListed(poolId, vToken));

        (terms.isListed, terms.poolId) = (true, poolId);
        pools[poolId].vTokens.push(vToken);
        emit PoolMarketInitialized(poolId, vToken);
    }

    /// A market outside the pool has all-zero terms there, which hold unless the pool falls back on the core.
    function _effectiveTerms(address account, address vToken) private view returns (MarketTerms storage) {
        uint96 poolId = userPoolId[account];
        Pool storage pool = pools[poolId];
        bool usesCore = !pool.isActive || (pool.allowCorePoolFallback && !_terms[poolId][vToken].isListed);
        return _terms[usesCore ? corePoolId : poolId][vToken];
    }
}
