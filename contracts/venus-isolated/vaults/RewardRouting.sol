// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";

/// @title Where vaults send their rewards
/// @notice A vault and the factory have the same two settings.
abstract contract RewardRouting is AccessControlled, LoopLimited {
    /// @notice Receives the rewards.
    address public rewardRecipient;

    /// @notice The recipient changed.
    event RewardRecipientUpdated(address indexed oldRecipient, address indexed newRecipient);

    /// @notice Changes the recipient. Guarded.
    function setRewardRecipient(address newRecipient) external {
        _checkAllowed("setRewardRecipient(address)");
        _setRewardRecipient(newRecipient);
    }

    /// @notice Raises the limit on loops. Guarded.
    function setMaxLoopsLimit(uint256 loopsLimit) external {
        _checkAllowed("setMaxLoopsLimit(uint256)");
        _raiseLoopLimit(loopsLimit);
    }

    function _initializeRouting(address manager, address recipient, uint256 loopsLimit) internal {
        _initializeAccess(manager);
        _raiseLoopLimit(loopsLimit);
        _setRewardRecipient(recipient);
    }

    function _setRewardRecipient(address recipient) private {
        emit RewardRecipientUpdated(rewardRecipient, Checks.nonzero(recipient));
        rewardRecipient = recipient;
    }
}
