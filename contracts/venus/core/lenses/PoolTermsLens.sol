// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../../common/proxy/Forwarding.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {MarketTerms} from "../comptroller/ComptrollerTypes.sol";

/// @title Reads pools and their markets' terms
/// @notice A part of VenusLens.
abstract contract PoolTermsLens {
    struct MarketData {
        uint96 poolId;
        string poolLabel;
        address vToken;
        bool isListed;
        uint256 collateralFactor;
        bool isVenus;
        uint256 liquidationThreshold;
        uint256 liquidationIncentive;
        bool isBorrowAllowed;
    }

    struct PoolWithMarkets {
        uint96 poolId;
        string label;
        bool isActive;
        bool allowCorePoolFallback;
        MarketData[] markets;
    }

    error InvalidOperationForCorePool();
    error PoolDoesNotExist(uint96 poolId);

    /// @notice Every pool, the core first.
    function getAllPoolsData(Comptroller comptroller) external view returns (PoolWithMarkets[] memory poolsData) {
        poolsData = new PoolWithMarkets[](comptroller.lastPoolId() + 1);
        poolsData[0] = PoolWithMarkets(0, "Core Pool", true, true, getCorePoolMarketsData(comptroller));
        for (uint96 id = 1; id < poolsData.length; ++id) {
            (string memory label, bool isActive, bool fallsBack) = comptroller.pools(id);
            poolsData[id] = PoolWithMarkets(id, label, isActive, fallsBack, getMarketsDataByPool(id, comptroller));
        }
    }

    /// @notice The core pool's terms for every market.
    function getCorePoolMarketsData(Comptroller comptroller) public view returns (MarketData[] memory result) {
        return _describePool(comptroller, 0, "Core", comptroller.getAllMarkets());
    }

    /// @notice An E-mode pool's terms for its markets.
    function getMarketsDataByPool(uint96 poolId, Comptroller comptroller) public view returns (MarketData[] memory result) {
        require(poolId <= comptroller.lastPoolId(), PoolDoesNotExist(poolId));
        require(poolId != 0, InvalidOperationForCorePool());
        (string memory label, , ) = comptroller.pools(poolId);
        return _describePool(comptroller, poolId, label, comptroller.getPoolVTokens(poolId));
    }

    function _termsOf(Comptroller comptroller, uint96 poolId, address vToken) internal view returns (MarketTerms memory terms) {
        // Seven results and their targets would not fit the stack; they are encoded as the struct is.
        (bool success, bytes memory answer) = address(comptroller).staticcall(abi.encodeCall(comptroller.poolMarkets, (poolId, vToken)));
        return abi.decode(Forwarding.unwrap(success, answer), (MarketTerms));
    }

    function _describePool(Comptroller comptroller, uint96 poolId, string memory label, address[] memory vTokens) private view returns (MarketData[] memory all) {
        all = new MarketData[](vTokens.length);
        for (uint256 i = 0; i < all.length; ++i) {
            (MarketData memory data, MarketTerms memory terms) = (all[i], _termsOf(comptroller, poolId, vTokens[i]));
            (data.poolId, data.poolLabel, data.vToken) = (poolId, label, vTokens[i]);
            (data.isListed, data.isVenus, data.isBorrowAllowed) = (terms.isListed, terms.isVenus, terms.isBorrowAllowed);
            (data.collateralFactor, data.liquidationThreshold) = (terms.collateralFactorMantissa, terms.liquidationThresholdMantissa);
            data.liquidationIncentive = terms.liquidationIncentiveMantissa;
        }
    }
}
