// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Unitroller as CompoundUnitroller} from "../../../compound/comptroller/Unitroller.sol";

/// @title The Comptroller's proxy
/// @notice Compound's, unchanged. It holds the state, and passes calls to the Diamond.
contract Unitroller is CompoundUnitroller {} // solhint-disable-line no-empty-blocks
