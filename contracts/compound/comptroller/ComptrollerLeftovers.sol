// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// These do nothing, and their arguments are only there to give the selectors.
// solhint-disable no-empty-blocks, no-unused-vars, use-natspec

/// @title Entry points that earlier versions used
/// @notice Markets from 2019 still call the hooks, so they must exist. The getters read zero.
abstract contract ComptrollerLeftovers {
    /// @notice Unused: an account may enter any number of markets.
    uint256 public constant maxAssets = 0;

    /// @notice Unused: speeds are set per market.
    uint256 public constant compRate = 0;

    /// @notice Unused: see `mintGuardianPaused`.
    bool public constant _mintGuardianPaused = false;

    /// @notice Unused: see `borrowGuardianPaused`.
    bool public constant _borrowGuardianPaused = false;

    /// @notice Unused: see `compSupplySpeeds` and `compBorrowSpeeds`.
    mapping(address cToken => uint256 compPerBlock) public compSpeeds;

    /// @notice Accepts any deposit after the fact.
    function mintVerify(address cToken, address minter, uint256 actualMintAmount, uint256 mintTokens) external {}

    /// @notice Accepts any loan after the fact.
    function borrowVerify(address cToken, address borrower, uint256 borrowAmount) external {}

    /// @notice Accepts any repayment after the fact.
    function repayBorrowVerify(
        address cToken,
        address payer,
        address borrower,
        uint256 actualRepayAmount,
        uint256 borrowerIndex
    ) external {}

    /// @notice Accepts any liquidation after the fact.
    function liquidateBorrowVerify(
        address cTokenBorrowed,
        address cTokenCollateral,
        address liquidator,
        address borrower,
        uint256 actualRepayAmount,
        uint256 seizeTokens
    ) external {}

    /// @notice Accepts any seizure after the fact.
    function seizeVerify(
        address cTokenCollateral,
        address cTokenBorrowed,
        address liquidator,
        address borrower,
        uint256 seizeTokens
    ) external {}

    /// @notice Accepts any transfer after the fact.
    function transferVerify(address cToken, address src, address dst, uint256 transferTokens) external {}
}
