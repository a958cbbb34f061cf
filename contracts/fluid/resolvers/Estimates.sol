// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

/// @title Results that come as a revert
/// @notice Fluid's contracts give an estimate by doing the work and then undoing it.
library Estimates {
    /// The error's arguments; so many words of zeros if the call ends in any other way.
    function ask(address target, bytes memory call, bytes4 answer, uint256 words) internal returns (bytes memory) {
        bool success = LowLevelCall.callNoReturn(target, call);
        bytes memory reason = LowLevelCall.returnData();
        return !success && bytes4(reason) == answer ? Bytes.slice(reason, 4) : new bytes(32 * words);
    }
}
