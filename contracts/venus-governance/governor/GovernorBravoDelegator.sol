// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {ProxySlots} from "../../common/proxy/ProxySlots.sol";

/// @title The governor's proxy
/// @notice The deployer is its admin, and calls `initialize` through it.
contract GovernorBravoDelegator is ProxySlots {
    /// @notice The governor's code changed.
    event NewImplementation(address oldImplementation, address newImplementation);

    /// @notice Creates the proxy.
    constructor(address implementation_) {
        admin = msg.sender;
        _setImplementation(implementation_);
    }

    /// @notice Refuses plain coins, as the governor would.
    receive() external payable {
        revert();
    }

    /// @notice Passes the call to the governor's code.
    fallback(bytes calldata data) external payable returns (bytes memory) {
        return Forwarding.delegate(implementation, data);
    }

    /// @notice Replaces the governor's code. Admin only.
    function _setImplementation(address implementation_) public {
        _check(msg.sender == admin, "admin only");
        _check(implementation_ != address(0), "invalid implementation address");
        emit NewImplementation(implementation, implementation_);
        implementation = implementation_;
    }

    function _check(bool condition, string memory reason) private pure {
        if (!condition) revert(string.concat("GovernorBravoDelegator::_setImplementation: ", reason));
    }
}
