// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A set of at most ten addresses, whose order can be seen
/// @notice Insertion appends, and removal moves the last element into the gap.
library SmallSet {
    uint256 private constant CAPACITY = 10;

    /// @notice The set is full.
    error TooManyElements();
    /// @notice The places must be in the set, and in rising order.
    error InvalidIndex();

    function insert(address[] storage set, address element) internal returns (bool changed) {
        if (contains(set, element)) return false;
        require(set.length < CAPACITY, TooManyElements());
        set.push(element);
        return true;
    }

    function remove(address[] storage set, address element) internal returns (bool changed) {
        uint256 index = _find(set, element);
        if (index == set.length) return false;
        set[index] = set[set.length - 1];
        set.pop();
        return true;
    }

    function swap(address[] storage set, uint256 first, uint256 second) internal {
        require(first < second && second < set.length, InvalidIndex());
        (set[first], set[second]) = (set[second], set[first]);
    }

    function contains(address[] storage set, address element) internal view returns (bool) {
        return _find(set, element) < set.length;
    }

    function _find(address[] storage set, address element) private view returns (uint256 index) {
        uint256 size = set.length;
        while (index < size && set[index] != element) ++index;
    }
}
