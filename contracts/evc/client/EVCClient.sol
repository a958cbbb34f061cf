// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";

/// @title A base for contracts that take the connector's word on who is calling
/// @notice It also sends direct calls round through the connector, and seizes collateral.
abstract contract EVCClient {
    /// @notice The connector.
    EthereumVaultConnector public immutable EVC;

    /// @notice Only the connector may call this, at its proper time.
    error NotAuthorized();
    /// @notice The account has not made this vault its controller.
    error ControllerDisabled();
    /// @notice The collateral refused the transfer.
    error SharesSeizureFailed();

    modifier callThroughEVC() {
        if (msg.sender != address(EVC)) _resendAndReturn();
        _;
    }

    modifier onlyEVCWithChecksInProgress() {
        require(msg.sender == address(EVC) && EVC.areChecksInProgress(), NotAuthorized());
        _;
    }

    constructor(EthereumVaultConnector evc) {
        EVC = evc;
    }

    function _seizeShares(address collateral, address violator, address liquidator, uint256 shares) internal {
        bytes memory answer = EVC.controlCollateral(collateral, violator, 0, abi.encodeCall(IERC20.transfer, (liquidator, shares)));
        require(answer.length == 0 || abi.decode(answer, (bool)), SharesSeizureFailed());
    }

    function _caller() internal view returns (address account) {
        if (msg.sender != address(EVC)) return msg.sender;
        (account, ) = EVC.getCurrentOnBehalfOfAccount(address(0));
    }

    function _borrowingCaller() internal view returns (address account) {
        account = _caller();
        _requireControlOf(account);
    }

    function _requireControlOf(address account) internal view {
        require(EVC.isControllerEnabled(account, address(this)), ControllerDisabled());
    }

    function _resendAndReturn() private {
        bytes memory answer = EVC.call{value: msg.value}(address(this), msg.sender, msg.value, msg.data);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            return(add(answer, 32), mload(answer))
        }
    }
}
