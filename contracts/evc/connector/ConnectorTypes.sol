// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

struct BatchItem {
    address targetContract;
    address onBehalfOfAccount;
    uint256 value;
    bytes data;
}

struct BatchItemResult {
    bool success;
    bytes result;
}

struct StatusCheckResult {
    address checkedAddress;
    bool isValid;
    bytes result;
}

/// @notice The caller may not do this.
error EVC_NotAuthorized();
/// @notice No call is under way.
error EVC_OnBehalfOfAccountNotAuthenticated();
/// @notice The operator has these rights already.
error EVC_InvalidOperatorStatus();
/// @notice The nonce is used up, or not yet due.
error EVC_InvalidNonce();
/// @notice The address cannot have this role.
error EVC_InvalidAddress();
/// @notice The permit has expired.
error EVC_InvalidTimestamp();
/// @notice The connector cannot send this much ether.
error EVC_InvalidValue();
/// @notice The permit has no call.
error EVC_InvalidData();
/// @notice The owner has locked its accounts down.
error EVC_LockdownMode();
/// @notice The owner has switched permits off.
error EVC_PermitDisabledMode();
/// @notice Checks are running.
error EVC_ChecksReentrancy();
/// @notice A controller is seizing collateral.
error EVC_ControlCollateralReentrancy();
/// @notice The account has the wrong number of controllers.
error EVC_ControllerViolation();
/// @notice A simulation must be the outermost call.
error EVC_SimulationBatchNested();
/// @notice A simulation ended without reverting.
error EVC_BatchPanic();
/// @notice A call or check failed without saying why.
error EVC_EmptyError();
/// @notice What a simulated batch did.
error EVC_RevertedBatchResult(
    BatchItemResult[] batchItemsResult,
    StatusCheckResult[] accountsStatusResult,
    StatusCheckResult[] vaultsStatusResult
);
