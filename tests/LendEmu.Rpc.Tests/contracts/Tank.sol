// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

contract Tank {
    uint256 private immutable CAPACITY;
    uint256 public level;

    event Filled(address indexed by, uint256 amount);

    error Overflow(uint256 wanted, uint256 room);

    constructor(uint256 capacity) {
        CAPACITY = capacity;
    }

    function fill(uint256 amount) external {
        require(amount > 0, "nothing to add");
        if (amount > CAPACITY - level) revert Overflow(amount, CAPACITY - level);
        level += amount;
        emit Filled(msg.sender, amount);
    }
}
