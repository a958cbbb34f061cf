// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AdminSlots} from "../../common/proxy/AdminSlots.sol";

/// @title What the Unitroller shares with its logic
/// @notice Both must name this as their first base.
abstract contract UnitrollerSlots is AdminSlots {
    /// @notice The logic in use.
    address public comptrollerImplementation;

    /// @notice The logic that may take over.
    address public pendingComptrollerImplementation;

    /// @notice A call was refused. Its transaction still succeeds.
    /// @param errorCode The code that the call returned.
    /// @param info The check that failed.
    /// @param detail The code of an inner refusal, or 0.
    event Failure(uint256 errorCode, uint256 info, uint256 detail);

    function _fail(uint256 code, uint256 check) internal returns (uint256) {
        emit Failure(code, check, 0);
        return code;
    }
}
