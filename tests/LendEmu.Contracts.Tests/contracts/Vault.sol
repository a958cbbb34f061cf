// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

contract Ledger {
    error Short(uint256 have, uint256 need);

    function take(uint256 have, uint256 need) external pure returns (uint256) {
        if (have < need) revert Short(have, need);
        return have - need;
    }
}

contract Vault {
    struct Loan {
        address borrower;
        uint256 amount;
    }

    Ledger public immutable LEDGER;
    uint256 public cash;

    event Opened(Loan loan);
    event Noted(string indexed topic, address indexed by, string text, int8 indexed mood);
    event Whispered(address indexed by, uint256 amount) anonymous;

    error NoLedger(uint256 value);

    constructor(Ledger ledger) payable {
        if (address(ledger) == address(0)) revert NoLedger(msg.value);
        LEDGER = ledger;
        cash = msg.value;
    }

    receive() external payable {
        cash += msg.value;
    }

    function deposit() external payable returns (uint256) {
        cash += msg.value;
        return cash;
    }

    function open(Loan calldata loan) external returns (uint256 left) {
        left = cash = LEDGER.take(cash, loan.amount);
        emit Opened(loan);
    }

    function note(string calldata text) external {
        emit Noted(text, msg.sender, text, -1);
        emit Whispered(msg.sender, 3);
    }

    function context() external view returns (address sender, uint256 height) {
        return (msg.sender, block.number);
    }

    function divide(uint256 a, uint256 b) external pure returns (uint256) {
        return a / b;
    }

    function refuse(string calldata reason) external pure {
        revert(reason);
    }

    function fail(bytes memory data) external pure {
        assembly {
            revert(add(data, 32), mload(data))
        }
    }

    function answer(bytes memory data) external pure returns (uint256) {
        assembly {
            return(add(data, 32), mload(data))
        }
    }
}
