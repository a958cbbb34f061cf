// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A reentrancy lock, with the revert string of OpenZeppelin 4
/// @notice It lives in transient storage, so it works behind a proxy too.
abstract contract TextGuard {
    bool private transient _entered;

    modifier nonReentrant() {
        _lock();
        _;
        _entered = false;
    }

    function _lock() private {
        require(!_entered, "ReentrancyGuard: reentrant call");
        _entered = true;
    }
}
