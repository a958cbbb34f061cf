// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepProxy} from "../../common/proxy/TwoStepProxy.sol";
import {VAIVaultSlots} from "./VAIVaultSlots.sol";

/// @title The VAI vault's proxy
/// @notice The deployer is its admin.
contract VAIVaultProxy is VAIVaultSlots, TwoStepProxy {} // solhint-disable-line no-empty-blocks
