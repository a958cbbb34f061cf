// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {ILiquidation} from "../liquidation/ILiquidation.sol";
import {orElse} from "../platform/Optional.sol";
import {Owned, Unauthorized} from "../platform/Owned.sol";
import {Pages} from "../platform/Pages.sol";
import {requireOr} from "../platform/Refusals.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {Treasury} from "../platform/Treasury.sol";
import {StakingRewards} from "./StakingRewards.sol";

/// @title Holds one collateral token
/// @notice What the tokens earn by staking goes to the overseer. A deposit counts for nothing until the overseer locks it.
contract Custody is StableHolder, Owned {
    using EnumerableSet for EnumerableSet.AddressSet;
    using SafeERC20 for IERC20;

    struct BorrowerResponse {
        address borrower;
        uint256 balance;
        uint256 spendable;
    }

    uint256 private constant LEAST_CLAIM = 1_000_000;

    /// @notice The token.
    IERC20 public immutable collateralToken;
    /// @notice The overseer.
    address public immutable overseerContract;
    /// @notice The market.
    address public immutable marketContract;
    /// @notice Who pays the token's staking rewards.
    StakingRewards public immutable rewardContract;
    /// @notice Who sells collateral.
    ILiquidation public liquidationContract;

    mapping(address borrower => BorrowerResponse) private _holdings;
    EnumerableSet.AddressSet private _holders;

    /// @notice Tokens came in.
    event DepositCollateral(address indexed borrower, uint256 amount);
    /// @notice Tokens went out.
    event WithdrawCollateral(address indexed borrower, uint256 amount);
    /// @notice Tokens were sold.
    event LiquidateCollateral(address indexed liquidator, address indexed borrower, uint256 amount);

    modifier onlyOverseer() {
        require(msg.sender == overseerContract, Unauthorized());
        _;
    }

    /// @notice Creates the custody for the reward contract's token.
    constructor(
        address owner_,
        Treasury treasury_,
        address overseer,
        address market,
        StakingRewards rewards,
        ILiquidation liquidation
    ) StableHolder(treasury_) Owned(owner_) {
        (collateralToken, overseerContract, marketContract) = (rewards.token(), overseer, market);
        (rewardContract, liquidationContract) = (rewards, liquidation);
    }

    /// @notice Changes what is given. Owner only.
    function updateConfig(address newOwner, ILiquidation liquidation) external {
        _updateOwner(newOwner);
        if (address(liquidation) != address(0)) liquidationContract = liquidation;
    }

    /// @notice Takes the caller's tokens in.
    function depositCollateral(uint256 amount) external {
        _holdings[msg.sender].balance += amount;
        _holdings[msg.sender].spendable += amount;
        collateralToken.safeTransferFrom(msg.sender, address(this), amount);
        _afterBalanceChange(msg.sender);
        emit DepositCollateral(msg.sender, amount);
    }

    /// @notice Gives tokens back that are not locked; all of them, for the largest number.
    function withdrawCollateral(uint256 amount) external {
        BorrowerResponse storage holding = _holdings[msg.sender];
        amount = orElse(amount, holding.spendable);
        requireOr(amount <= holding.spendable, "Withdraw amount cannot exceed the user's spendable amount: ", holding.spendable);
        holding.balance -= amount;
        holding.spendable -= amount;
        collateralToken.safeTransfer(msg.sender, amount);
        _afterBalanceChange(msg.sender);
        emit WithdrawCollateral(msg.sender, amount);
    }

    /// @notice Locks tokens. Overseer only.
    function lockCollateral(address holder, uint256 amount) external onlyOverseer {
        BorrowerResponse storage holding = _holdings[holder];
        requireOr(amount <= holding.spendable, "Lock amount cannot excceed the user's spendable amount: ", holding.spendable);
        holding.spendable -= amount;
    }

    /// @notice Unlocks tokens. Overseer only.
    function unlockCollateral(address holder, uint256 amount) external onlyOverseer {
        requireOr(amount <= _locked(holder), "Unlock amount cannot exceed locked amount: ", _locked(holder));
        _holdings[holder].spendable += amount;
    }

    /// @notice Sells locked tokens, for the market. Overseer only.
    function liquidateCollateral(address liquidator, address holder, uint256 amount) external onlyOverseer {
        requireOr(amount <= _locked(holder), "Liquidation amount cannot exceed locked amount: ", _locked(holder));
        _holdings[holder].balance -= amount;
        collateralToken.forceApprove(address(liquidationContract), amount);
        liquidationContract.executeBid(collateralToken, amount, liquidator, overseerContract, marketContract);
        _afterBalanceChange(holder);
        emit LiquidateCollateral(liquidator, holder, amount);
    }

    /// @notice Claims the staking rewards for the overseer, once there are 1,000,000 units. Overseer only.
    function distributeRewards() external onlyOverseer {
        if (rewardContract.accruedRewards(address(this)) < LEAST_CLAIM) return;
        rewardContract.claimRewards();
        _payLessTax(overseerContract, _cash());
    }

    /// @notice Lists a page of holdings.
    function borrowers(address startAfter, uint32 limit) external view returns (BorrowerResponse[] memory holdings) {
        address[] memory holders = Pages.page(_holders.values(), startAfter, limit);
        holdings = new BorrowerResponse[](holders.length);
        for (uint256 i = 0; i < holders.length; ++i) holdings[i] = borrower(holders[i]);
    }

    /// @notice Gives an account's tokens, and the part that is not locked.
    function borrower(address account) public view returns (BorrowerResponse memory holding) {
        holding = _holdings[account];
        holding.borrower = account;
    }

    function _afterBalanceChange(address holder) private {
        if (_holdings[holder].balance == 0) _holders.remove(holder);
        else _holders.add(holder);
        rewardContract.checkpoint();
    }

    function _locked(address holder) private view returns (uint256) {
        return _holdings[holder].balance - _holdings[holder].spendable;
    }
}
