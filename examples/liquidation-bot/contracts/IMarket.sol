// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IToken} from "./IToken.sol";

/// @title A cToken or a vToken
/// @notice What the bot calls of one. An answer of 0 means success.
interface IMarket is IToken {
    /// @notice Repays another's loan, for shares of its collateral.
    function liquidateBorrow(address borrower, uint256 amount, IMarket collateral) external returns (uint256);

    /// @notice Turns shares into the underlying token.
    function redeem(uint256 shares) external returns (uint256);

    /// @notice Reads the token that is lent.
    function underlying() external view returns (IToken);
}
