// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {TwoStepOwned} from "../../venus/access/TwoStepOwned.sol";

/// @title The treasury on the other networks
/// @notice A withdrawal is cut to what there is.
contract VTreasuryV8 is TwoStepOwned, TextGuard {
    /// @notice Tokens left.
    event WithdrawTreasuryToken(address indexed tokenAddress, uint256 withdrawAmount, address indexed withdrawAddress);
    /// @notice The chain's coin left.
    event WithdrawTreasuryNative(uint256 withdrawAmount, address indexed withdrawAddress);

    /// @notice Accepts the chain's coin.
    receive() external payable {}

    /// @notice Accepts the chain's coin, whatever the call.
    fallback() external payable {}

    /// @notice Sends tokens. Owner only.
    function withdrawTreasuryToken(address tokenAddress, uint256 withdrawAmount, address withdrawAddress) external onlyOwner nonReentrant {
        Checks.nonzero(tokenAddress);
        _checkRequest(withdrawAmount, withdrawAddress);
        uint256 amount = Math.min(withdrawAmount, IERC20(tokenAddress).balanceOf(address(this)));
        SafeERC20.safeTransfer(IERC20(tokenAddress), withdrawAddress, amount);
        emit WithdrawTreasuryToken(tokenAddress, amount, withdrawAddress);
    }

    /// @notice Sends the chain's coin. Owner only.
    function withdrawTreasuryNative(uint256 withdrawAmount, address payable withdrawAddress) external payable onlyOwner nonReentrant {
        _checkRequest(withdrawAmount, withdrawAddress);
        uint256 amount = Math.min(withdrawAmount, address(this).balance);
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, ) = withdrawAddress.call{value: amount}("");
        require(success, "Call failed");
        emit WithdrawTreasuryNative(amount, withdrawAddress);
    }

    function _checkRequest(uint256 amount, address to) private pure {
        Checks.nonzero(to);
        require(amount != 0, "withdrawAmount must not be zero");
    }
}
