// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CheckpointedVotes} from "./CheckpointedVotes.sol";

/// @title A token whose holders delegate votes
/// @notice The supply is fixed, and every amount fits 96 bits.
abstract contract FixedSupplyVotes is CheckpointedVotes {
    /// @notice The token's decimals.
    uint8 public constant decimals = 18;

    /// @notice The tokens in existence.
    uint256 public immutable totalSupply;

    uint96 private constant UNLIMITED = type(uint96).max;

    /// @notice The tokens that an account holds.
    mapping(address account => uint256 amount) public balanceOf;

    /// @notice The tokens that a spender may still move for an account.
    mapping(address account => mapping(address spender => uint256 amount)) public allowance;

    /// @notice Tokens moved.
    /// @param from The sender.
    /// @param to The receiver.
    /// @param amount The tokens.
    event Transfer(address indexed from, address indexed to, uint256 amount);

    /// @notice An allowance was set or spent.
    /// @param owner The holder.
    /// @param spender The account that may move the tokens.
    /// @param amount The allowance now.
    event Approval(address indexed owner, address indexed spender, uint256 amount);

    constructor(address account, uint96 supply) {
        totalSupply = balanceOf[account] = supply;
        emit Transfer(address(0), account, supply);
    }

    /// @notice Lets another account move the caller's tokens.
    /// @param spender The account.
    /// @param rawAmount The tokens. The largest uint256 is stored as the largest uint96, which is never used up.
    /// @return success Always true.
    function approve(address spender, uint256 rawAmount) external returns (bool success) {
        _checkUnlocked();
        if (rawAmount == type(uint256).max) rawAmount = UNLIMITED;
        _allow(msg.sender, spender, _toUint96(rawAmount, "approve: amount exceeds 96 bits"));
        return true;
    }

    /// @notice Moves the caller's tokens, and their votes.
    /// @param dst The receiver.
    /// @param rawAmount The tokens.
    /// @return success Always true.
    function transfer(address dst, uint256 rawAmount) external returns (bool success) {
        _checkUnlocked();
        _move(msg.sender, dst, _toUint96(rawAmount, "transfer: amount exceeds 96 bits"));
        return true;
    }

    /// @notice Moves tokens under an allowance, and their votes. The holder needs no allowance.
    /// @param src The holder.
    /// @param dst The receiver.
    /// @param rawAmount The tokens.
    /// @return success Always true.
    function transferFrom(address src, address dst, uint256 rawAmount) external returns (bool success) {
        _checkUnlocked();
        uint96 amount = _toUint96(rawAmount, "approve: amount exceeds 96 bits");
        uint256 allowed = allowance[src][msg.sender];
        if (msg.sender != src && allowed != UNLIMITED) {
            _check(amount <= allowed, "transferFrom: transfer amount exceeds spender allowance");
            _allow(src, msg.sender, allowed - amount);
        }
        _move(src, dst, amount);
        return true;
    }

    function _votingUnits(address holder) internal view override returns (uint96) {
        return uint96(balanceOf[holder]);
    }

    function _allow(address owner, address spender, uint256 amount) private {
        allowance[owner][spender] = amount;
        emit Approval(owner, spender, amount);
    }

    function _move(address from, address to, uint96 amount) private {
        _check(from != address(0), "_transferTokens: cannot transfer from the zero address");
        _check(to != address(0), "_transferTokens: cannot transfer to the zero address");
        _check(amount <= balanceOf[from], "_transferTokens: transfer amount exceeds balance");

        balanceOf[from] -= amount;
        balanceOf[to] += amount;
        emit Transfer(from, to, amount);
        _moveVotes(delegates[from], delegates[to], amount);
    }

    function _toUint96(uint256 amount, string memory reason) private pure returns (uint96) {
        _check(amount <= type(uint96).max, reason);
        return uint96(amount);
    }
}
