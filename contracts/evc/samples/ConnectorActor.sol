// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";

/// @title A vault or smart wallet that does as a test tells it
/// @notice Anybody can steer it. It shows what the connector does in the middle of a call or a check.
contract ConnectorActor {
    /// @notice The connector.
    EthereumVaultConnector public immutable evc;

    bytes private _checkCall;

    /// @notice The context word, as the target of a call sees it.
    event Seen(uint256 context);

    /// @notice Creates the actor.
    constructor(EthereumVaultConnector evc_) {
        evc = evc_;
    }

    /// @notice Makes any call, as itself.
    function act(address target, bytes calldata data) external payable returns (bytes memory) {
        return Address.functionCallWithValue(target, data, msg.value);
    }

    /// @notice Records the context.
    function look() external payable {
        emit Seen(evc.getRawExecutionContext());
    }

    /// @notice Sets a call to the connector that its vault check makes.
    function callDuringCheck(bytes calldata data) external {
        _checkCall = data;
    }

    /// @notice Records the context, and passes.
    function checkVaultStatus() external returns (bytes4) {
        emit Seen(evc.getRawExecutionContext());
        if (_checkCall.length != 0) Address.functionCall(address(evc), _checkCall);
        return this.checkVaultStatus.selector;
    }

    /// @notice Passes every account.
    function checkAccountStatus(address, address[] calldata) external pure returns (bytes4) {
        return this.checkAccountStatus.selector;
    }
}
