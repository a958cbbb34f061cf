// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

struct WithdrawalRequest {
    uint256 amount;
    uint128 lockedUntil;
    uint128 afterUpgrade;
}

/// @title A staker's requests
/// @notice The latest unlock comes first, so those that are due are at the end.
library WithdrawalQueue {
    function insert(WithdrawalRequest[] storage queue, uint256 amount, uint256 lockedUntil) internal {
        uint256 place = queue.length;
        queue.push();
        for (; place != 0 && queue[place - 1].lockedUntil <= lockedUntil; --place) queue[place] = queue[place - 1];
        queue[place] = WithdrawalRequest(amount, SafeCast.toUint128(lockedUntil), 1);
    }

    function removeDue(WithdrawalRequest[] storage queue) internal returns (uint256 amount) {
        uint256 locked;
        (amount, locked) = due(queue);
        while (queue.length > locked) queue.pop();
    }

    /// The sum that is due, and the number of requests that are not.
    function due(WithdrawalRequest[] storage queue) internal view returns (uint256 amount, uint256 locked) {
        for (locked = queue.length; locked != 0 && queue[locked - 1].lockedUntil <= block.timestamp; --locked) amount += queue[locked - 1].amount;
    }
}
