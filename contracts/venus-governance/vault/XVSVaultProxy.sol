// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TwoStepProxy} from "../../common/proxy/TwoStepProxy.sol";
import {XVSVaultSlots} from "./XVSVaultSlots.sol";

/// @title The vault's proxy
/// @notice The deployer is its admin.
contract XVSVaultProxy is XVSVaultSlots, TwoStepProxy {} // solhint-disable-line no-empty-blocks
