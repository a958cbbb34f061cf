// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

/// @title Calls that pass a revert on unchanged
/// @notice An empty revert stays empty, where OpenZeppelin's Address would put an error of its own.
library Forwarding {
    function delegate(address code, bytes memory data) internal returns (bytes memory) {
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = code.delegatecall(data);
        return unwrap(success, answer);
    }

    function unwrap(bool success, bytes memory answer) internal pure returns (bytes memory) {
        if (!success) LowLevelCall.bubbleRevert(answer);
        return answer;
    }
}
