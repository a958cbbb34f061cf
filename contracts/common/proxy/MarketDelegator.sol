// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "./Forwarding.sol";
import {ProxySlots} from "./ProxySlots.sol";

/// @title The proxy of a Compound-style token market
/// @notice Holds the market's state and cash, and passes every other call to its delegate.
abstract contract MarketDelegator is ProxySlots {
    /// @notice The market's code changed.
    /// @param oldImplementation The previous delegate.
    /// @param newImplementation The new delegate.
    event NewImplementation(address oldImplementation, address newImplementation);

    /// @notice Passes the call to the delegate.
    /// @param data The call data.
    /// @return answer What the delegate returned.
    fallback(bytes calldata data) external returns (bytes memory answer) {
        return Forwarding.delegate(implementation, data);
    }

    /// @notice Replaces the market's code. Admin only.
    /// @param implementation_ The new delegate.
    /// @param allowResign Whether the old delegate may tidy up first.
    /// @param becomeImplementationData The new delegate's settings.
    function _setImplementation(
        address implementation_,
        bool allowResign,
        bytes calldata becomeImplementationData
    ) external {
        _requireAdmin();
        if (allowResign) Forwarding.delegate(implementation, abi.encodeWithSignature("_resignImplementation()"));
        _install(implementation_, becomeImplementationData);
    }

    /// @notice Runs a call in the delegate.
    /// @param data The call data.
    /// @return answer What the delegate returned.
    function delegateToImplementation(bytes calldata data) external returns (bytes memory answer) {
        return Forwarding.delegate(implementation, data);
    }

    /// @notice Runs a call in the delegate, and reverts if it writes.
    /// @param data The call data.
    /// @return answer What the delegate returned.
    function delegateToViewImplementation(bytes calldata data) external view returns (bytes memory answer) {
        bytes memory request = abi.encodeCall(this.delegateToImplementation, (data));
        (bool success, bytes memory wrapped) = address(this).staticcall(request);
        return abi.decode(Forwarding.unwrap(success, wrapped), (bytes));
    }

    /// `arguments` are those of the delegate's `initialize`, encoded.
    function _open(bytes memory arguments, address admin_, address delegate, bytes memory settings) internal {
        admin = msg.sender;
        bytes4 selector = bytes4(keccak256("initialize(address,address,address,uint256,string,string,uint8)"));
        Forwarding.delegate(delegate, bytes.concat(selector, arguments));
        _install(delegate, settings);
        admin = admin_;
    }

    function _requireAdmin() internal view virtual;

    function _install(address delegate, bytes memory settings) private {
        address previous = implementation;
        implementation = delegate;
        Forwarding.delegate(delegate, abi.encodeWithSignature("_becomeImplementation(bytes)", settings));
        emit NewImplementation(previous, delegate);
    }
}
