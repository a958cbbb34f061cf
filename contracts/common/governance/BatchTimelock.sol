// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockController} from "@openzeppelin/contracts/governance/TimelockController.sol";

/// @title A timelock that runs several calls as one
/// @notice Stands for the multisig or timelock that owns a protocol with no governor of its own.
contract BatchTimelock is TimelockController {
    /// @notice The account that was first allowed to schedule, cancel and execute.
    address public immutable proposer;

    /// @notice Creates the timelock, with a delay in seconds.
    constructor(uint256 delay, address proposer_) TimelockController(delay, _only(proposer_), _only(proposer_), address(0)) {
        proposer = proposer_;
    }

    function _only(address account) private pure returns (address[] memory accounts) {
        accounts = new address[](1);
        accounts[0] = account;
    }
}
