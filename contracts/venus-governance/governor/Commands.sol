// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockCore} from "../../common/governance/TimelockCore.sol";

// The calls of a proposal, as four lists of one length.
struct Commands {
    address[] targets;
    uint256[] values;
    string[] signatures;
    bytes[] calldatas;
}

// Normal, fast track and critical.
uint256 constant ROUTE_COUNT = 3;

using CommandLists for Commands global;

/// @title Takes a proposal's calls through a timelock
/// @notice The governor and the remote executor do this alike.
library CommandLists {
    function queue(Commands memory list, TimelockCore timelock, uint256 eta, string memory whenRepeated) internal {
        for (uint256 i = 0; i < list.targets.length; ++i) {
            require(!timelock.queuedTransactions(keccak256(_arguments(list, i, eta))), whenRepeated);
            timelock.queueTransaction(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], eta);
        }
    }

    function execute(Commands memory list, TimelockCore timelock, uint256 eta) internal {
        for (uint256 i = 0; i < list.targets.length; ++i) {
            timelock.executeTransaction(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], eta);
        }
    }

    function cancel(Commands memory list, TimelockCore timelock, uint256 eta) internal {
        for (uint256 i = 0; i < list.targets.length; ++i) {
            timelock.cancelTransaction(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], eta);
        }
    }

    /// Reads what travels between chains: the four lists and the route.
    function decode(bytes memory payload) internal pure returns (Commands memory list, uint8 route) {
        (list.targets, list.values, list.signatures, list.calldatas, route) = abi.decode(payload, (address[], uint256[], string[], bytes[], uint8));
    }

    function isEven(Commands memory list) internal pure returns (bool) {
        uint256 count = list.targets.length;
        return list.values.length == count && list.signatures.length == count && list.calldatas.length == count;
    }

    function _arguments(Commands memory list, uint256 i, uint256 eta) private pure returns (bytes memory) {
        return abi.encode(list.targets[i], list.values[i], list.signatures[i], list.calldatas[i], eta);
    }
}
