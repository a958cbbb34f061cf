// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {Bep20Transfers} from "../../venus-governance/xvs/Bep20Transfers.sol";
import {IAccessControlManager} from "../../venus/access/IAccessControlManager.sol";
import {AdminGuarded} from "./AdminGuarded.sol";
import {VAIVaultProxy} from "./VAIVaultProxy.sol";
import {VAIVaultSlots} from "./VAIVaultSlots.sol";

/// @title Stakes VAI for XVS
/// @notice Whatever XVS arrives is shared among the stakes of the moment when it is next booked. There is no lock.
contract VAIVault is VAIVaultSlots, AdminGuarded {
    using Bep20Transfers for IERC20;
    using WadMath for uint256;

    struct Stake {
        uint256 amount;
        uint256 rewardDebt;
    }

    /// @notice The reward.
    IERC20 public xvs;
    /// @notice What is staked.
    IERC20 public vai;
    /// @notice Who says what is allowed.
    IAccessControlManager public accessControlManager;
    /// @notice Whether the vault is paused. The Comptroller's payments to it then revert too.
    bool public vaultPaused;
    /// @notice The XVS that the vault knows it has.
    uint256 public xvsBalance;
    /// @notice The part of that which is not shared yet.
    uint256 public pendingRewards;
    /// @notice The XVS that one VAI has earned since the start.
    uint256 public accXVSPerShare;
    /// @notice The stakes.
    mapping(address account => Stake) public userInfo;

    /// @notice VAI was staked.
    event Deposit(address indexed user, uint256 amount);
    /// @notice VAI was taken out; 0 for a claim.
    event Withdraw(address indexed user, uint256 amount);
    /// @notice The vault was paused.
    event VaultPaused(address indexed admin);
    /// @notice The pause ended.
    event VaultResumed(address indexed admin);
    /// @notice The manager changed.
    event NewAccessControlManager(address oldAccessControlManager, address newAccessControlManager);

    /// @notice Takes a proxy over that was offered to this code. Its admin only.
    function _become(VAIVaultProxy vaiVaultProxy) external {
        require(msg.sender == vaiVaultProxy.admin(), "only proxy admin can change brains");
        require(vaiVaultProxy._acceptImplementation() == 0, "change not authorized");
    }

    /// @notice Names the two tokens, once. Admin only.
    function setVenusInfo(address xvs_, address vai_) external onlyAdmin {
        require(xvs_ != address(0) && vai_ != address(0), "addresses must not be zero");
        require(address(xvs) == address(0), "addresses already set");
        (xvs, vai) = (IERC20(xvs_), IERC20(vai_));
    }

    /// @notice Sets the manager. Admin only.
    function setAccessControl(address newAccessControlAddress) external onlyAdmin {
        require(newAccessControlAddress != address(0), "invalid acess control manager address");
        emit NewAccessControlManager(address(accessControlManager), newAccessControlAddress);
        accessControlManager = IAccessControlManager(newAccessControlAddress);
    }

    /// @notice Pauses the vault. Guarded.
    function pause() external {
        _requireAllowed("pause()");
        require(!vaultPaused, "Vault is already paused");
        vaultPaused = true;
        emit VaultPaused(msg.sender);
    }

    /// @notice Ends the pause. Guarded.
    function resume() external {
        _requireAllowed("resume()");
        require(vaultPaused, "Vault is not paused");
        vaultPaused = false;
        emit VaultResumed(msg.sender);
    }

    /// @notice Stakes VAI, and pays what was earned.
    function deposit(uint256 amount) external nonReentrant {
        updatePendingRewards();
        _settle(msg.sender, userInfo[msg.sender].amount + amount);
        if (amount != 0) vai.collect(msg.sender, amount);
        emit Deposit(msg.sender, amount);
    }

    /// @notice Takes VAI out, and pays what was earned.
    function withdraw(uint256 amount) external {
        _withdraw(msg.sender, amount);
    }

    /// @notice Pays what the caller has earned.
    function claim() external {
        _withdraw(msg.sender, 0);
    }

    /// @notice Pays an account what it has earned.
    function claim(address account) external {
        _withdraw(account, 0);
    }

    /// @notice Notes the XVS that has arrived.
    function updatePendingRewards() public {
        require(!vaultPaused, "Vault is paused");
        uint256 held = xvs.balanceOf(address(this));
        pendingRewards += held - xvsBalance;
        xvsBalance = held;
    }

    /// @notice What an account has earned, without its part of `pendingRewards`.
    function pendingXVS(address user) public view returns (uint256) {
        return userInfo[user].amount.mulWadDown(accXVSPerShare) - userInfo[user].rewardDebt;
    }

    function _withdraw(address account, uint256 amount) private nonReentrant {
        updatePendingRewards();
        require(amount <= userInfo[account].amount, "withdraw: not good");
        _settle(account, userInfo[account].amount - amount);
        if (amount != 0) vai.pay(account, amount);
        emit Withdraw(account, amount);
    }

    /// The divisor is the vault's balance, so VAI that was sent without a deposit dilutes everyone.
    function _settle(address account, uint256 newStake) private {
        uint256 staked = vai.balanceOf(address(this));
        if (staked != 0) {
            accXVSPerShare += pendingRewards.divWadDown(staked);
            pendingRewards = 0;
        }

        uint256 earned = pendingXVS(account);
        userInfo[account] = Stake(newStake, newStake.mulWadDown(accXVSPerShare));
        if (earned == 0) return;
        xvs.pay(account, Math.min(earned, xvsBalance));
        xvsBalance = xvs.balanceOf(address(this));
    }

    function _requireAllowed(string memory signature) private view {
        require(accessControlManager.isAllowedToCall(msg.sender, signature), "Unauthorized");
    }
}
