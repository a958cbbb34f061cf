// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The part of Maker's ledger that savers touch
/// @notice Keeps internal DAI, scaled by 1e45. Like the test tokens, it lets anyone create money.
contract MakerVat {
    /// @notice An account's internal DAI, scaled by 1e45.
    mapping(address account => uint256 rad) public dai;

    mapping(address owner => mapping(address operator => bool isAllowed)) private _operators;

    /// @notice Lets an account move the caller's internal DAI.
    /// @param operator The account.
    function hope(address operator) external {
        _operators[msg.sender][operator] = true;
    }

    /// @notice Moves internal DAI, for its owner or an operator.
    /// @param src The owner.
    /// @param dst The receiver.
    /// @param rad The DAI, scaled by 1e45.
    function move(address src, address dst, uint256 rad) external {
        require(msg.sender == src || _operators[src][msg.sender], "Vat/not-allowed");
        dai[src] -= rad;
        dai[dst] += rad;
    }

    /// @notice Creates internal DAI. Open to all.
    /// @param to The receiver.
    /// @param rad The DAI, scaled by 1e45.
    function issue(address to, uint256 rad) external {
        dai[to] += rad;
    }
}
