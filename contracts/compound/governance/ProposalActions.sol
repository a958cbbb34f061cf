// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// The calls of a proposal, as four lists of one length.
struct ProposalActions {
    address[] targets;
    uint256[] values;
    string[] signatures;
    bytes[] calldatas;
}
