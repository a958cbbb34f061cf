// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A pause switch, with the revert strings of OpenZeppelin 4
/// @notice The deriving contract says who may use it.
abstract contract TextPausable {
    /// @notice Whether the contract is paused.
    bool public paused;

    /// @notice The contract was paused.
    event Paused(address account);

    /// @notice The pause ended.
    event Unpaused(address account);

    modifier whenNotPaused() {
        _requireNotPaused();
        _;
    }

    function _pause() internal whenNotPaused {
        paused = true;
        emit Paused(msg.sender);
    }

    function _unpause() internal {
        require(paused, "Pausable: not paused");
        paused = false;
        emit Unpaused(msg.sender);
    }

    function _requireNotPaused() internal view {
        require(!paused, "Pausable: paused");
    }
}
