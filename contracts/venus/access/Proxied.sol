// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Code that runs behind a proxy
/// @notice Each proxy is initialized once a version, and the code's own account never.
abstract contract Proxied {
    uint8 private _version;

    /// @notice An initializer ran.
    event Initialized(uint8 version);

    modifier initializer(uint8 version) {
        _advance(version);
        _;
        emit Initialized(version);
    }

    constructor() {
        _advance(type(uint8).max);
        emit Initialized(type(uint8).max);
    }

    function _advance(uint8 version) private {
        require(_version < version, "Initializable: contract is already initialized");
        _version = version;
    }
}
