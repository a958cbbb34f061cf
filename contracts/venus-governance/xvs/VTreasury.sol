// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {Bep20Transfers} from "./Bep20Transfers.sol";

/// @title The treasury on BNB Chain
/// @notice A withdrawal is cut to what there is.
contract VTreasury is TextOwnable {
    /// @notice Tokens left.
    event WithdrawTreasuryBEP20(address tokenAddress, uint256 withdrawAmount, address withdrawAddress);
    /// @notice BNB left.
    event WithdrawTreasuryBNB(uint256 withdrawAmount, address withdrawAddress);

    /// @notice Accepts BNB.
    receive() external payable {}

    /// @notice Accepts BNB, whatever the call.
    fallback() external payable {}

    /// @notice Sends tokens. Owner only.
    function withdrawTreasuryBEP20(address tokenAddress, uint256 withdrawAmount, address withdrawAddress) external onlyOwner {
        uint256 amount = Math.min(withdrawAmount, IERC20(tokenAddress).balanceOf(address(this)));
        Bep20Transfers.pay(IERC20(tokenAddress), withdrawAddress, amount);
        emit WithdrawTreasuryBEP20(tokenAddress, amount, withdrawAddress);
    }

    /// @notice Sends BNB, with no more gas than the stipend. Owner only.
    function withdrawTreasuryBNB(uint256 withdrawAmount, address payable withdrawAddress) external payable onlyOwner {
        uint256 amount = Math.min(withdrawAmount, address(this).balance);
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, ) = withdrawAddress.call{value: amount, gas: amount == 0 ? 2300 : 0}("");
        require(success);
        emit WithdrawTreasuryBNB(amount, withdrawAddress);
    }
}
