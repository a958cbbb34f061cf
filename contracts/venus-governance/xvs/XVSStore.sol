// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bep20Transfers} from "./Bep20Transfers.sol";

/// @title Holds the vault's rewards
/// @notice Its owner is the vault; its admin names the owner.
contract XVSStore {
    using Bep20Transfers for IERC20;

    /// @notice Who names the owner.
    address public admin = msg.sender;
    /// @notice Who may accept the admin role.
    address public pendingAdmin;
    /// @notice Who pays out.
    address public owner;
    /// @notice Whether a token may be paid as a reward.
    mapping(address token => bool) public rewardTokens;

    /// @notice The admin role was offered, or the offer was used up.
    event NewPendingAdmin(address oldPendingAdmin, address newPendingAdmin);
    /// @notice The admin changed.
    event AdminTransferred(address indexed oldAdmin, address indexed newAdmin);
    /// @notice The owner changed.
    event OwnerTransferred(address indexed oldOwner, address indexed newOwner);

    modifier onlyAdmin() {
        require(msg.sender == admin, "only admin can");
        _;
    }

    modifier onlyOwner() {
        require(msg.sender == owner, "only owner can");
        _;
    }

    /// @notice Pays a reward, or as much of it as there is. Owner only.
    function safeRewardTransfer(address token, address to, uint256 amount) external onlyOwner {
        require(rewardTokens[token], "only reward token can");
        if (token != address(0)) IERC20(token).pay(to, Math.min(amount, IERC20(token).balanceOf(address(this))));
    }

    /// @notice Sends any token to the owner. Owner only.
    function emergencyRewardWithdraw(address token, uint256 amount) external onlyOwner {
        IERC20(token).pay(msg.sender, amount);
    }

    /// @notice Switches a reward token on or off. Admin or owner only.
    function setRewardToken(address token, bool status) external {
        require(msg.sender == admin || msg.sender == owner, "only admin or owner can");
        rewardTokens[token] = status;
    }

    /// @notice Names the owner. Admin only.
    function setNewOwner(address newOwner) external onlyAdmin {
        require(newOwner != address(0), "new owner is the zero address");
        emit OwnerTransferred(owner, newOwner);
        owner = newOwner;
    }

    /// @notice Offers the admin role. Admin only.
    function setPendingAdmin(address candidate) external onlyAdmin {
        emit NewPendingAdmin(pendingAdmin, candidate);
        pendingAdmin = candidate;
    }

    /// @notice Takes the admin role that was offered.
    function acceptAdmin() external {
        require(msg.sender == pendingAdmin, "only pending admin");
        emit NewPendingAdmin(msg.sender, address(0));
        emit AdminTransferred(admin, msg.sender);
        (admin, pendingAdmin) = (msg.sender, address(0));
    }
}
