// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The governor that GovernorBravo takes over from
/// @notice GovernorBravo stays inactive unless its predecessor had a proposal, so a new deployment needs this.
contract GovernorPredecessor {
    /// @notice The proposals that came before; GovernorBravo's first is number 2.
    uint256 public constant proposalCount = 1;
}
