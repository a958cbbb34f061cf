// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Diamond} from "./Diamond.sol";
import {FlashLoanFacet} from "./FlashLoanFacet.sol";
import {MarketFacet} from "./MarketFacet.sol";
import {PolicyFacet} from "./PolicyFacet.sol";
import {RewardFacet} from "./RewardFacet.sol";
import {SetterFacet} from "./SetterFacet.sol";

/// @title All that answers at the Unitroller's address
/// @notice The joint ABI of the Diamond and its facets. It is never deployed.
abstract contract Comptroller is Diamond, MarketFacet, PolicyFacet, SetterFacet, RewardFacet, FlashLoanFacet {} // solhint-disable-line no-empty-blocks
