// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReenteredGuard} from "../../common/legacy/ReenteredGuard.sol";
import {Bep20Transfers} from "../xvs/Bep20Transfers.sol";
import {XVSStore} from "../xvs/XVSStore.sol";
import {IStakeListener} from "./IStakeListener.sol";
import {WithdrawalQueue, WithdrawalRequest} from "./WithdrawalQueue.sol";
import {XVSVaultPools} from "./XVSVaultPools.sol";
import {XVSVaultVotes} from "./XVSVaultVotes.sol";

/// @title Where XVS is staked for rewards and votes
/// @notice Runs behind an XVSVaultProxy; use this ABI at its address.
contract XVSVault is XVSVaultPools, XVSVaultVotes, ReenteredGuard {
    using Bep20Transfers for IERC20;
    using WithdrawalQueue for WithdrawalRequest[];

    struct Stake {
        uint256 amount;
        uint256 rewardDebt;
        uint256 requested;
        WithdrawalRequest[] requests;
    }

    /// @notice Rewards that the store could not pay, which come with the next payment.
    mapping(address rewardToken => mapping(address user => uint256)) public pendingRewardTransfers;
    /// @notice The Prime contract.
    IStakeListener public primeToken;
    /// @notice The reward token of the pool that Prime follows.
    address public primeRewardToken;
    /// @notice The id of that pool.
    uint256 public primePoolId;

    mapping(address rewardToken => mapping(uint256 pid => mapping(address user => Stake))) private _stakes;

    /// @notice Tokens were staked.
    event Deposit(address indexed user, address indexed rewardToken, uint256 indexed pid, uint256 amount);
    /// @notice A reward fell due; the store may have paid less.
    event Claim(address indexed user, address indexed rewardToken, uint256 indexed pid, uint256 amount);
    /// @notice A lock period began.
    event RequestedWithdrawal(address indexed user, address indexed rewardToken, uint256 indexed pid, uint256 amount);
    /// @notice Tokens went back.
    event ExecutedWithdrawal(address indexed user, address indexed rewardToken, uint256 indexed pid, uint256 amount);
    /// @notice What the vault owes a user changed.
    event VaultDebtUpdated(address indexed rewardToken, address indexed userAddress, uint256 oldOwedAmount, uint256 newOwedAmount);
    /// @notice Prime or its pool changed.
    event NewPrimeToken(
        address indexed oldPrimeToken,
        address indexed newPrimeToken,
        address oldPrimeRewardToken,
        address newPrimeRewardToken,
        uint256 oldPrimePoolId,
        uint256 newPrimePoolId
    );

    /// @notice Stakes tokens, and pays the reward so far.
    function deposit(address rewardToken, uint256 pid, uint256 amount) external nonReentrant whenActive {
        _claim(msg.sender, rewardToken, pid);
        Pool storage pool = poolInfos[rewardToken][pid];
        Stake storage stake = _stakes[rewardToken][pid][msg.sender];
        pool.token.collect(msg.sender, amount);
        stake.amount += amount;
        stake.rewardDebt = _earned(stake, pool.accRewardPerShare);

        if (address(pool.token) == xvsAddress) _moveVotes(address(0), delegates[msg.sender], _votes(amount, "XVSVault::deposit: votes overflow"));
        _tellPrime(rewardToken, pid);
        emit Deposit(msg.sender, rewardToken, pid, amount);
    }

    /// @notice Pays an account's reward. Open to all.
    function claim(address account, address rewardToken, uint256 pid) external nonReentrant whenActive {
        _claim(account, rewardToken, pid);
    }

    /// @notice Starts the lock period for part of a stake, which stops earning and voting at once.
    function requestWithdrawal(address rewardToken, uint256 pid, uint256 amount) external nonReentrant whenActive {
        Stake storage stake = _stake(rewardToken, pid, msg.sender);
        require(amount != 0, "requested amount cannot be zero");
        require(amount <= stake.amount - stake.requested, "requested amount is invalid");

        Pool storage pool = _accrue(rewardToken, pid);
        uint256 reward = _earned(stake, pool.accRewardPerShare) - stake.rewardDebt;
        _payReward(rewardToken, msg.sender, reward);
        stake.requests.insert(amount, block.timestamp + pool.lockPeriod);
        stake.requested += amount;
        stake.rewardDebt = _earned(stake, pool.accRewardPerShare);
        totalPendingWithdrawals[rewardToken][pid] += amount;

        if (address(pool.token) == xvsAddress) _moveVotes(delegates[msg.sender], address(0), _votes(amount, "XVSVault::requestWithdrawal: votes overflow"));
        _tellPrime(rewardToken, pid);
        emit Claim(msg.sender, rewardToken, pid, reward);
        emit RequestedWithdrawal(msg.sender, rewardToken, pid, amount);
    }

    /// @notice Pays out every request whose lock period has passed.
    function executeWithdrawal(address rewardToken, uint256 pid) external nonReentrant whenActive {
        Stake storage stake = _stake(rewardToken, pid, msg.sender);
        uint256 amount = stake.requests.removeDue();
        require(amount != 0, "nothing to withdraw");
        stake.amount -= amount;
        stake.requested -= amount;
        totalPendingWithdrawals[rewardToken][pid] -= amount;
        poolInfos[rewardToken][pid].token.pay(msg.sender, amount);
        emit ExecutedWithdrawal(msg.sender, rewardToken, pid, amount);
    }

    /// @notice Names Prime, and the pool whose changes it hears of. Admin only.
    function setPrimeToken(IStakeListener prime, address rewardToken, uint256 pid) external onlyAdmin {
        require(address(prime) != address(0), "prime token cannot be zero address");
        require(rewardToken != address(0), "reward cannot be zero address");
        _pool(rewardToken, pid);
        emit NewPrimeToken(address(primeToken), address(prime), primeRewardToken, rewardToken, primePoolId, pid);
        (primeToken, primeRewardToken, primePoolId) = (prime, rewardToken, pid);
    }

    /// @notice The reward that a claim would book now, without what the store failed to pay earlier.
    function pendingReward(address rewardToken, uint256 pid, address user) external view returns (uint256) {
        Stake storage stake = _stake(rewardToken, pid, user);
        return _earned(stake, _rewardPerShareNow(rewardToken, pid)) - stake.rewardDebt;
    }

    /// @notice A stake. Its amount includes what has been requested.
    function getUserInfo(address rewardToken, uint256 pid, address user) external view returns (uint256 amount, uint256 rewardDebt, uint256 pendingWithdrawals) {
        Stake storage stake = _stake(rewardToken, pid, user);
        return (stake.amount, stake.rewardDebt, stake.requested);
    }

    /// @notice What `executeWithdrawal` would pay now.
    function getEligibleWithdrawalAmount(address rewardToken, uint256 pid, address user) external view returns (uint256 withdrawalAmount) {
        (withdrawalAmount, ) = _stake(rewardToken, pid, user).requests.due();
    }

    /// @notice The sum of a user's requests, due or not.
    function getRequestedAmount(address rewardToken, uint256 pid, address user) external view returns (uint256) {
        return _stake(rewardToken, pid, user).requested;
    }

    /// @notice A user's requests, the latest unlock first.
    function getWithdrawalRequests(address rewardToken, uint256 pid, address user) external view returns (WithdrawalRequest[] memory) {
        return _stake(rewardToken, pid, user).requests;
    }

    /// @notice Always 0: a new vault has no requests from before the original's upgrade.
    function pendingWithdrawalsBeforeUpgrade(address, uint256, address) external pure returns (uint256 beforeUpgradeWithdrawalAmount) {
        return 0;
    }

    function _votingStake(address holder) internal view override returns (uint256) {
        Pool[] storage pools = poolInfos[xvsAddress];
        for (uint256 pid = 0; pid < pools.length; ++pid) {
            Stake storage stake = _stakes[xvsAddress][pid][holder];
            if (address(pools[pid].token) == xvsAddress) return stake.amount - stake.requested;
        }
        return 0;
    }

    function _claim(address user, address rewardToken, uint256 pid) private {
        Stake storage stake = _stakes[rewardToken][pid][user];
        uint256 reward = _earned(stake, _accrue(rewardToken, pid).accRewardPerShare) - stake.rewardDebt;
        if (reward == 0) return;
        stake.rewardDebt += reward;
        _payReward(rewardToken, user, reward);
        emit Claim(user, rewardToken, pid, reward);
    }

    function _payReward(address rewardToken, address user, uint256 reward) private {
        uint256 owedBefore = pendingRewardTransfers[rewardToken][user];
        uint256 paid = Math.min(owedBefore + reward, IERC20(rewardToken).balanceOf(xvsStore));
        uint256 owed = owedBefore + reward - paid;
        if (owed != 0 || owedBefore != 0) {
            pendingRewardTransfers[rewardToken][user] = owed;
            emit VaultDebtUpdated(rewardToken, user, owedBefore, owed);
        }
        XVSStore(xvsStore).safeRewardTransfer(rewardToken, user, paid);
    }

    function _tellPrime(address rewardToken, uint256 pid) private {
        if (rewardToken == primeRewardToken && pid == primePoolId) primeToken.xvsUpdated(msg.sender);
    }

    function _stake(address rewardToken, uint256 pid, address user) private view returns (Stake storage) {
        _pool(rewardToken, pid);
        return _stakes[rewardToken][pid][user];
    }

    function _earned(Stake storage stake, uint256 rewardPerShare) private view returns (uint256) {
        return ((stake.amount - stake.requested) * rewardPerShare) / SHARE_SCALE;
    }
}
