// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Errors} from "../Errors.sol";
import {AdminLambdas} from "../lambdas/AdminLambdas.sol";
import {LiquidationLambdas} from "../lambdas/LiquidationLambdas.sol";
import {LoanLambdas} from "../lambdas/LoanLambdas.sol";
import {VaultLambdas} from "../lambdas/VaultLambdas.sol";
import {Governance} from "../periphery/Governance.sol";
import {
    Config,
    ConfigAction,
    CreateCollateralToken,
    CreateLoanToken,
    Entrypoint,
    UpdateCollateralToken,
    UpdateLoanToken,
    VaultHandle
} from "../Types.sol";
import {ControllerViews} from "./ControllerViews.sol";

/// @title Maven's lending controller
/// @notice It holds every pool's cash and every record. Each entry point runs a lambda that the admin can replace.
contract LendingController is ControllerViews, ERC1155Holder, ReentrancyGuardTransient {
    /// @notice Creates the controller, with the deployer as its admin. Time is the block level times the block time.
    constructor(Governance governance, uint256 blockTime) {
        require(blockTime != 0, Errors.WRONG_INPUT_PROVIDED);
        (_admin, _governance, _secondsPerLevel) = (msg.sender, governance, blockTime);
        _config = Config(2_000, 1_500, 600, 600, 100, 4_000, 100, 4, 27, 32, 9_999_999_999, 5_000, 120, 1_440);
    }

    /// @notice Takes plain coin, without booking it.
    receive() external payable {}

    /// @notice Sets a lambda to the 20 bytes of a contract's address. Admin only.
    function setLambda(string calldata lambdaName, bytes calldata funcBytes) external onlyAdmin {
        address code = address(bytes20(funcBytes));
        require(funcBytes.length == 20 && code.code.length != 0, Errors.WRONG_INPUT_PROVIDED);
        _lambdas[lambdaName] = code;
    }

    /// @notice Sets the admin. Admin or governance only.
    function setAdmin(address newAdminAddress) external {
        _run("lambdaSetAdmin", abi.encodeCall(AdminLambdas.setAdmin, (newAdminAddress)));
    }

    /// @notice Sets the governance contract. Admin or governance only.
    function setGovernance(Governance newGovernanceAddress) external {
        _run("lambdaSetGovernance", abi.encodeCall(AdminLambdas.setGovernance, (newGovernanceAddress)));
    }

    /// @notice Sets one field of the configuration. Admin only.
    function updateConfig(uint256 newConfigValue, ConfigAction action) external {
        _run("lambdaUpdateConfig", abi.encodeCall(AdminLambdas.updateConfig, (newConfigValue, action)));
    }

    /// @notice Pauses every entry point. Admin or governance only.
    function pauseAll() external {
        _run("lambdaPauseAll", abi.encodeCall(AdminLambdas.pauseAll, ()));
    }

    /// @notice Ends every pause. Admin or governance only.
    function unpauseAll() external {
        _run("lambdaUnpauseAll", abi.encodeCall(AdminLambdas.unpauseAll, ()));
    }

    /// @notice Sets one pause. Admin only.
    function togglePauseEntrypoint(Entrypoint targetEntrypoint, bool isPaused) external {
        _run("lambdaTogglePauseEntrypoint", abi.encodeCall(AdminLambdas.togglePauseEntrypoint, (targetEntrypoint, isPaused)));
    }

    /// @notice Opens a pool: the first variant of setLoanToken. Admin only.
    function createLoanToken(CreateLoanToken calldata action) external payable {
        _run("lambdaSetLoanToken", abi.encodeCall(AdminLambdas.createLoanToken, (action)));
    }

    /// @notice Changes a pool's terms: the second variant of setLoanToken. Admin only.
    function updateLoanToken(UpdateLoanToken calldata action) external payable {
        _run("lambdaSetLoanToken", abi.encodeCall(AdminLambdas.updateLoanToken, (action)));
    }

    /// @notice Accepts a collateral: the first variant of setCollateralToken. Admin only.
    function createCollateralToken(CreateCollateralToken calldata action) external payable {
        _run("lambdaSetCollateralToken", abi.encodeCall(AdminLambdas.createCollateralToken, (action)));
    }

    /// @notice Changes a collateral's terms: the second variant of setCollateralToken. Admin only.
    function updateCollateralToken(UpdateCollateralToken calldata action) external payable {
        _run("lambdaSetCollateralToken", abi.encodeCall(AdminLambdas.updateCollateralToken, (action)));
    }

    /// @notice Lends, for as many mTokens.
    function addLiquidity(string calldata loanTokenName, uint256 amount) external payable {
        _run("lambdaAddLiquidity", abi.encodeCall(LoanLambdas.addLiquidity, (loanTokenName, amount)));
    }

    /// @notice Burns mTokens, for as many tokens.
    function removeLiquidity(string calldata loanTokenName, uint256 amount) external payable {
        _run("lambdaRemoveLiquidity", abi.encodeCall(LoanLambdas.removeLiquidity, (loanTokenName, amount)));
    }

    /// @notice Borrows against the caller's vault. The fee comes out of the quantity.
    function borrow(uint256 vaultId, uint256 quantity) external {
        _run("lambdaBorrow", abi.encodeCall(LoanLambdas.borrow, (vaultId, quantity)));
    }

    /// @notice Repays the caller's vault, interest first, and refunds what is too much.
    function repay(uint256 vaultId, uint256 quantity) external payable {
        _run("lambdaRepay", abi.encodeCall(LoanLambdas.repay, (vaultId, quantity)));
    }

    /// @notice Records a new vault. Factory only.
    function registerVaultCreation(address vaultOwner, uint256 vaultId, address payable vaultAddress, string calldata loanTokenName) external {
        _run("lambdaRegisterVaultCreation", abi.encodeCall(VaultLambdas.registerVaultCreation, (vaultOwner, vaultId, vaultAddress, loanTokenName)));
    }

    /// @notice Closes the caller's vault, which must owe nothing, and returns its collateral.
    function closeVault(uint256 vaultId) external {
        _run("lambdaCloseVault", abi.encodeCall(VaultLambdas.closeVault, (vaultId)));
    }

    /// @notice Records a deposit, and clears the mark of a vault that is sound again. That vault or the factory only.
    function registerDeposit(VaultHandle calldata vaultHandle, uint256 amount, string calldata tokenName) external {
        _run("lambdaRegisterDeposit", abi.encodeCall(VaultLambdas.registerDeposit, (vaultHandle, amount, tokenName)));
    }

    /// @notice Records a withdrawal that leaves the loan covered. That vault only.
    function registerWithdrawal(VaultHandle calldata vaultHandle, uint256 amount, string calldata tokenName) external {
        _run("lambdaRegisterWithdrawal", abi.encodeCall(VaultLambdas.registerWithdrawal, (vaultHandle, amount, tokenName)));
    }

    /// @notice Moves the caller's stake into its vault.
    function vaultDepositStakedToken(string calldata tokenName, uint256 vaultId, uint256 depositAmount) external {
        _run("lambdaVaultDepositStakedToken", abi.encodeCall(VaultLambdas.vaultDepositStakedToken, (tokenName, vaultId, depositAmount)));
    }

    /// @notice Moves a stake out of the caller's vault.
    function vaultWithdrawStakedToken(string calldata tokenName, uint256 vaultId, uint256 withdrawAmount) external {
        _run("lambdaVaultWithdrawStakedToken", abi.encodeCall(VaultLambdas.vaultWithdrawStakedToken, (tokenName, vaultId, withdrawAmount)));
    }

    /// @notice Starts a liquidatable vault's grace period.
    function markForLiquidation(uint256 vaultId, address vaultOwner) external {
        _run("lambdaMarkForLiquidation", abi.encodeCall(LiquidationLambdas.markForLiquidation, (vaultId, vaultOwner)));
    }

    /// @notice Repays up to the amount of a marked vault's debt, for a like part of each collateral.
    function liquidateVault(uint256 vaultId, address vaultOwner, uint256 amount) external payable {
        _run("lambdaLiquidateVault", abi.encodeCall(LiquidationLambdas.liquidateVault, (vaultId, vaultOwner, amount)));
    }

    // On Mavryk a contract's calls wait until it has ended, so none of them can re-enter it.
    function _run(string memory lambdaName, bytes memory data) private nonReentrant {
        Address.functionDelegateCall(_lambdas[lambdaName], data);
    }
}
