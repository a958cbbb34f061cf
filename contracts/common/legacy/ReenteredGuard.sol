// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A reentrancy lock, with the revert string of Compound and its heirs
/// @notice It lives in transient storage, so it works behind a proxy too.
abstract contract ReenteredGuard {
    bool private transient _entered;

    modifier nonReentrant() {
        require(!_entered, "re-entered");
        _entered = true;
        _;
        _entered = false;
    }
}
