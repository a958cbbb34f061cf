// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {InitOracle} from "../oracle/InitOracle.sol";
import {PosManager} from "../positions/PosManager.sol";
import {Config} from "../risk/Config.sol";
import {LiqIncentiveCalculator} from "../risk/LiqIncentiveCalculator.sol";
import {RiskManager} from "../risk/RiskManager.sol";

/// @title The contracts that the core works with
/// @notice All but the position manager can be replaced.
abstract contract CoreModules is UnderAccessControl {
    /// @notice Where positions are kept.
    PosManager public immutable POS_MANAGER;

    /// @notice The settings of pools and modes.
    Config public config;

    /// @notice Where prices come from.
    InitOracle public oracle;

    /// @notice What sets a liquidator's reward.
    LiqIncentiveCalculator public liqIncentiveCalculator;

    /// @notice The debt ceilings.
    RiskManager public riskManager;

    /// @notice The settings' contract was replaced.
    event SetConfig(address indexed newConfig);

    /// @notice The oracle was replaced.
    event SetOracle(address indexed newOracle);

    /// @notice The reward's calculator was replaced.
    event SetIncentiveCalculator(address indexed newIncentiveCalculator);

    /// @notice The risk manager was replaced.
    event SetRiskManager(address indexed newRiskManager);

    constructor(PosManager posManager) {
        POS_MANAGER = posManager;
    }

    /// @notice Names the modules.
    function initialize(Config config_, InitOracle oracle_, LiqIncentiveCalculator calculator, RiskManager riskManager_) external initializer {
        (config, oracle, liqIncentiveCalculator, riskManager) = (config_, oracle_, calculator, riskManager_);
    }

    /// @notice Replaces the settings' contract. Governor only.
    function setConfig(address _config) external onlyGovernor {
        config = Config(_config);
        emit SetConfig(_config);
    }

    /// @notice Replaces the oracle. Governor only.
    function setOracle(address _oracle) external onlyGovernor {
        oracle = InitOracle(_oracle);
        emit SetOracle(_oracle);
    }

    /// @notice Replaces the reward's calculator. Guardian only.
    function setLiqIncentiveCalculator(address _liqIncentiveCalculator) external onlyGuardian {
        liqIncentiveCalculator = LiqIncentiveCalculator(_liqIncentiveCalculator);
        emit SetIncentiveCalculator(_liqIncentiveCalculator);
    }

    /// @notice Replaces the risk manager. Guardian only.
    function setRiskManager(address _riskManager) external onlyGuardian {
        riskManager = RiskManager(_riskManager);
        emit SetRiskManager(_riskManager);
    }
}
