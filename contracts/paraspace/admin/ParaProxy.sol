// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Proxy} from "@openzeppelin/contracts/proxy/Proxy.sol";

/// @title A proxy that routes by selector
/// @notice Its creator sets the routes.
contract ParaProxy is Proxy {
    struct Routes {
        mapping(bytes4 selector => address code) codeOf;
    }

    bytes32 private constant ROUTES_SLOT = keccak256("paraspace.proxy.routes");
    address private immutable ADMIN = msg.sender;

    /// @notice Selectors have new code.
    event ImplementationUpdated(address indexed implementation, bytes4[] selectors);

    /// @notice Refuses plain ether.
    receive() external payable {
        revert("ParaProxy: Contract doesn't accept ETH");
    }

    /// @notice Routes selectors to code. Creator only.
    function updateImplementation(address implementation, bytes4[] calldata selectors) external {
        require(msg.sender == ADMIN, "ParaProxy: Must be contract owner");
        for (uint256 i = 0; i < selectors.length; ++i) _routes().codeOf[selectors[i]] = implementation;
        emit ImplementationUpdated(implementation, selectors);
    }

    function _implementation() internal view override returns (address code) {
        code = _routes().codeOf[msg.sig];
        require(code != address(0), "ParaProxy: Function does not exist");
    }

    function _routes() private pure returns (Routes storage routes) {
        bytes32 slot = ROUTES_SLOT;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            routes.slot := slot
        }
    }
}
