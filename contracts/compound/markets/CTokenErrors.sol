// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The ways in which a market refuses
/// @notice An `errorCode` is the Comptroller's answer.
abstract contract CTokenErrors {
    /// @notice The Comptroller refused a transfer of shares.
    error TransferComptrollerRejection(uint256 errorCode);
    /// @notice Shares cannot be sent to their own holder.
    error TransferNotAllowed();
    /// @notice The Comptroller refused a deposit.
    error MintComptrollerRejection(uint256 errorCode);
    /// @notice The Comptroller refused a withdrawal.
    error RedeemComptrollerRejection(uint256 errorCode);
    /// @notice The market has too little cash for the withdrawal.
    error RedeemTransferOutNotPossible();
    /// @notice The Comptroller refused a loan.
    error BorrowComptrollerRejection(uint256 errorCode);
    /// @notice The market has too little cash for the loan.
    error BorrowCashNotAvailable();
    /// @notice The Comptroller refused a repayment.
    error RepayBorrowComptrollerRejection(uint256 errorCode);
    /// @notice The Comptroller refused a liquidation.
    error LiquidateComptrollerRejection(uint256 errorCode);
    /// @notice The collateral market answered an accrual with a code of its own.
    error LiquidateAccrueCollateralInterestFailed(uint256 errorCode);
    /// @notice Borrowers cannot liquidate themselves.
    error LiquidateLiquidatorIsBorrower();
    /// @notice A liquidation must repay something.
    error LiquidateCloseAmountIsZero();
    /// @notice A liquidation must name its amount.
    error LiquidateCloseAmountIsUintMax();
    /// @notice The Comptroller refused a seizure.
    error LiquidateSeizeComptrollerRejection(uint256 errorCode);
    /// @notice Borrowers cannot seize their own shares.
    error LiquidateSeizeLiquidatorIsBorrower();
    /// @notice Only the pending admin may accept the role.
    error AcceptAdminPendingAdminCheck();
    /// @notice Only the admin may offer the role.
    error SetPendingAdminOwnerCheck();
    /// @notice Only the admin may set the Comptroller.
    error SetComptrollerOwnerCheck();
    /// @notice Only the admin may set the reserve factor.
    error SetReserveFactorAdminCheck();
    /// @notice The reserve factor cannot exceed one.
    error SetReserveFactorBoundsCheck();
    /// @notice Only the admin may draw reserves.
    error ReduceReservesAdminCheck();
    /// @notice The market has too little cash to pay the reserves out.
    error ReduceReservesCashNotAvailable();
    /// @notice The market has fewer reserves than were asked for.
    error ReduceReservesCashValidation();
    /// @notice Only the admin may set the rate model.
    error SetInterestRateModelOwnerCheck();
}
