// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {VaultBase} from "../client/VaultBase.sol";

/// @title A vault's shares as an ERC-20 token
/// @notice Spending more than a balance or an allowance is an arithmetic panic.
abstract contract VaultShares is IERC20Metadata, VaultBase {
    /// @notice As the asset's.
    uint8 public immutable decimals;
    /// @notice The name.
    string public name;
    /// @notice The symbol.
    string public symbol;
    /// @notice All shares.
    uint256 public totalSupply;
    /// @notice An account's shares.
    mapping(address account => uint256) public balanceOf;
    /// @notice What a spender may still move. The largest number is never reduced.
    mapping(address owner => mapping(address spender => uint256)) public allowance;

    constructor(string memory name_, string memory symbol_, uint8 decimals_) {
        (name, symbol, decimals) = (name_, symbol_, decimals_);
    }

    /// @notice Lets a spender move the caller's shares.
    function approve(address spender, uint256 amount) external returns (bool) {
        address holder = _caller();
        allowance[holder][spender] = amount;
        emit Approval(holder, spender, amount);
        return true;
    }

    /// @notice Moves the caller's shares, if it stays healthy.
    function transfer(address to, uint256 amount) external callThroughEVC returns (bool) {
        return _transferChecked(_caller(), to, amount);
    }

    /// @notice Moves another's shares, if that account stays healthy.
    function transferFrom(address from, address to, uint256 amount) external callThroughEVC returns (bool) {
        _requireUnlocked();
        _spendAllowance(from, _caller(), amount);
        return _transferChecked(from, to, amount);
    }

    function _spendAllowance(address holder, address spender, uint256 shares) internal {
        if (allowance[holder][spender] != type(uint256).max) allowance[holder][spender] -= shares;
    }

    function _move(address from, address to, uint256 shares) internal {
        balanceOf[from] -= shares;
        balanceOf[to] += shares;
        emit Transfer(from, to, shares);
    }

    function _mint(address to, uint256 shares) internal {
        totalSupply += shares;
        balanceOf[to] += shares;
        emit Transfer(address(0), to, shares);
    }

    function _burn(address from, uint256 shares) internal {
        balanceOf[from] -= shares;
        totalSupply -= shares;
        emit Transfer(from, address(0), shares);
    }

    function _transferChecked(address from, address to, uint256 shares) private nonReentrant returns (bool) {
        _ensureSnapshot();
        _move(from, to, shares);
        EVC.requireAccountAndVaultStatusCheck(from);
        return true;
    }
}
