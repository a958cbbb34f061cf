// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextOwnable} from "../../common/legacy/TextOwnable.sol";

/// @title An owner who must accept
/// @notice Behind a proxy, the initializer names the first owner with `_setOwner`.
abstract contract TwoStepOwned is TextOwnable {
    /// @notice Who may accept the ownership.
    address public pendingOwner;

    /// @notice The ownership was offered.
    event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner);

    /// @notice Offers the ownership. Owner only.
    function transferOwnership(address newOwner) external virtual override onlyOwner {
        pendingOwner = newOwner;
        emit OwnershipTransferStarted(owner, newOwner);
    }

    /// @notice Takes the ownership that was offered.
    function acceptOwnership() external {
        require(msg.sender == pendingOwner, "Ownable2Step: caller is not the new owner");
        delete pendingOwner;
        _setOwner(msg.sender);
    }

    /// @notice Leaves the contract without an owner. Owner only.
    function renounceOwnership() external virtual override onlyOwner {
        delete pendingOwner;
        _setOwner(address(0));
    }
}
