// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ApeCoinStaking} from "../staking/ApeCoinStaking.sol";
import {APE_POOL} from "../staking/StakingTypes.sol";
import {IDelegateRegistry} from "./IDelegateRegistry.sol";
import {PooledShares} from "./PooledShares.sol";
import {StakingClient} from "./StakingClient.sol";

/// @title cAPE: staked APE whose rewards are staked again
/// @notice Every deposit and withdrawal compounds. There is no fee.
contract AutoCompoundApe is StakingClient, PooledShares {
    using SafeERC20 for IERC20;

    /// @notice The staking pool that is used.
    uint256 public constant APE_COIN_POOL_ID = APE_POOL;

    /// @notice The least that is worth staking.
    uint256 public constant MIN_OPERATION_AMOUNT = 100e18;

    /// @notice The shares of the first deposit that are locked for good.
    uint256 public constant MINIMUM_LIQUIDITY = 1e15;

    /// @notice The coins that wait to be staked. Coins that are simply sent here do not count.
    uint256 public bufferBalance;

    /// @notice Coins were deposited.
    event Deposit(address indexed caller, address indexed onBehalf, uint256 amountDeposited, uint256 amountShare);

    /// @notice Coins were withdrawn.
    event Redeem(address indexed user, uint256 amountWithdraw, uint256 amountShare);

    /// @notice Fixes the staking contract.
    constructor(ApeCoinStaking staking) StakingClient(staking) {}

    /// @notice Turns the caller's APE into an account's cAPE.
    function deposit(address onBehalf, uint256 amount) external {
        require(amount != 0, "zero amount");
        uint256 shares = getShareByPooledApe(amount);
        if (shares == 0) {
            _mintShares(address(1), MINIMUM_LIQUIDITY);
            shares = amount - MINIMUM_LIQUIDITY;
        }
        _mintShares(onBehalf, shares);
        apeCoin.safeTransferFrom(msg.sender, address(this), amount);
        bufferBalance += amount;
        harvestAndCompound();
        emit Transfer(address(0), onBehalf, amount);
        emit Deposit(msg.sender, onBehalf, amount, shares);
    }

    /// @notice Turns the caller's cAPE into APE.
    function withdraw(uint256 amount) external {
        require(amount != 0, "zero amount");
        uint256 shares = getShareByPooledApe(amount);
        _burnShares(msg.sender, shares);
        _harvest();
        uint256 lacking = Math.saturatingSub(amount, bufferBalance);
        if (lacking != 0) apeStaking.withdrawSelfApeCoin(lacking);
        bufferBalance = bufferBalance + lacking - amount;
        apeCoin.safeTransfer(msg.sender, amount);
        _restake();
        emit Transfer(msg.sender, address(0), amount);
        emit Redeem(msg.sender, amount, shares);
    }

    /// @notice Stops deposits, withdrawals and transfers. Owner only.
    function pause() external onlyOwner {
        _pause();
    }

    /// @notice Allows them again. Owner only.
    function unpause() external onlyOwner {
        _unpause();
    }

    /// @notice Names who votes with the pooled APE. Owner only.
    function setVotingDelegate(IDelegateRegistry registry, bytes32 spaceId, address delegate) external onlyOwner {
        registry.setDelegate(spaceId, delegate);
    }

    /// @notice Removes that delegate. Owner only.
    function clearVotingDelegate(IDelegateRegistry registry, bytes32 spaceId) external onlyOwner {
        registry.clearDelegate(spaceId);
    }

    /// @notice Who votes with the pooled APE.
    function getDelegate(IDelegateRegistry registry, bytes32 spaceId) external view returns (address) {
        return registry.delegation(address(this), spaceId);
    }

    /// @notice Claims the rewards, and stakes the buffer if it is worth it.
    function harvestAndCompound() public {
        _harvest();
        _restake();
    }

    /// @notice Sends tokens away, but none of the buffer. Owner only.
    function rescueERC20(address token, address to, uint256 amount) public override {
        super.rescueERC20(token, to, amount);
        require(_coinsHeld() >= bufferBalance, "balance below backed balance");
    }

    /// @inheritdoc PooledShares
    function getTotalPooledApeBalance() public view override returns (uint256) {
        (uint256 stake, ) = apeStaking.addressPosition(address(this));
        return stake + _rewards() + bufferBalance;
    }

    function _harvest() private {
        uint256 rewards = _rewards();
        if (rewards == 0) return;
        apeStaking.claimSelfApeCoin();
        bufferBalance += rewards;
    }

    function _restake() private {
        if (bufferBalance < MIN_OPERATION_AMOUNT) return;
        apeStaking.depositSelfApeCoin(bufferBalance);
        bufferBalance = 0;
    }

    function _rewards() private view returns (uint256) {
        return apeStaking.pendingRewards(APE_POOL, address(this), 0);
    }
}
