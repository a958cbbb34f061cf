// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Comptroller} from "./Comptroller.sol";

/// @title A Comptroller that pays COMP without being asked
/// @notice As in 2020, any action that settles an account also pays it, once its booked COMP reaches the threshold.
contract AutoPayoutComptroller is Comptroller {
    /// @notice The booked COMP from which an action pays out.
    uint256 public constant compClaimThreshold = 0.001e18;

    /// @notice Creates the logic.
    /// @param comp The token in which rewards are paid.
    constructor(address comp) Comptroller(comp) {}

    function _afterRewarding(address account) internal override {
        if (compAccrued[account] >= compClaimThreshold) _payAccrued(account);
    }
}
