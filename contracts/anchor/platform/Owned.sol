// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The caller may not send this message.
error Unauthorized();

/// @title A contract's owner
/// @notice It changes through the contract's updateConfig.
abstract contract Owned {
    /// @notice Who may change the settings.
    address public owner;

    modifier onlyOwner() {
        require(msg.sender == owner, Unauthorized());
        _;
    }

    constructor(address owner_) {
        owner = owner_;
    }

    function _updateOwner(address optional) internal onlyOwner {
        if (optional != address(0)) owner = optional;
    }
}
