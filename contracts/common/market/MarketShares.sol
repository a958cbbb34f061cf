// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The share token of a lending market
/// @notice Keeps balances and allowances. A short balance or allowance panics.
/// @dev Transfers need the market's risk checks, so the deriving contract exposes them.
abstract contract MarketShares {
    /// @notice The share token's name.
    string public name;

    /// @notice The share token's symbol.
    string public symbol;

    /// @notice The share token's decimals.
    uint8 public decimals;

    /// @notice The shares in existence.
    uint256 public totalSupply;

    /// @notice The shares that an account holds.
    mapping(address owner => uint256 shares) public balanceOf;

    /// @notice The shares that a spender may still move for an owner.
    mapping(address owner => mapping(address spender => uint256 shares)) public allowance;

    /// @notice Shares moved. The market's own address stands for minting and burning.
    /// @param from The account that lost them.
    /// @param to The account that gained them.
    /// @param amount The shares.
    event Transfer(address indexed from, address indexed to, uint256 amount);

    /// @notice An allowance was set. Spending one emits nothing.
    /// @param owner The holder of the shares.
    /// @param spender The account that may move them.
    /// @param amount The shares.
    event Approval(address indexed owner, address indexed spender, uint256 amount);

    /// @notice Lets another account move the caller's shares.
    /// @param spender The account that may move them.
    /// @param amount The shares; the largest uint256 is never used up.
    /// @return success Always true.
    function approve(address spender, uint256 amount) external virtual returns (bool success) {
        allowance[msg.sender][spender] = amount;
        emit Approval(msg.sender, spender, amount);
        return true;
    }

    function _spendAllowance(address owner, uint256 shares) internal {
        if (msg.sender == owner) return;
        uint256 allowedShares = allowance[owner][msg.sender];
        if (allowedShares != type(uint256).max) allowance[owner][msg.sender] = allowedShares - shares;
    }

    function _moveShares(address from, address to, uint256 shares) internal {
        balanceOf[from] -= shares;
        balanceOf[to] += shares;
        emit Transfer(from, to, shares);
    }

    /// Emits nothing, because protocols differ in where the Transfer event falls among their own.
    function _issueShares(address to, uint256 shares) internal {
        totalSupply += shares;
        balanceOf[to] += shares;
    }

    function _burnShares(address from, uint256 shares) internal {
        totalSupply -= shares;
        balanceOf[from] -= shares;
    }
}
