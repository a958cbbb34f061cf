// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {BeaconProxy} from "@openzeppelin/contracts/proxy/beacon/BeaconProxy.sol";
import {UpgradeableBeacon} from "@openzeppelin/contracts/proxy/beacon/UpgradeableBeacon.sol";
import {WAD} from "../common/math/WadMath.sol";
import {PoolSettings, PoolSetup} from "./pool/PoolSettings.sol";
import {IPoolRules, RiskParameters} from "./pool/RiskParameters.sol";

/// @title Makes pools, bounds their parameters, and names the code that they all run
/// @notice `upgradeTo` replaces PoolCore in every pool at once.
contract PoolFactory is IPoolRules, UpgradeableBeacon {
    /// @inheritdoc IPoolRules
    uint256 public immutable looseningDelay;

    /// @notice The highest parameters that a pool may be given.
    RiskParameters public bounds;

    address[] private _pools;

    /// @notice A pool was made.
    event PoolCreated(address indexed pool, address indexed loanAsset, address indexed collateralAsset, address operator);

    /// @notice The bounds changed. Pools keep the parameters that they have.
    event BoundsSet(uint256 maxCollateralFactor, uint256 maxLiquidationThreshold);

    /// @notice A parameter is over its bound, or the collateral factor is over the liquidation threshold.
    error OutOfBounds(uint256 collateralFactor, uint256 liquidationThreshold);

    /// @notice A pool needs two different tokens.
    error IdenticalAssets();

    /// @notice Creates the factory, owned by the caller.
    constructor(address poolCore, RiskParameters memory bounds_, uint256 looseningDelay_) UpgradeableBeacon(poolCore, msg.sender) {
        looseningDelay = looseningDelay_;
        setBounds(bounds_);
    }

    /// @notice Makes a pool. Owner only, since a pool's modules decide over its funds.
    function createPool(PoolSetup calldata setup) external onlyOwner returns (address pool) {
        require(address(setup.loanAsset) != address(setup.collateralAsset), IdenticalAssets());
        _requireWithin(setup.risk, bounds);
        pool = address(new BeaconProxy(address(this), abi.encodeCall(PoolSettings.initialize, (setup))));
        _pools.push(pool);
        emit PoolCreated(pool, address(setup.loanAsset), address(setup.collateralAsset), setup.operator);
    }

    /// @notice Reads all pools, oldest first.
    function getPools() external view returns (address[] memory) {
        return _pools;
    }

    /// @inheritdoc IPoolRules
    function checkBounds(RiskParameters calldata parameters) external view {
        _requireWithin(parameters, bounds);
    }

    /// @notice Sets the bounds, which are under 100%. Owner only.
    function setBounds(RiskParameters memory bounds_) public onlyOwner {
        _requireWithin(bounds_, RiskParameters(WAD - 1, WAD - 1));
        bounds = bounds_;
        emit BoundsSet(bounds_.collateralFactor, bounds_.liquidationThreshold);
    }

    /// @inheritdoc IPoolRules
    function owner() public view override(IPoolRules, Ownable) returns (address) {
        return super.owner();
    }

    function _requireWithin(RiskParameters memory given, RiskParameters memory most) private pure {
        require(
            given.collateralFactor <= most.collateralFactor
                && given.liquidationThreshold <= most.liquidationThreshold
                && given.collateralFactor <= given.liquidationThreshold,
            OutOfBounds(given.collateralFactor, given.liquidationThreshold)
        );
    }
}
