// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Who takes a flash loan
/// @notice It is called while it holds the assets.
interface IFlashLoanReceiver {
    /// @notice Uses the loans, approves each market, and says how much each may take back.
    /// @param premiums The fees, which are the least that must be repaid.
    function executeOperation(
        address[] calldata vTokens,
        uint256[] calldata amounts,
        uint256[] calldata premiums,
        address initiator,
        address onBehalf,
        bytes calldata param
    ) external returns (bool success, uint256[] memory repayAmounts);
}
