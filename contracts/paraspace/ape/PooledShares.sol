// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";

/// @title A token whose balances are shares of a pool of APE
/// @notice Amounts are in APE, and round down to whole shares.
abstract contract PooledShares is IERC20, TextPausable {
    /// @notice The name.
    string public constant name = "ParaSpace Compound APE";

    /// @notice The symbol.
    string public constant symbol = "cAPE";

    /// @notice The decimals.
    uint8 public constant decimals = 18;

    /// @notice All shares.
    uint256 public getTotalShares;

    /// @notice An account's shares.
    mapping(address account => uint256 shares) public sharesOf;

    /// @notice What a spender may move. Even the largest allowance is used up.
    mapping(address holder => mapping(address spender => uint256 amount)) public allowance;

    /// @notice Moves the caller's tokens.
    function transfer(address to, uint256 amount) external returns (bool) {
        return _transfer(msg.sender, to, amount);
    }

    /// @notice Moves another's tokens out of an allowance.
    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        require(allowance[from][msg.sender] >= amount, "transfer amount exceeds allowance");
        _transfer(from, to, amount);
        return _approve(from, msg.sender, allowance[from][msg.sender] - amount);
    }

    /// @notice Sets an allowance.
    function approve(address spender, uint256 amount) external returns (bool) {
        return _approve(msg.sender, spender, amount);
    }

    /// @notice The pooled APE.
    function totalSupply() external view returns (uint256) {
        return getTotalPooledApeBalance();
    }

    /// @notice What an account's shares are worth.
    function balanceOf(address account) external view returns (uint256) {
        return getPooledApeByShares(sharesOf[account]);
    }

    /// @notice The shares that an amount is worth.
    function getShareByPooledApe(uint256 amount) public view returns (uint256) {
        uint256 pooled = getTotalPooledApeBalance();
        return pooled == 0 ? 0 : (amount * getTotalShares) / pooled;
    }

    /// @notice The amount that shares are worth.
    function getPooledApeByShares(uint256 sharesAmount) public view returns (uint256) {
        return getTotalShares == 0 ? 0 : (sharesAmount * getTotalPooledApeBalance()) / getTotalShares;
    }

    /// @notice The stake, its rewards and the buffer.
    function getTotalPooledApeBalance() public view virtual returns (uint256);

    function _mintShares(address to, uint256 shares) internal whenNotPaused {
        require(to != address(0), "mint to the zero address");
        getTotalShares += shares;
        sharesOf[to] += shares;
    }

    function _burnShares(address from, uint256 shares) internal whenNotPaused {
        require(sharesOf[from] >= shares, "burn amount exceeds balance");
        getTotalShares -= shares;
        sharesOf[from] -= shares;
    }

    function _transfer(address from, address to, uint256 amount) private whenNotPaused returns (bool) {
        require(to != address(0), "transfer to the zero address");
        uint256 shares = getShareByPooledApe(amount);
        require(sharesOf[from] >= shares, "transfer amount exceeds balance");
        sharesOf[from] -= shares;
        sharesOf[to] += shares;
        emit Transfer(from, to, amount);
        return true;
    }

    function _approve(address holder, address spender, uint256 amount) private returns (bool) {
        allowance[holder][spender] = amount;
        emit Approval(holder, spender, amount);
        return true;
    }
}
