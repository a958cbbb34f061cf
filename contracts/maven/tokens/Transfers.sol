// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC1155} from "@openzeppelin/contracts/token/ERC1155/IERC1155.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Errors} from "../Errors.sol";
import {Token, TokenKind} from "../Types.sol";

/// @title Moves any of the three kinds of token
/// @notice The native coin is known by its kind.
library Transfers {
    // Takes exactly the amount from the caller: as the coin that is attached, or as tokens with no coin.
    function take(Token memory token, uint256 amount, string memory wrongCoin) internal {
        if (token.kind == TokenKind.Mav) require(msg.value == amount, wrongCoin);
        else require(msg.value == 0, Errors.ENTRYPOINT_SHOULD_NOT_RECEIVE_MAV);
        pull(token, address(this), amount);
    }

    function pull(Token memory token, address to, uint256 amount) internal {
        if (token.kind == TokenKind.Fa12) SafeERC20.safeTransferFrom(IERC20(token.tokenContractAddress), msg.sender, to, amount);
        else if (token.kind == TokenKind.Fa2) IERC1155(token.tokenContractAddress).safeTransferFrom(msg.sender, to, token.tokenId, amount, "");
    }

    function pay(Token memory token, address to, uint256 amount) internal {
        if (amount == 0) return;
        if (token.kind == TokenKind.Mav) Address.sendValue(payable(to), amount);
        else if (token.kind == TokenKind.Fa12) SafeERC20.safeTransfer(IERC20(token.tokenContractAddress), to, amount);
        else IERC1155(token.tokenContractAddress).safeTransferFrom(address(this), to, token.tokenId, amount, "");
    }
}
