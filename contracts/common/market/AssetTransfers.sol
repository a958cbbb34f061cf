// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Forwarding} from "../proxy/Forwarding.sol";

/// @title Moves tokens and ether in and out of a market
/// @notice Accepts tokens that return nothing, and measures what arrives from tokens that take a fee.
library AssetTransfers {
    uint256 private constant STIPEND = 2300;

    function pull(address token, address from, uint256 assets) internal returns (uint256 receivedAssets) {
        uint256 heldBefore = IERC20(token).balanceOf(address(this));
        bytes memory request = abi.encodeCall(IERC20.transferFrom, (from, address(this), assets));
        require(_isAccepted(token, request), "TOKEN_TRANSFER_IN_FAILED");
        return IERC20(token).balanceOf(address(this)) - heldBefore;
    }

    function push(address token, address to, uint256 assets) internal {
        require(_isAccepted(token, abi.encodeCall(IERC20.transfer, (to, assets))), "TOKEN_TRANSFER_OUT_FAILED");
    }

    /// The receiver gets 2,300 gas and no more. The EVM adds that stipend by itself when the value is not zero.
    function pushEther(address to, uint256 assets) internal {
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = to.call{value: assets, gas: assets == 0 ? STIPEND : 0}("");
        Forwarding.unwrap(success, answer);
    }

    function _isAccepted(address token, bytes memory request) private returns (bool) {
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = token.call(request);
        Forwarding.unwrap(success, answer);
        require(answer.length == 0 || answer.length == 32);
        return answer.length == 0 || bytes32(answer) != 0;
    }
}
