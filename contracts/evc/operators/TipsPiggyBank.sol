// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// @title Where a signer leaves a tip for a relayer that it does not know
/// @notice Anybody can empty it, so the relayer does that in the same batch.
contract TipsPiggyBank {
    /// @notice Gives all of a token away.
    function withdraw(IERC20 token, address receiver) external {
        SafeERC20.safeTransfer(token, receiver, token.balanceOf(address(this)));
    }
}
