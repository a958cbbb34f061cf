// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a market asks of its Comptroller
/// @notice A hook answers 0 to allow an action and a code to refuse it. It runs before balances change.
interface IComptroller {
    /// @notice Judges a deposit, and settles the minter's COMP.
    /// @param cToken The market.
    /// @param minter The supplier.
    /// @param mintAmount The assets; not looked at.
    /// @return errorCode 0, or 9 for an unlisted market.
    function mintAllowed(address cToken, address minter, uint256 mintAmount) external returns (uint256 errorCode);

    /// @notice Judges a withdrawal, and settles the redeemer's COMP.
    /// @param cToken The market.
    /// @param redeemer The supplier.
    /// @param redeemTokens The shares.
    /// @return errorCode 0; 9 unlisted, 13 no price, 4 shortfall.
    function redeemAllowed(address cToken, address redeemer, uint256 redeemTokens) external returns (uint256 errorCode);

    /// @notice Reverts after a withdrawal that paid assets and burnt no shares.
    /// @param cToken The market.
    /// @param redeemer The supplier.
    /// @param redeemAmount The assets.
    /// @param redeemTokens The shares.
    function redeemVerify(address cToken, address redeemer, uint256 redeemAmount, uint256 redeemTokens) external;

    /// @notice Judges a loan, enters the borrower into the market, and settles the borrower's COMP.
    /// @param cToken The market.
    /// @param borrower The borrower.
    /// @param borrowAmount The assets.
    /// @return errorCode 0; 9 unlisted, 13 no price, 4 shortfall.
    function borrowAllowed(address cToken, address borrower, uint256 borrowAmount) external returns (uint256 errorCode);

    /// @notice Judges a repayment, and settles the borrower's COMP.
    /// @param cToken The market.
    /// @param payer The account that pays; not looked at.
    /// @param borrower The borrower.
    /// @param repayAmount The assets; not looked at.
    /// @return errorCode 0, or 9 for an unlisted market.
    function repayBorrowAllowed(
        address cToken,
        address payer,
        address borrower,
        uint256 repayAmount
    ) external returns (uint256 errorCode);

    /// @notice Judges a liquidation.
    /// @param cTokenBorrowed The market of the debt.
    /// @param cTokenCollateral The market of the collateral.
    /// @param liquidator The account that pays; not looked at.
    /// @param borrower The borrower.
    /// @param repayAmount The assets.
    /// @return errorCode 0; 9 unlisted, 13 no price, 3 no shortfall, 17 above the close factor.
    function liquidateBorrowAllowed(
        address cTokenBorrowed,
        address cTokenCollateral,
        address liquidator,
        address borrower,
        uint256 repayAmount
    ) external returns (uint256 errorCode);

    /// @notice Judges a seizure, and settles both parties' COMP.
    /// @param cTokenCollateral The market of the collateral.
    /// @param cTokenBorrowed The market of the debt.
    /// @param liquidator The receiver of the shares.
    /// @param borrower The holder of the shares.
    /// @param seizeTokens The shares; not looked at.
    /// @return errorCode 0; 9 unlisted, 2 different Comptrollers.
    function seizeAllowed(
        address cTokenCollateral,
        address cTokenBorrowed,
        address liquidator,
        address borrower,
        uint256 seizeTokens
    ) external returns (uint256 errorCode);

    /// @notice Judges a transfer of shares, and settles both parties' COMP.
    /// @param cToken The market.
    /// @param src The holder.
    /// @param dst The receiver.
    /// @param transferTokens The shares.
    /// @return errorCode 0; 9 unlisted, 13 no price, 4 shortfall.
    function transferAllowed(
        address cToken,
        address src,
        address dst,
        uint256 transferTokens
    ) external returns (uint256 errorCode);

    /// @notice Gives the shares that a repayment buys. The price ratio is rounded down before it meets the amount.
    /// @param cTokenBorrowed The market of the debt.
    /// @param cTokenCollateral The market of the collateral.
    /// @param actualRepayAmount The assets repaid.
    /// @return errorCode 0, or 13 when either market has no price.
    /// @return seizeTokens The shares, the protocol's part included.
    function liquidateCalculateSeizeTokens(
        address cTokenBorrowed,
        address cTokenCollateral,
        uint256 actualRepayAmount
    ) external view returns (uint256 errorCode, uint256 seizeTokens);

    /// @notice Marks the contract as a Comptroller.
    /// @return isRiskManager True for a Comptroller.
    function isComptroller() external view returns (bool isRiskManager);
}
