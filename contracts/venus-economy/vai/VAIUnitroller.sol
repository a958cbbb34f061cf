// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepProxy} from "../../common/proxy/TwoStepProxy.sol";
import {VAIControllerSlots} from "./VAIControllerSlots.sol";

/// @title The VAI controller's proxy
/// @notice The deployer is its admin.
contract VAIUnitroller is VAIControllerSlots, TwoStepProxy {
    function _numberOf(Step step) internal pure override returns (uint256) {
        return [3, 4, 0, 1][uint256(step)];
    }
}
