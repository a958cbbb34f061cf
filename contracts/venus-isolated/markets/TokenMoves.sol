// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";

/// @title Moves tokens, with the revert strings of OpenZeppelin 4
/// @notice Accepts tokens that return nothing, and measures what arrives from tokens that take a fee.
library TokenMoves {
    function pull(address token, address from, uint256 assets) internal returns (uint256 receivedAssets) {
        return move(token, from, address(this), assets);
    }

    function move(address token, address from, address to, uint256 assets) internal returns (uint256 receivedAssets) {
        uint256 heldBefore = IERC20(token).balanceOf(to);
        _call(token, abi.encodeCall(IERC20.transferFrom, (from, to, assets)));
        return IERC20(token).balanceOf(to) - heldBefore;
    }

    function deliver(address token, address to, uint256 assets) internal returns (uint256 receivedAssets) {
        uint256 heldBefore = IERC20(token).balanceOf(to);
        push(token, to, assets);
        return IERC20(token).balanceOf(to) - heldBefore;
    }

    function push(address token, address to, uint256 assets) internal {
        _call(token, abi.encodeCall(IERC20.transfer, (to, assets)));
    }

    function held(address token) internal view returns (uint256) {
        return IERC20(token).balanceOf(address(this));
    }

    function _call(address token, bytes memory request) private {
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = token.call(request);
        require(success || answer.length != 0, "SafeERC20: low-level call failed");
        Forwarding.unwrap(success, answer);
        require(answer.length == 0 || abi.decode(answer, (bool)), "SafeERC20: ERC20 operation did not succeed");
    }
}
