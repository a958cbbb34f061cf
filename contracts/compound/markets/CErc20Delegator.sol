// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {ProxySlots} from "../../common/proxy/ProxySlots.sol";
import {CErc20Delegate} from "./CErc20Delegate.sol";

/// @title The proxy of an upgradeable ERC-20 market
/// @notice Holds the market's state and cash, and passes every other call to a CErc20Delegate.
contract CErc20Delegator is ProxySlots {
    /// @notice The market's code changed.
    /// @param oldImplementation The previous delegate.
    /// @param newImplementation The new delegate.
    event NewImplementation(address oldImplementation, address newImplementation);

    /// @notice Opens the market.
    /// @param underlying_ The token to lend.
    /// @param comptroller_ The Comptroller.
    /// @param interestRateModel_ The rate model.
    /// @param initialExchangeRateMantissa_ Assets per share while no shares exist, scaled by 1e18.
    /// @param name_ The share token's name.
    /// @param symbol_ The share token's symbol.
    /// @param decimals_ The share token's decimals.
    /// @param admin_ The admin.
    /// @param implementation_ The delegate.
    /// @param becomeImplementationData The delegate's settings.
    constructor(
        address underlying_,
        address comptroller_,
        address interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        address admin_,
        address implementation_,
        bytes memory becomeImplementationData
    ) {
        admin = msg.sender;
        bytes memory opening = abi.encodeWithSignature(
            "initialize(address,address,address,uint256,string,string,uint8)",
            underlying_,
            comptroller_,
            interestRateModel_,
            initialExchangeRateMantissa_,
            name_,
            symbol_,
            decimals_
        );
        Forwarding.delegate(implementation_, opening);
        _install(implementation_, becomeImplementationData);
        admin = admin_;
    }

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
        require(msg.sender == admin, "CErc20Delegator::_setImplementation: Caller must be admin");
        if (allowResign) Forwarding.delegate(implementation, abi.encodeCall(CErc20Delegate._resignImplementation, ()));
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

    function _install(address delegate, bytes memory settings) private {
        address previous = implementation;
        implementation = delegate;
        Forwarding.delegate(delegate, abi.encodeCall(CErc20Delegate._becomeImplementation, (settings)));
        emit NewImplementation(previous, delegate);
    }
}
