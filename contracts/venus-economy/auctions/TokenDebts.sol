// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";

/// @title Payments that cannot block their payer
/// @notice A transfer that fails becomes a debt, which its creditor claims later.
abstract contract TokenDebts {
    /// @notice What is owed to an account.
    mapping(address token => mapping(address user => uint256)) public tokenDebt;
    /// @notice What is owed to all.
    mapping(address token => uint256) public totalTokenDebt;

    /// @notice A transfer failed.
    event TokenDebtAdded(address indexed token, address indexed user, uint256 amount);
    /// @notice A debt was paid.
    event TokenDebtClaimed(address indexed token, address indexed user, uint256 amount);

    error InsufficientBalance(address token, address recipient, uint256 amount, uint256 availableBalance);
    error InsufficientDebt(address token, address user, uint256 owedAmount, uint256 amount);

    /// @notice Pays the caller what he is owed; the largest number means all.
    function claimTokenDebt(address token, uint256 amount) external {
        uint256 owed = tokenDebt[token][msg.sender];
        if (amount == type(uint256).max) amount = owed;
        require(amount <= owed, InsufficientDebt(token, msg.sender, owed, amount));
        tokenDebt[token][msg.sender] = owed - amount;
        totalTokenDebt[token] -= amount;
        emit TokenDebtClaimed(token, msg.sender, amount);
        TokenMoves.push(token, msg.sender, amount);
    }

    function _payOrOwe(address token, address to, uint256 amount) internal {
        uint256 held = TokenMoves.held(token);
        require(amount <= held, InsufficientBalance(token, address(this), amount, held));
        if (SafeERC20.trySafeTransfer(IERC20(token), to, amount)) return;
        tokenDebt[token][to] += amount;
        totalTokenDebt[token] += amount;
        emit TokenDebtAdded(token, to, amount);
    }
}
