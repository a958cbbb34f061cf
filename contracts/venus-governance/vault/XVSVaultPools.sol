// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {XVSStore} from "../xvs/XVSStore.sol";
import {XVSVaultSettings} from "./XVSVaultSettings.sol";

/// @title The vault's pools
/// @notice Each reward token has a speed, which its pools share by their allocation points.
abstract contract XVSVaultPools is XVSVaultSettings {
    struct Pool {
        IERC20 token;
        uint256 allocPoint;
        uint256 lastRewardBlockOrSecond;
        uint256 accRewardPerShare;
        uint256 lockPeriod;
    }

    /// @notice A changed lock period must be shorter than this.
    uint256 public constant MAX_LOCK_PERIOD = 3650 days;

    uint256 internal constant SHARE_SCALE = 1e12;

    /// @notice A reward token's pools.
    mapping(address rewardToken => Pool[]) public poolInfos;
    /// @notice The sum of its pools' allocation points.
    mapping(address rewardToken => uint256) public totalAllocPoints;
    /// @notice Its reward for each period.
    mapping(address rewardToken => uint256) public rewardTokenAmountsPerBlockOrSecond;
    /// @notice What has been requested from a pool, and earns nothing.
    mapping(address rewardToken => mapping(uint256 pid => uint256)) public totalPendingWithdrawals;
    /// @notice Whether a token has a pool.
    mapping(address token => bool) public isStakedToken;

    /// @notice A pool was added.
    event PoolAdded(
        address indexed rewardToken, uint256 indexed pid, address indexed token, uint256 allocPoints, uint256 rewardPerBlockOrSecond, uint256 lockPeriod
    );
    /// @notice A pool's allocation points changed.
    event PoolUpdated(address indexed rewardToken, uint256 indexed pid, uint256 oldAllocPoints, uint256 newAllocPoints);
    /// @notice A speed changed.
    event RewardAmountUpdated(address indexed rewardToken, uint256 oldReward, uint256 newReward);
    /// @notice A lock period changed.
    event WithdrawalLockingPeriodUpdated(address indexed rewardToken, uint256 indexed pid, uint256 oldPeriod, uint256 newPeriod);

    /// @notice Adds a pool, and sets the reward token's speed anew. Guarded.
    function add(address rewardToken, uint256 allocPoint, IERC20 token, uint256 rewardPerBlockOrSecond, uint256 lockPeriod) external {
        _checkAllowed("add(address,uint256,address,uint256,uint256)");
        _checkNonzero(rewardToken);
        _checkNonzero(address(token));
        require(xvsStore != address(0), "Store contract address is empty");
        require(allocPoint != 0, "Alloc points must not be zero");
        _accrueAll(rewardToken);

        Pool[] storage pools = poolInfos[rewardToken];
        for (uint256 pid = 0; pid < pools.length; ++pid) require(address(pools[pid].token) != address(token), "Pool already added");
        require(!isStakedToken[address(token)], "Token exists in other pool");

        isStakedToken[address(token)] = true;
        totalAllocPoints[rewardToken] += allocPoint;
        rewardTokenAmountsPerBlockOrSecond[rewardToken] = rewardPerBlockOrSecond;
        pools.push(Pool(token, allocPoint, getBlockNumberOrTimestamp(), 0, lockPeriod));
        XVSStore(xvsStore).setRewardToken(rewardToken, true);
        emit PoolAdded(rewardToken, pools.length - 1, address(token), allocPoint, rewardPerBlockOrSecond, lockPeriod);
    }

    /// @notice Changes a pool's allocation points. Guarded.
    function set(address rewardToken, uint256 pid, uint256 allocPoint) external {
        _checkAllowed("set(address,uint256,uint256)");
        Pool storage pool = _pool(rewardToken, pid);
        _accrueAll(rewardToken);
        uint256 total = totalAllocPoints[rewardToken] - pool.allocPoint + allocPoint;
        require(total != 0, "Alloc points per reward token must not be zero");
        emit PoolUpdated(rewardToken, pid, pool.allocPoint, allocPoint);
        (pool.allocPoint, totalAllocPoints[rewardToken]) = (allocPoint, total);
    }

    /// @notice The document's name for `setRewardAmountPerBlockOrSecond`, under the same permission.
    function setRewardAmountPerBlock(address rewardToken, uint256 rewardAmount) external {
        setRewardAmountPerBlockOrSecond(rewardToken, rewardAmount);
    }

    /// @notice Changes the seconds between a request and its withdrawal. Guarded.
    function setWithdrawalLockingPeriod(address rewardToken, uint256 pid, uint256 newPeriod) external {
        _checkAllowed("setWithdrawalLockingPeriod(address,uint256,uint256)");
        Pool storage pool = _pool(rewardToken, pid);
        require(newPeriod != 0 && newPeriod < MAX_LOCK_PERIOD, "Invalid new locking period");
        emit WithdrawalLockingPeriodUpdated(rewardToken, pid, pool.lockPeriod, newPeriod);
        pool.lockPeriod = newPeriod;
    }

    /// @notice Brings a pool's reward per share up to date.
    function updatePool(address rewardToken, uint256 pid) external whenActive {
        _accrue(rewardToken, pid);
    }

    /// @notice The number of a reward token's pools.
    function poolLength(address rewardToken) external view returns (uint256) {
        return poolInfos[rewardToken].length;
    }

    /// @notice The older name of `rewardTokenAmountsPerBlockOrSecond`.
    function rewardTokenAmountsPerBlock(address rewardToken) external view returns (uint256) {
        return rewardTokenAmountsPerBlockOrSecond[rewardToken];
    }

    /// @notice Changes a reward token's speed. Guarded.
    function setRewardAmountPerBlockOrSecond(address rewardToken, uint256 rewardAmount) public {
        _checkAllowed("setRewardAmountPerBlockOrSecond(address,uint256)");
        require(XVSStore(xvsStore).rewardTokens(rewardToken), "Invalid reward token");
        _accrueAll(rewardToken);
        emit RewardAmountUpdated(rewardToken, rewardTokenAmountsPerBlockOrSecond[rewardToken], rewardAmount);
        rewardTokenAmountsPerBlockOrSecond[rewardToken] = rewardAmount;
    }

    function _accrue(address rewardToken, uint256 pid) internal returns (Pool storage pool) {
        pool = _pool(rewardToken, pid);
        pool.accRewardPerShare = _rewardPerShareNow(rewardToken, pid);
        pool.lastRewardBlockOrSecond = getBlockNumberOrTimestamp();
    }

    function _rewardPerShareNow(address rewardToken, uint256 pid) internal view returns (uint256) {
        Pool storage pool = _pool(rewardToken, pid);
        uint256 periods = getBlockNumberOrTimestamp() - pool.lastRewardBlockOrSecond;
        // The balance counts, so a gift dilutes the stakers.
        uint256 earning = pool.token.balanceOf(address(this)) - totalPendingWithdrawals[rewardToken][pid];
        if (earning == 0) return pool.accRewardPerShare;
        uint256 reward = (periods * rewardTokenAmountsPerBlockOrSecond[rewardToken] * pool.allocPoint) / totalAllocPoints[rewardToken];
        return pool.accRewardPerShare + (reward * SHARE_SCALE) / earning;
    }

    function _pool(address rewardToken, uint256 pid) internal view returns (Pool storage) {
        require(pid < poolInfos[rewardToken].length, "vault: pool exists?");
        return poolInfos[rewardToken][pid];
    }

    function _accrueAll(address rewardToken) private {
        for (uint256 pid = 0; pid < poolInfos[rewardToken].length; ++pid) _accrue(rewardToken, pid);
    }
}
