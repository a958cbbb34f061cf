// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IRiskSteward, RiskParameterUpdate, UnsupportedUpdateType} from "./IRiskSteward.sol";
import {RiskOracle} from "./RiskOracle.sol";

/// @title Takes the risk oracle's updates to their stewards
/// @notice Anyone may ask it to. It refuses those that are stale, repeated or too frequent.
contract RiskStewardReceiver is AccessControlled, TextPausable {
    struct RiskParamConfig {
        bool active;
        uint256 debounce;
        IRiskSteward riskSteward;
    }

    /// @notice The seconds for which an update holds.
    uint256 public constant UPDATE_EXPIRATION_TIME = 1 days;

    /// @notice Where the updates come from.
    RiskOracle public immutable RISK_ORACLE;

    /// @notice How each type of update is handled.
    mapping(string updateType => RiskParamConfig) public riskParameterConfigs;
    /// @notice When an update was last applied, by the market and the type packed together.
    mapping(bytes key => uint256) public lastProcessedTime;
    /// @notice Whether an update has been applied.
    mapping(uint256 updateId => bool) public processedUpdates;

    /// @notice A type's steward and debounce were set.
    event RiskParameterConfigSet(
        string updateType, address indexed previousRiskSteward, address indexed riskSteward, uint256 previousDebounce, uint256 debounce, bool previousActive, bool active
    );
    /// @notice A type was switched on or off.
    event ToggleConfigActive(string updateType, bool active);
    /// @notice An update was applied.
    event RiskParameterUpdated(uint256 indexed updateId);

    error InvalidDebounce();
    error ConfigNotActive();
    error UpdateIsExpired();
    error ConfigAlreadyProcessed();
    error UpdateTooFrequent();

    /// @notice Binds the code to an oracle.
    constructor(address riskOracle) {
        RISK_ORACLE = RiskOracle(Checks.nonzero(riskOracle));
    }

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Stops updates. Guarded.
    function pause() external {
        _checkAllowed("pause()");
        _pause();
    }

    /// @notice Ends the pause. Guarded.
    function unpause() external {
        _checkAllowed("unpause()");
        _unpause();
    }

    /// @notice Sets a type's steward and the seconds between its updates, and switches it on. Guarded.
    function setRiskParameterConfig(string memory updateType, address riskSteward, uint256 debounce) external {
        _checkAllowed("setRiskParameterConfig(string,address,uint256)");
        require(bytes(updateType).length != 0, UnsupportedUpdateType());
        require(debounce != 0, InvalidDebounce());
        RiskParamConfig memory old = riskParameterConfigs[updateType];
        riskParameterConfigs[updateType] = RiskParamConfig(true, debounce, IRiskSteward(Checks.nonzero(riskSteward)));
        emit RiskParameterConfigSet(updateType, address(old.riskSteward), riskSteward, old.debounce, debounce, old.active, true);
    }

    /// @notice Switches a type on or off. Guarded.
    function toggleConfigActive(string calldata updateType) external {
        _checkAllowed("toggleConfigActive(string)");
        RiskParamConfig storage config = riskParameterConfigs[updateType];
        require(address(config.riskSteward) != address(0), UnsupportedUpdateType());
        config.active = !config.active;
        emit ToggleConfigActive(updateType, config.active);
    }

    /// @notice Applies an update.
    function processUpdateById(uint256 updateId) external whenNotPaused {
        RiskParameterUpdate memory update = RISK_ORACLE.getUpdateById(updateId);
        _process(update, RISK_ORACLE.getLatestUpdateByParameterAndMarket(update.updateType, update.market).updateId == updateId);
    }

    /// @notice Applies the latest update of one type for one market.
    function processUpdateByParameterAndMarket(string calldata updateType, address market) external whenNotPaused {
        _process(RISK_ORACLE.getLatestUpdateByParameterAndMarket(updateType, market), true);
    }

    function _process(RiskParameterUpdate memory update, bool isLatest) private {
        RiskParamConfig memory config = riskParameterConfigs[update.updateType];
        bytes memory key = abi.encodePacked(update.market, update.updateType);
        require(config.active, ConfigNotActive());
        require(isLatest && block.timestamp <= update.timestamp + UPDATE_EXPIRATION_TIME, UpdateIsExpired());
        require(!processedUpdates[update.updateId], ConfigAlreadyProcessed());
        require(block.timestamp - lastProcessedTime[key] >= config.debounce, UpdateTooFrequent());

        lastProcessedTime[key] = block.timestamp;
        processedUpdates[update.updateId] = true;
        config.riskSteward.processUpdate(update);
        emit RiskParameterUpdated(update.updateId);
    }
}
