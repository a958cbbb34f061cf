// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IResilientOracle} from "../../oracles/IResilientOracle.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {IBoundedOracle} from "../comptroller/Peers.sol";

/// @title Bounds that are the spot price
/// @notice What mainnet's DeviationBoundedOracle answers for an asset without bounded pricing.
contract SpotBoundedOracle is IBoundedOracle {
    Comptroller private immutable _comptroller;

    /// @notice Follows whichever oracle this Comptroller has.
    constructor(Comptroller comptroller) {
        _comptroller = comptroller;
    }

    /// @inheritdoc IBoundedOracle
    function updateProtectionState(address) external {} // solhint-disable-line no-empty-blocks

    /// @inheritdoc IBoundedOracle
    function getBoundedPricesView(address vToken) external view returns (uint256 collateralPrice, uint256 debtPrice) {
        IResilientOracle oracle = _comptroller.oracle();
        collateralPrice = debtPrice = oracle.getUnderlyingPrice(vToken);
    }
}
