// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LoopLimited} from "../../venus/access/LoopLimited.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";
import {IPool, IPoolRegistry, IStakingVault} from "../Peers.sol";
import {PrimeLiquidityProvider} from "./PrimeLiquidityProvider.sol";
import {PrimeScoring} from "./PrimeScoring.sol";
import {PrimeTokens} from "./PrimeTokens.sol";

/// @title Venus Prime
/// @notice Those who stake XVS for long enough get a share of the protocol's income in the markets that they use. It starts paused, with both limits at 0.
contract Prime is PrimeTokens, LoopLimited {
    /// @notice The core pool, or zero.
    address public comptroller;
    /// @notice The list of the other pools, or zero.
    IPoolRegistry public poolRegistry;
    /// @notice The one boosted market of an asset.
    mapping(address asset => address) public vTokenForAsset;

    /// @notice A market got boosted yield.
    event MarketAdded(address indexed comptroller, address indexed market, uint256 supplyMultiplier, uint256 borrowMultiplier);
    /// @notice The stake's exponent changed.
    event AlphaUpdated(uint128 indexed oldNumerator, uint128 indexed oldDenominator, uint128 indexed newNumerator, uint128 newDenominator);
    /// @notice A market's multipliers changed.
    event MultiplierUpdated(address indexed market, uint256 indexed oldSupplyMultiplier, uint256 indexed oldBorrowMultiplier, uint256 newSupplyMultiplier, uint256 newBorrowMultiplier);
    /// @notice The limits on tokens changed.
    event MintLimitsUpdated(uint256 indexed oldIrrevocableLimit, uint256 indexed oldRevocableLimit, uint256 indexed newIrrevocableLimit, uint256 newRevocableLimit);

    error AssetAlreadyExists();
    error InvalidAddress();
    error InvalidAlphaArguments();
    error InvalidComptroller();
    error InvalidLength();
    error InvalidTimestamp();
    error InvalidVToken();
    error MarketAlreadyExists();

    /// @notice Creates the code for a proxy.
    constructor(address wrappedNativeToken, address nativeMarket, uint256 blocksPerYear, uint256 stakingPeriod, uint256 minimumStakedXVS, uint256 maximumXVSCap, bool timeBased)
        PrimeScoring(wrappedNativeToken, nativeMarket, maximumXVSCap)
        PeriodClock(timeBased, blocksPerYear)
        PrimeTokens(stakingPeriod, minimumStakedXVS)
    {}

    /// @notice Makes the caller the owner.
    function initialize(
        address xvsVault_,
        address xvsVaultRewardToken_,
        uint256 xvsVaultPoolId_,
        uint128 alphaNumerator_,
        uint128 alphaDenominator_,
        address accessControlManager_,
        address primeLiquidityProvider_,
        address comptroller_,
        address oracle_,
        uint256 loopsLimit_
    ) external initializer(1) {
        xvsVault = IStakingVault(_nonzero(xvsVault_));
        xvsVaultRewardToken = _nonzero(xvsVaultRewardToken_);
        xvsVaultPoolId = xvsVaultPoolId_;
        oracle = IResilientOracle(_nonzero(oracle_));
        primeLiquidityProvider = PrimeLiquidityProvider(_nonzero(primeLiquidityProvider_));
        comptroller = comptroller_;
        _setAlpha(alphaNumerator_, alphaDenominator_);
        _initializeAccess(accessControlManager_);
        _raiseLoopLimit(loopsLimit_);
        _pause();
    }

    /// @notice Names the registry. The first caller does, so a deployment must.
    function initializeV2(address poolRegistry_) external initializer(2) {
        poolRegistry = IPoolRegistry(poolRegistry_);
    }

    /// @notice Boosts a market of the core pool. Guarded, as the longer form.
    function addMarket(address market, uint256 supplyMultiplier, uint256 borrowMultiplier) external {
        addMarket(comptroller, market, supplyMultiplier, borrowMultiplier);
    }

    /// @notice Sets the stake's exponent, between 0 and 1, and opens a round. Guarded.
    function updateAlpha(uint128 numerator, uint128 denominator) external {
        _checkAllowed("updateAlpha(uint128,uint128)");
        emit AlphaUpdated(alphaNumerator, alphaDenominator, numerator, denominator);
        _setAlpha(numerator, denominator);
        for (uint256 i = 0; i < _allMarkets.length; ++i) accrueInterest(_allMarkets[i]);
        _openRound();
    }

    /// @notice Sets the dollars of supply and of debt that count for each dollar staked, and opens a round. Guarded.
    function updateMultipliers(address market, uint256 supplyMultiplier, uint256 borrowMultiplier) external {
        _checkAllowed("updateMultipliers(address,uint256,uint256)");
        accrueInterest(market);
        Market storage terms = markets[market];
        emit MultiplierUpdated(market, terms.supplyMultiplier, terms.borrowMultiplier, supplyMultiplier, borrowMultiplier);
        (terms.supplyMultiplier, terms.borrowMultiplier) = (supplyMultiplier, borrowMultiplier);
        _openRound();
    }

    /// @notice Sets accounts' clocks. Guarded.
    function setStakedAt(address[] calldata users, uint256[] calldata timestamps) external {
        _checkAllowed("setStakedAt(address[],uint256[])");
        require(users.length == timestamps.length, InvalidLength());
        for (uint256 i = 0; i < users.length; ++i) {
            require(timestamps[i] <= block.timestamp, InvalidTimestamp());
            _setStakedAt(users[i], timestamps[i]);
        }
    }

    /// @notice Sets the most tokens of each kind, not below what there are. Guarded.
    function setLimit(uint256 irrevocableLimit_, uint256 revocableLimit_) external {
        _checkAllowed("setLimit(uint256,uint256)");
        require(irrevocableLimit_ >= totalIrrevocable && revocableLimit_ >= totalRevocable, InvalidLimit());
        emit MintLimitsUpdated(irrevocableLimit, revocableLimit, irrevocableLimit_, revocableLimit_);
        (irrevocableLimit, revocableLimit) = (irrevocableLimit_, revocableLimit_);
    }

    /// @notice Raises the limit on markets. Guarded.
    function setMaxLoopsLimit(uint256 loopsLimit) external {
        _checkAllowed("setMaxLoopsLimit(uint256)");
        _raiseLoopLimit(loopsLimit);
    }

    /// @notice Stops claims of yield, or lets them go on. Guarded.
    function togglePause() external {
        _checkAllowed("togglePause()");
        if (paused) _unpause();
        else _pause();
    }

    /// @notice Boosts a market of any pool, and opens a round. Guarded.
    function addMarket(address pool, address market, uint256 supplyMultiplier, uint256 borrowMultiplier) public {
        _checkAllowed("addMarket(address,address,uint256,uint256)");
        require(pool != address(0) && (pool == comptroller || poolRegistry.getPoolByComptroller(pool).comptroller == pool), InvalidComptroller());
        require(!markets[market].exists, MarketAlreadyExists());
        require(IPool(pool).markets(market), InvalidVToken());
        markets[market] = Market(supplyMultiplier, borrowMultiplier, 0, 0, true);
        address asset = _assetOf(market);
        require(vTokenForAsset[asset] == address(0), AssetAlreadyExists());
        vTokenForAsset[asset] = market;
        _allMarkets.push(market);
        _checkLoops(_allMarkets.length);
        _openRound();
        emit MarketAdded(pool, market, supplyMultiplier, borrowMultiplier);
    }

    function _setAlpha(uint128 numerator, uint128 denominator) private {
        require(numerator != 0 && numerator < denominator, InvalidAlphaArguments());
        (alphaNumerator, alphaDenominator) = (numerator, denominator);
    }

    function _nonzero(address account) private pure returns (address) {
        require(account != address(0), InvalidAddress());
        return account;
    }
}
