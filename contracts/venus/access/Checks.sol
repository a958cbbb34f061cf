// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAccessControlManager} from "./IAccessControlManager.sol";

error Unauthorized(address sender, address calledContract, string methodSignature);
error ZeroAddressNotAllowed();
error ZeroValueNotAllowed();

/// @title The checks that Venus's contracts share
/// @notice Each reverts with one of the errors above.
library Checks {
    function allowed(IAccessControlManager manager, string memory signature) internal view {
        require(manager.isAllowedToCall(msg.sender, signature), Unauthorized(msg.sender, address(this), signature));
    }

    function nonzero(address account) internal pure returns (address) {
        require(account != address(0), ZeroAddressNotAllowed());
        return account;
    }

    function nonzero(uint256 value) internal pure returns (uint256) {
        require(value != 0, ZeroValueNotAllowed());
        return value;
    }

    /// The older contracts refuse with a text.
    function nonzeroByText(address account) internal pure returns (address) {
        require(account != address(0), "can't be zero address");
        return account;
    }
}
