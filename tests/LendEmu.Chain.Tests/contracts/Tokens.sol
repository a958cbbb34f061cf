// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

contract PlainToken {
    uint256 public totalSupply;
    mapping(address holder => uint256 amount) public balanceOf;
}

contract PackedToken {
    struct Holding {
        uint16 tag;
        uint96 amount;
        bool isFrozen;
    }

    mapping(address holder => Holding holding) public holdings;

    constructor(address holder) {
        holdings[holder] = Holding(7, 5, true);
    }

    function balanceOf(address holder) external view returns (uint256 amount) {
        return holdings[holder].amount;
    }
}

contract ScaledToken {
    uint256 private percent = 110;
    mapping(address holder => uint256 amount) private shares;

    constructor(address holder) {
        shares[holder] = 100;
    }

    function balanceOf(address holder) external view returns (uint256 amount) {
        return (shares[holder] * percent) / 100;
    }
}
