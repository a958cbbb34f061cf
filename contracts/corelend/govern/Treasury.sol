// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// @title Holds ether and tokens that only a passed proposal can move
/// @notice It has no admin. The zero address stands for ether.
contract Treasury {
    using SafeERC20 for IERC20;

    /// @notice The only account that can withdraw.
    address public immutable timelock;

    /// @notice Funds came in through `deposit`, or as ether.
    event Deposited(address indexed token, address indexed from, uint256 amount);

    /// @notice Funds went out.
    event Withdrawn(address indexed token, address indexed to, uint256 amount);

    /// @notice The caller is not the timelock.
    error OnlyTimelock();

    /// @notice Creates the treasury.
    constructor(address timelock_) {
        timelock = timelock_;
    }

    /// @notice Takes ether from anyone.
    receive() external payable {
        emit Deposited(address(0), msg.sender, msg.value);
    }

    /// @notice Takes tokens from anyone.
    function deposit(address token, uint256 amount) external {
        IERC20(token).safeTransferFrom(msg.sender, address(this), amount);
        emit Deposited(token, msg.sender, amount);
    }

    /// @notice Pays out ether or tokens. Timelock only.
    function withdraw(address token, address payable to, uint256 amount) external {
        require(msg.sender == timelock, OnlyTimelock());
        emit Withdrawn(token, to, amount);
        if (token == address(0)) Address.sendValue(to, amount);
        else IERC20(token).safeTransfer(to, amount);
    }
}
