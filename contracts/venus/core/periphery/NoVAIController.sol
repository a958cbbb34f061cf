// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The VAI controller of a pool without VAI
/// @notice The Liquidator needs one to ask.
contract NoVAIController {
    /// @notice There is nothing to book.
    function accrueVAIInterest() external {} // solhint-disable-line no-empty-blocks

    /// @notice Nobody owes any.
    function getVAIRepayAmount(address) external pure returns (uint256) {
        return 0;
    }
}
