// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Errors} from "../Errors.sol";
import {Governance} from "./Governance.sol";

/// @title Holds staked tokens
/// @notice A stake cannot be transferred, but the lending controller moves it into and out of vaults.
contract Doorman {
    /// @notice The token that is staked.
    IERC20 public immutable token;
    /// @notice Who names the lending controller.
    Governance public immutable governance;
    /// @notice An account's or a vault's stake.
    mapping(address holder => uint256) public getStakedBalance;

    /// @notice Creates the contract.
    constructor(IERC20 token_, Governance governance_) {
        (token, governance) = (token_, governance_);
    }

    /// @notice Stakes the caller's tokens for a holder. For a vault, that is how a reward arrives.
    function stake(address holder, uint256 amount) external {
        getStakedBalance[holder] += amount;
        SafeERC20.safeTransferFrom(token, msg.sender, address(this), amount);
    }

    /// @notice Gives the caller's tokens back.
    function unstake(uint256 amount) external {
        _debit(msg.sender, amount);
        SafeERC20.safeTransfer(token, msg.sender, amount);
    }

    /// @notice Moves a stake into a vault. Lending controller only.
    function onVaultDepositStake(address vaultOwner, address vault, uint256 amount) external {
        _move(vaultOwner, vault, amount);
    }

    /// @notice Moves a stake out of a vault. Lending controller only.
    function onVaultWithdrawStake(address vaultOwner, address vault, uint256 amount) external {
        _move(vault, vaultOwner, amount);
    }

    /// @notice Moves a seized stake. Lending controller only.
    function onVaultLiquidateStake(address vault, address receiver, uint256 amount) external {
        _move(vault, receiver, amount);
    }

    function _move(address from, address to, uint256 amount) private {
        require(msg.sender == governance.getGeneralContractOpt("lendingController"), Errors.ONLY_LENDING_CONTROLLER_ALLOWED);
        _debit(from, amount);
        getStakedBalance[to] += amount;
    }

    function _debit(address holder, uint256 amount) private {
        require(amount <= getStakedBalance[holder], "NotEnoughBalance");
        getStakedBalance[holder] -= amount;
    }
}
