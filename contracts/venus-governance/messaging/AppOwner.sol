// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {MessagingApp} from "./MessagingApp.sol";

/// @title An owner that opens its contract's functions to whoever the access control manager allows
/// @notice A call is forwarded if its selector is registered and the manager allows the registered signature.
abstract contract AppOwner is AccessControlled {
    MessagingApp internal immutable _app;

    /// @notice The signature of a function that is forwarded.
    mapping(bytes4 selector => string) public functionRegistry;

    constructor(address app) {
        _app = MessagingApp(app);
    }

    // solhint-disable payable-fallback, no-complex-fallback, avoid-low-level-calls
    /// @notice Forwards a call. The reason of a failure is lost.
    fallback(bytes calldata data) external returns (bytes memory) {
        string memory signature = functionRegistry[msg.sig];
        require(bytes(signature).length != 0, "Function not found");
        _checkAllowed(signature);
        (bool success, bytes memory answer) = address(_app).call(data);
        require(success, "call failed");
        return answer;
    }
    // solhint-enable payable-fallback, no-complex-fallback, avoid-low-level-calls

    /// @notice Registers and removes functions. Owner only.
    function upsertSignature(string[] calldata signatures, bool[] calldata active) external onlyOwner {
        require(signatures.length == active.length, "Input arrays must have the same length");
        for (uint256 i = 0; i < signatures.length; ++i) {
            bytes4 selector = bytes4(keccak256(bytes(signatures[i])));
            if (active[i] == (bytes(functionRegistry[selector]).length != 0)) continue;
            if (active[i]) functionRegistry[selector] = signatures[i];
            else delete functionRegistry[selector];
            _announce(signatures[i], active[i]);
        }
    }

    /// @notice Does nothing.
    function renounceOwnership() external override {} // solhint-disable-line no-empty-blocks

    function _announce(string calldata signature, bool active) internal virtual;
}
