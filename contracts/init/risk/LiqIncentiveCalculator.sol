// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";

/// @title A liquidator's reward, which grows as health falls
/// @notice Everything is scaled by 1e18, and every setter is the governor's.
contract LiqIncentiveCalculator is UnderAccessControl {
    /// @notice The highest multiplier, unless a mode's minimum is higher.
    uint256 public maxLiqIncentiveMultiplier_e18;

    /// @notice A mode's lowest multiplier.
    mapping(uint16 mode => uint256 multiplier) public minLiqIncentiveMultiplier_e18;

    /// @notice How steeply the reward grows in a mode.
    mapping(uint16 mode => uint256 weight) public modeLiqIncentiveMultiplier_e18;

    /// @notice How steeply it grows for a token. The steeper of a liquidation's two counts.
    mapping(address token => uint256 weight) public tokenLiqIncentiveMultiplier_e18;

    /// @notice Creates the code for the proxy.
    constructor(AccessControlManager acm) UnderAccessControl(acm) {}

    /// @notice Sets the highest multiplier.
    function setMaxLiqIncentiveMultiplier_e18(uint256 multiplier) external onlyGovernor {
        maxLiqIncentiveMultiplier_e18 = multiplier;
    }

    /// @notice Sets modes' lowest multipliers.
    function setMinLiqIncentiveMultiplier_e18(uint16[] calldata modes, uint256[] calldata multipliers) external {
        _assign(minLiqIncentiveMultiplier_e18, modes, multipliers);
    }

    /// @notice Sets modes' weights.
    function setModeLiqIncentiveMultiplier_e18(uint16[] calldata modes, uint256[] calldata weights) external {
        _assign(modeLiqIncentiveMultiplier_e18, modes, weights);
    }

    /// @notice Sets tokens' weights.
    function setTokenLiqIncentiveMultiplier_e18(address[] calldata tokens, uint256[] calldata weights) external onlyGovernor {
        require(tokens.length == weights.length, Errors.LENGTHS_DIFFER);
        for (uint256 i = 0; i < tokens.length; ++i) tokenLiqIncentiveMultiplier_e18[tokens[i]] = weights[i];
    }

    /// @notice Gives the collateral's value for each unit of value repaid. At no health at all it is 0.
    function getLiqIncentiveMultiplier_e18(uint16 mode, uint256 health, address repayToken, address collToken) external view returns (uint256) {
        if (health >= WAD) return WAD;
        if (health == 0) return 0;
        uint256 tokenWeight = Math.max(tokenLiqIncentiveMultiplier_e18[repayToken], tokenLiqIncentiveMultiplier_e18[collToken]);
        uint256 bonus = (((WAD * WAD) / health - WAD) * (modeLiqIncentiveMultiplier_e18[mode] * tokenWeight)) / (WAD * WAD);
        return Math.max(Math.min(WAD + bonus, maxLiqIncentiveMultiplier_e18), minLiqIncentiveMultiplier_e18[mode]);
    }

    function _assign(mapping(uint16 => uint256) storage slots, uint16[] calldata modes, uint256[] calldata values) private onlyGovernor {
        require(modes.length == values.length, Errors.LENGTHS_DIFFER);
        for (uint256 i = 0; i < modes.length; ++i) slots[modes[i]] = values[i];
    }
}
