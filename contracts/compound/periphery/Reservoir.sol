// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {AssetTransfers} from "../../common/market/AssetTransfers.sol";

/// @title Releases a token at a fixed rate
/// @notice Feeds the Comptroller with COMP. What could not be sent for lack of balance is sent later.
contract Reservoir {
    /// @notice The block from which the release is counted.
    uint256 public immutable dripStart;

    /// @notice The tokens released per block.
    uint256 public immutable dripRate;

    /// @notice The token.
    address public immutable token;

    /// @notice The receiver.
    address public immutable target;

    /// @notice The tokens sent so far.
    uint256 public dripped;

    /// @notice Starts the release.
    /// @param dripRate_ The tokens per block.
    /// @param token_ The token.
    /// @param target_ The receiver.
    constructor(uint256 dripRate_, address token_, address target_) {
        (dripStart, dripRate, token, target) = (block.number, dripRate_, token_, target_);
    }

    /// @notice Sends what is due, as far as the balance reaches. Open to all.
    /// @return amount The tokens sent.
    function drip() external returns (uint256 amount) {
        uint256 due = dripRate * (block.number - dripStart) - dripped;
        amount = Math.min(due, IERC20(token).balanceOf(address(this)));
        dripped += amount;
        AssetTransfers.push(token, target, amount);
    }
}
