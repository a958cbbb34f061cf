// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the rest of the protocol asks of a market
/// @notice Markets of every age answer these, so old and new ones can share a Comptroller.
// The functions are documented where markets implement them.
// solhint-disable use-natspec
interface ICToken {
    function accrueInterest() external returns (uint256 errorCode);
    function seize(address liquidator, address borrower, uint256 seizeTokens) external returns (uint256 errorCode);
    function isCToken() external view returns (bool isMarket);
    function comptroller() external view returns (address riskManager);
    function symbol() external view returns (string memory shareSymbol);
    function underlying() external view returns (address asset);
    function totalSupply() external view returns (uint256 shares);
    function balanceOf(address owner) external view returns (uint256 shares);
    function totalBorrows() external view returns (uint256 debtAssets);
    function borrowIndex() external view returns (uint256 indexMantissa);
    function borrowBalanceStored(address account) external view returns (uint256 debtAssets);
    function exchangeRateStored() external view returns (uint256 exchangeRateMantissa);
    function reserveFactorMantissa() external view returns (uint256 factorMantissa);
    function getAccountSnapshot(
        address account
    ) external view returns (uint256 errorCode, uint256 shares, uint256 debtAssets, uint256 exchangeRateMantissa);
}
