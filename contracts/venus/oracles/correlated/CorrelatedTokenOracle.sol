// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {IAccessControlManager} from "../../access/IAccessControlManager.sol";
import {IOracle} from "../IOracle.sol";
import {IResilientOracle} from "../IResilientOracle.sol";

// How fast an exchange rate may grow. With an interval of zero there is no cap.
struct GrowthCap {
    uint256 annualGrowthRate;
    uint256 snapshotInterval;
    uint256 initialSnapshotMaxExchangeRate;
    uint256 initialSnapshotTimestamp;
    address accessControlManager;
    uint256 snapshotGap;
}

/// @title The price of a token that is a claim on another
/// @notice The other token's price times an exchange rate, whose growth since a snapshot can be capped.
abstract contract CorrelatedTokenOracle is IOracle {
    /// @notice The token that is priced.
    address public immutable CORRELATED_TOKEN;
    /// @notice The token that it is a claim on.
    address public immutable UNDERLYING_TOKEN;
    /// @notice Prices the underlying token.
    IResilientOracle public immutable RESILIENT_ORACLE;
    /// @notice Guards the setters.
    IAccessControlManager public immutable ACCESS_CONTROL_MANAGER;

    /// @notice The growth that is allowed each second, scaled by 1e18.
    uint256 public growthRatePerSecond;
    /// @notice The seconds between snapshots.
    uint256 public snapshotInterval;
    /// @notice The cap at the last snapshot.
    uint256 public snapshotMaxExchangeRate;
    /// @notice The time of the last snapshot.
    uint256 public snapshotTimestamp;
    /// @notice What each snapshot adds to the rate.
    uint256 public snapshotGap;

    /// @notice A snapshot was taken or set.
    event SnapshotUpdated(uint256 indexed maxExchangeRate, uint256 indexed timestamp);
    /// @notice The allowed growth changed.
    event GrowthRateUpdated(
        uint256 indexed oldGrowthRatePerSecond,
        uint256 indexed newGrowthRatePerSecond,
        uint256 indexed oldSnapshotInterval,
        uint256 newSnapshotInterval
    );
    /// @notice The gap changed.
    event SnapshotGapUpdated(uint256 indexed oldSnapshotGap, uint256 indexed newSnapshotGap);

    error InvalidGrowthRate();
    error InvalidInitialSnapshot();
    error InvalidSnapshotMaxExchangeRate();
    error InvalidTokenAddress();

    constructor(address token, address underlying, address resilientOracle, GrowthCap memory cap) {
        _setGrowth(cap.annualGrowthRate, cap.snapshotInterval);
        bool hasSnapshot = cap.initialSnapshotMaxExchangeRate != 0 && cap.initialSnapshotTimestamp != 0;
        require(hasSnapshot || cap.snapshotInterval == 0, InvalidInitialSnapshot());
        CORRELATED_TOKEN = Checks.nonzero(token);
        UNDERLYING_TOKEN = Checks.nonzero(underlying);
        RESILIENT_ORACLE = IResilientOracle(Checks.nonzero(resilientOracle));
        ACCESS_CONTROL_MANAGER = IAccessControlManager(Checks.nonzero(cap.accessControlManager));
        snapshotMaxExchangeRate = cap.initialSnapshotMaxExchangeRate;
        snapshotTimestamp = cap.initialSnapshotTimestamp;
        snapshotGap = cap.snapshotGap;
    }

    /// @notice Replaces the snapshot. Guarded.
    function setSnapshot(uint256 maxExchangeRate, uint256 timestamp) external {
        Checks.allowed(ACCESS_CONTROL_MANAGER, "setSnapshot(uint256,uint256)");
        _setSnapshot(maxExchangeRate, timestamp);
    }

    /// @notice Changes the allowed growth. Both must be zero, or neither. Guarded.
    function setGrowthRate(uint256 annualGrowthRate, uint256 interval) external {
        Checks.allowed(ACCESS_CONTROL_MANAGER, "setGrowthRate(uint256,uint256)");
        (uint256 oldRate, uint256 oldInterval) = (growthRatePerSecond, snapshotInterval);
        _setGrowth(annualGrowthRate, interval);
        emit GrowthRateUpdated(oldRate, growthRatePerSecond, oldInterval, interval);
    }

    /// @notice Changes the gap. Guarded.
    function setSnapshotGap(uint256 gap) external {
        Checks.allowed(ACCESS_CONTROL_MANAGER, "setSnapshotGap(uint256)");
        emit SnapshotGapUpdated(snapshotGap, gap);
        snapshotGap = gap;
    }

    /// @notice Takes a snapshot, if the interval has passed.
    function updateSnapshot() external {
        if (block.timestamp - snapshotTimestamp < snapshotInterval || snapshotInterval == 0) return;
        uint256 maxRate = Math.min(getUnderlyingAmount(), getMaxAllowedExchangeRate()) + snapshotGap;
        require(maxRate != 0, InvalidSnapshotMaxExchangeRate());
        RESILIENT_ORACLE.updateAssetPrice(UNDERLYING_TOKEN);
        _setSnapshot(maxRate, block.timestamp);
    }

    /// @notice Whether the cap holds the price down.
    function isCapped() external view returns (bool) {
        uint256 cap = _cap();
        return cap != 0 && getUnderlyingAmount() > cap;
    }

    /// @inheritdoc IOracle
    function getPrice(address asset) external view returns (uint256) {
        require(asset == CORRELATED_TOKEN, InvalidTokenAddress());
        (uint256 rate, uint256 cap) = (getUnderlyingAmount(), _cap());
        if (cap != 0 && rate > cap) rate = cap;
        return (rate * RESILIENT_ORACLE.getPrice(UNDERLYING_TOKEN)) / 10 ** IERC20Metadata(asset).decimals();
    }

    /// @notice The cap as of now.
    function getMaxAllowedExchangeRate() public view returns (uint256) {
        uint256 elapsed = block.timestamp - snapshotTimestamp;
        return snapshotMaxExchangeRate + (snapshotMaxExchangeRate * growthRatePerSecond * elapsed) / WAD;
    }

    /// @notice The underlying units that one whole token is worth, without the cap.
    function getUnderlyingAmount() public view virtual returns (uint256);

    function _setGrowth(uint256 annualRateWad, uint256 interval) private {
        growthRatePerSecond = annualRateWad / 365 days;
        require((growthRatePerSecond == 0) == (interval == 0), InvalidGrowthRate());
        snapshotInterval = interval;
    }

    function _setSnapshot(uint256 maxRate, uint256 timestamp) private {
        (snapshotMaxExchangeRate, snapshotTimestamp) = (maxRate, timestamp);
        emit SnapshotUpdated(maxRate, timestamp);
    }

    /// Zero if there is none.
    function _cap() private view returns (uint256) {
        return snapshotInterval == 0 ? 0 : getMaxAllowedExchangeRate();
    }
}
