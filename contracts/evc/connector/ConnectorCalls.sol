// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {ConnectorChecks} from "./ConnectorChecks.sol";
import {
    BatchItem,
    BatchItemResult,
    EVC_BatchPanic,
    EVC_InvalidAddress,
    EVC_InvalidValue,
    EVC_NotAuthorized,
    EVC_OnBehalfOfAccountNotAuthenticated,
    EVC_RevertedBatchResult,
    EVC_SimulationBatchNested,
    StatusCheckResult
} from "./ConnectorTypes.sol";

/* solhint-disable avoid-low-level-calls */

/// @title Calls on behalf of an account
/// @notice The target asks the connector whom it is acting for.
abstract contract ConnectorCalls is ConnectorChecks {
    /// @notice The connector is about to call a contract.
    event CallWithContext(
        address indexed caller,
        bytes19 indexed onBehalfOfAddressPrefix,
        address onBehalfOfAccount,
        address indexed targetContract,
        bytes4 selector
    );

    modifier deferring(uint256 flags) {
        uint256 outer = _defer(flags);
        _;
        _context = outer;
        _settleUnlessDeferred();
    }

    /// @notice Takes ether in the middle of a call or batch only, so that none is left here by mistake.
    receive() external payable {
        require(_has(DEFERRED), EVC_NotAuthorized());
    }

    /// @notice Makes one call for an account. The largest value means all the ether here.
    function call(
        address targetContract,
        address onBehalfOfAccount,
        uint256 value,
        bytes calldata data
    ) external payable deferring(0) returns (bytes memory) {
        return _orBubble(_runItem(targetContract, onBehalfOfAccount, value, data));
    }

    /// @notice Acts as an account on one of its collaterals. Its controller only.
    function controlCollateral(
        address targetCollateral,
        address onBehalfOfAccount,
        uint256 value,
        bytes calldata data
    ) external payable deferring(CONTROLLING) returns (bytes memory) {
        _requireController(onBehalfOfAccount);
        require(isCollateralEnabled(onBehalfOfAccount, targetCollateral), EVC_NotAuthorized());
        return _orBubble(_callOut(targetCollateral, onBehalfOfAccount, value, data));
    }

    /// @notice Makes several calls, and checks accounts and vaults after the last.
    function batch(BatchItem[] calldata items) external payable deferring(0) {
        for (uint256 i = 0; i < items.length; ++i) _orBubble(_runItem(items[i]));
    }

    /// @notice Runs a batch past its failures, and always reverts with what each call and check gave.
    function batchRevert(BatchItem[] calldata items) external payable {
        require(_defer(SIMULATING) & DEFERRED == 0, EVC_SimulationBatchNested());
        BatchItemResult[] memory results = new BatchItemResult[](items.length);
        for (uint256 i = 0; i < items.length; ++i) results[i] = _runItem(items[i]);
        (StatusCheckResult[] memory accounts, StatusCheckResult[] memory vaults) = _runPendingChecks({mustPass: false});
        revert EVC_RevertedBatchResult(results, accounts, vaults);
    }

    /// @notice Gives what batchRevert reverts with, and changes nothing.
    function batchSimulation(
        BatchItem[] calldata items
    )
        external
        payable
        returns (
            BatchItemResult[] memory batchItemsResult,
            StatusCheckResult[] memory accountsStatusCheckResult,
            StatusCheckResult[] memory vaultsStatusCheckResult
        )
    {
        (bool ended, bytes memory reason) = address(this).delegatecall(abi.encodeCall(this.batchRevert, (items)));
        require(!ended, EVC_BatchPanic());
        if (bytes4(reason) != EVC_RevertedBatchResult.selector) _bubble(reason);
        return abi.decode(Bytes.slice(reason, 4), (BatchItemResult[], StatusCheckResult[], StatusCheckResult[]));
    }

    /// @notice Tells a target whom it is called for, and whether a vault is that account's controller.
    function getCurrentOnBehalfOfAccount(
        address controllerToCheck
    ) external view returns (address onBehalfOfAccount, bool controllerEnabled) {
        onBehalfOfAccount = _onBehalfOf();
        require(onBehalfOfAccount != address(0), EVC_OnBehalfOfAccountNotAuthenticated());
        controllerEnabled = controllerToCheck != address(0) && isControllerEnabled(onBehalfOfAccount, controllerToCheck);
    }

    function _callOut(
        address target,
        address account,
        uint256 value,
        bytes calldata data
    ) internal returns (BatchItemResult memory outcome) {
        if (value == type(uint256).max) value = address(this).balance;
        require(value <= address(this).balance, EVC_InvalidValue());

        (uint256 outer, address sender) = (_context, _sender());
        bool byOperator =
            !(haveCommonOwner(account, sender) || target == msg.sender || target == address(this) || _has(CONTROLLING));
        _context = (outer & ~(ACCOUNT | OPERATOR)) | uint160(account) | (byOperator ? OPERATOR : 0);
        emit CallWithContext(sender, getAddressPrefix(account), account, target, bytes4(data));
        (outcome.success, outcome.result) = target.call{value: value}(data);
        _context = outer;
    }

    function _orBubble(BatchItemResult memory outcome) internal pure returns (bytes memory) {
        if (!outcome.success) _bubble(outcome.result);
        return outcome.result;
    }

    function _defer(uint256 flags) private guarded returns (uint256 outer) {
        outer = _context;
        _context = outer | DEFERRED | flags;
    }

    function _runItem(BatchItem calldata item) private returns (BatchItemResult memory) {
        return _runItem(item.targetContract, item.onBehalfOfAccount, item.value, item.data);
    }

    function _runItem(
        address target,
        address account,
        uint256 value,
        bytes calldata data
    ) private returns (BatchItemResult memory outcome) {
        if (target != address(this)) {
            // A contract that has itself called back trusts its own word on the account.
            if (target != msg.sender) _authenticateOutsideLockdown(account);
            return _callOut(target, account, value, data);
        }
        require(account == address(0), EVC_InvalidAddress());
        require(value == 0, EVC_InvalidValue());
        (outcome.success, outcome.result) = target.delegatecall(data);
    }
}
