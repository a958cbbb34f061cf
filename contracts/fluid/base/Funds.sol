// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {NATIVE} from "./Units.sol";

error FluidSafeTransferError(uint256 errorId);

/// @title Moves tokens and ether
/// @notice Ether is the token at the address NATIVE.
library Funds {
    uint256 private constant PULL_FAILED = 71001;
    uint256 private constant SEND_FAILED = 71002;

    function pay(address token, address to, uint256 amount) internal {
        bool sent = token == NATIVE
            ? LowLevelCall.callNoReturn(to, amount, "")
            : SafeERC20.trySafeTransfer(IERC20(token), to, amount);
        require(sent, FluidSafeTransferError(SEND_FAILED));
    }

    function pull(address token, address from, address to, uint256 amount) internal {
        require(SafeERC20.trySafeTransferFrom(IERC20(token), from, to, amount), FluidSafeTransferError(PULL_FAILED));
    }

    function refund(uint256 spareEther) internal {
        if (spareEther > 0) pay(NATIVE, msg.sender, spareEther);
    }

    function balanceOf(address token, address holder) internal view returns (uint256) {
        return token == NATIVE ? holder.balance : IERC20(token).balanceOf(holder);
    }

    function decimals(address token) internal view returns (uint8) {
        return token == NATIVE ? 18 : IERC20Metadata(token).decimals();
    }

    function orCaller(address receiver) internal view returns (address) {
        return receiver == address(0) ? msg.sender : receiver;
    }
}
