// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

contract Ledger {
    mapping(address holder => uint256 amount) public balanceOf;
    mapping(address owner => mapping(address spender => uint256 amount)) public allowance;
}

contract GrowingLedger {
    mapping(address holder => uint256 amount) private shares;

    function balanceOf(address holder) external view returns (uint256 amount) {
        return (shares[holder] * 110) / 100;
    }
}

contract Accruer {
    uint256 private last;
    mapping(uint256 time => uint256 index) private indexes;

    function poke() external {
        if (last == block.timestamp) return;
        last = block.timestamp;
        indexes[block.timestamp] = 1;
    }

    function claim(uint256 from) external view {
        require(block.timestamp >= from, "too early");
    }
}

contract Relay {
    function burn(uint256 depth) external view {
        if (depth > 0) return this.burn(depth - 1);
        uint256 end = gasleft() - 1_000_000;
        // solhint-disable-next-line no-empty-blocks
        while (gasleft() > end) {}
    }
}
