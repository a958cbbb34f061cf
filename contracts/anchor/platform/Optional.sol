// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Stands for a number that a message leaves out.
uint256 constant NONE = type(uint256).max;

function orElse(uint256 optional, uint256 otherwise) pure returns (uint256) {
    return optional == NONE ? otherwise : optional;
}
