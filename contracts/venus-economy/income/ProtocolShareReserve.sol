// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IPool} from "../Peers.sol";
import {IIncomeDestination} from "./IIncomeDestination.sol";
import {IncomeShares} from "./IncomeShares.sol";
import {RegistryAware} from "./RegistryAware.sol";

/// @title Collects the income of all pools, and shares it out
/// @notice Anyone may report income and release it.
contract ProtocolShareReserve is IncomeShares, RegistryAware, TextGuard {
    using TokenMoves for address;

    // The pools report the four kinds of IProtocolShareReserve, and the original takes some more.
    uint8 private constant SPREAD = 0;
    uint8 private constant INCOME_TYPES = 6;

    /// @notice The one pool that is in no registry.
    address public immutable CORE_POOL_COMPTROLLER;
    /// @notice The token in which income in the chain's own coin arrives.
    address public immutable WBNB;
    /// @notice That coin's market.
    address public immutable vBNB;

    /// @notice The income that waits to be released.
    mapping(address comptroller => mapping(address asset => mapping(Schema => uint256))) public assetsReserves;
    /// @notice Its sum over the pools and schemas.
    mapping(address asset => uint256) public totalAssetReserve;

    /// @notice Income was booked.
    event AssetsReservesUpdated(address indexed comptroller, address indexed asset, uint256 amount, uint8 incomeType, Schema schema);
    /// @notice A destination got its share.
    event AssetReleased(address indexed destination, address indexed asset, Schema schema, uint256 percent, uint256 amount);
    /// @notice What a release left of a schema's income.
    event ReservesUpdated(address indexed comptroller, address indexed asset, Schema schema, uint256 oldBalance, uint256 newBalance);

    error InvalidAddress();

    /// @notice Creates the code for a proxy.
    constructor(address corePoolComptroller, address wbnb, address vbnb) {
        (CORE_POOL_COMPTROLLER, WBNB, vBNB) = (Checks.nonzero(corePoolComptroller), Checks.nonzero(wbnb), Checks.nonzero(vbnb));
    }

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, uint256 loopsLimit) external initializer(1) {
        _initializeAccess(accessControlManager_);
        _raiseLoopLimit(loopsLimit);
    }

    /// @notice Sets the list of isolated pools. Owner only.
    function setPoolRegistry(address poolRegistry_) external onlyOwner {
        _setPoolRegistry(poolRegistry_);
    }

    /// @notice Books to a pool all of an asset that is here and not booked yet.
    function updateAssetsState(address comptroller, address asset, uint8 incomeType) external nonReentrant {
        require(incomeType < INCOME_TYPES);
        require(IPool(comptroller).isComptroller(), InvalidAddress());
        Checks.nonzero(asset);
        require(comptroller == CORE_POOL_COMPTROLLER || poolRegistry.getVTokenForAsset(comptroller, asset) != address(0), InvalidAddress());
        (uint256 held, uint256 booked) = (asset.held(), totalAssetReserve[asset]);
        if (held <= booked) return;
        Schema schema = incomeType == SPREAD ? Schema.PROTOCOL_RESERVES : Schema.ADDITIONAL_REVENUE;
        assetsReserves[comptroller][asset][schema] += held - booked;
        totalAssetReserve[asset] = held;
        emit AssetsReservesUpdated(comptroller, asset, held - booked, incomeType, schema);
    }

    /// @notice Pays each destination its share of a pool's income, rounded down. The dust stays booked.
    function releaseFunds(address comptroller, address[] calldata assets) external nonReentrant {
        for (uint256 i = 0; i < assets.length; ++i) _release(comptroller, assets[i]);
    }

    /// @notice What a release would pay a destination.
    function getUnreleasedFunds(address comptroller, Schema schema, address destination, address asset) external view returns (uint256) {
        return (assetsReserves[comptroller][asset][schema] * getPercentageDistribution(destination, schema)) / MAX_PERCENT;
    }

    function _release(address comptroller, address asset) private {
        mapping(Schema => uint256) storage reserves = assetsReserves[comptroller][asset];
        uint256[2] memory income = [reserves[Schema.PROTOCOL_RESERVES], reserves[Schema.ADDITIONAL_REVENUE]];
        if (income[0] + income[1] == 0) return;
        for (uint256 i = 0; i < distributionTargets.length; ++i) {
            DistributionConfig memory row = distributionTargets[i];
            uint256 amount = (income[uint256(row.schema)] * row.percentage) / MAX_PERCENT;
            if (amount == 0) continue;
            reserves[row.schema] -= amount;
            totalAssetReserve[asset] -= amount;
            asset.push(row.destination, amount);
            IIncomeDestination(row.destination).updateAssetsState(comptroller, asset);
            emit AssetReleased(row.destination, asset, row.schema, row.percentage, amount);
        }
        for (uint256 i = 0; i < income.length; ++i) emit ReservesUpdated(comptroller, asset, Schema(i), income[i], reserves[Schema(i)]);
    }
}
