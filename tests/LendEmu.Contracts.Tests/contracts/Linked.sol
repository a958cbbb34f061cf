// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

library Doubling {
    function twice(uint256 value) external pure returns (uint256) {
        return 2 * value;
    }
}

library Quadrupling {
    enum Mode {
        Plain
    }

    struct Box {
        uint256 value;
    }

    function fourTimes(Box memory box, Mode) external pure returns (uint256) {
        return Doubling.twice(Doubling.twice(box.value));
    }
}

contract Linked {
    function eightTimes(uint256 value) external pure returns (uint256) {
        return Doubling.twice(Quadrupling.fourTimes(Quadrupling.Box(value), Quadrupling.Mode.Plain));
    }
}
