// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Unauthorized} from "../platform/Owned.sol";

/// @title Holds the ANC that borrowers earn
/// @notice Only the market spends it.
contract Distributor {
    /// @notice ANC.
    IERC20 public immutable anchorToken;
    /// @notice The market.
    address public immutable spender;

    /// @notice Creates the distributor.
    constructor(IERC20 anchorToken_, address spender_) {
        (anchorToken, spender) = (anchorToken_, spender_);
    }

    /// @notice Pays ANC. Market only.
    function spend(address recipient, uint256 amount) external {
        require(msg.sender == spender, Unauthorized());
        SafeERC20.safeTransfer(anchorToken, recipient, amount);
    }
}
