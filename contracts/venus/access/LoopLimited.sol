// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A limit on the length of loops
/// @notice It can only be raised.
abstract contract LoopLimited {
    /// @notice The most items that one call may go through.
    uint256 public maxLoopsLimit;

    /// @notice The limit was raised.
    event MaxLoopsLimitUpdated(uint256 oldMaxLoopsLimit, uint256 newmaxLoopsLimit);

    error MaxLoopsLimitExceeded(uint256 loopsLimit, uint256 requiredLoops);

    function _raiseLoopLimit(uint256 limit) internal {
        require(limit > maxLoopsLimit, "Comptroller: Invalid maxLoopsLimit");
        emit MaxLoopsLimitUpdated(maxLoopsLimit, limit);
        maxLoopsLimit = limit;
    }

    function _checkLoops(uint256 count) internal view {
        require(count <= maxLoopsLimit, MaxLoopsLimitExceeded(maxLoopsLimit, count));
    }
}
