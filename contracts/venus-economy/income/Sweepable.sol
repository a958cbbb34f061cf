// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";

/// @title A holder of income whose owner can take it
/// @notice The deriving contract keeps its books right.
abstract contract Sweepable is AccessControlled, TextGuard {
    /// @notice The owner took tokens.
    event SweepToken(address indexed token, address indexed to, uint256 amount);

    /// @notice Takes any token. Owner only.
    function sweepToken(address tokenAddress, address to, uint256 amount) external onlyOwner nonReentrant {
        Checks.nonzero(tokenAddress);
        Checks.nonzero(to);
        _beforeSweep(tokenAddress, Checks.nonzero(amount));
        TokenMoves.push(tokenAddress, to, amount);
        emit SweepToken(tokenAddress, to, amount);
    }

    function _beforeSweep(address token, uint256 amount) internal virtual {} // solhint-disable-line no-empty-blocks
}
