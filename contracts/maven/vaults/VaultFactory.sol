// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ILendingController} from "../controller/ILendingController.sol";
import {Errors} from "../Errors.sol";
import {Administered} from "../periphery/Administered.sol";
import {Governance} from "../periphery/Governance.sol";
import {Transfers} from "../tokens/Transfers.sol";
import {Balance, CollateralTokenRecord, TokenKind, VaultHandle} from "../Types.sol";
import {Depositors, Vault} from "./Vault.sol";

/// @title Creates vaults
/// @notice Their ids count from 1, across all owners.
contract VaultFactory is Administered {
    uint256 private constant MAX_NAME_LENGTH = 100;

    /// @notice The id of the next vault.
    uint256 public vaultCounter = 1;
    /// @notice Whether createVault is paused.
    bool public createVaultIsPaused;

    /// @notice Creates the factory, with the deployer as its admin.
    constructor(Governance governance) {
        (_admin, _governance) = (msg.sender, governance);
    }

    /// @notice Hands the factory over. Admin or governance only.
    function setAdmin(address newAdminAddress) external onlyAdminOrGovernance {
        _admin = newAdminAddress;
    }

    /// @notice Pauses createVault. Admin or governance only.
    function pauseAll() external onlyAdminOrGovernance {
        createVaultIsPaused = true;
    }

    /// @notice Ends the pause. Admin or governance only.
    function unpauseAll() external onlyAdminOrGovernance {
        createVaultIsPaused = false;
    }

    /// @notice Creates a vault for the caller, with any first deposits, for which the factory needs the allowance.
    function createVault(
        string calldata loanTokenName,
        string memory name,
        Balance[] memory deposits,
        Depositors memory depositors
    ) external payable returns (uint256 vaultId, address payable vault) {
        require(!createVaultIsPaused, Errors.CREATE_VAULT_PAUSED);
        require(bytes(name).length <= MAX_NAME_LENGTH, Errors.WRONG_INPUT_PROVIDED);
        ILendingController controller = ILendingController(_governance.getGeneralContractOpt("lendingController"));
        vaultId = vaultCounter;
        ++vaultCounter;
        vault = payable(new Vault{value: msg.value}(controller, VaultHandle(vaultId, msg.sender), name, depositors));
        controller.registerVaultCreation(msg.sender, vaultId, vault, loanTokenName);
        require(_depositAll(controller, vaultId, vault, deposits) == msg.value, Errors.WRONG_COLLATERAL_AMOUNT_SENT);
    }

    function _depositAll(ILendingController controller, uint256 vaultId, address vault, Balance[] memory deposits) private returns (uint256 coin) {
        for (uint256 i = 0; i < deposits.length; ++i) {
            (bool exists, CollateralTokenRecord memory collateral) = controller.getColTokenRecordByNameOpt(deposits[i].tokenName);
            require(exists, Errors.COLLATERAL_TOKEN_NOT_FOUND);
            if (collateral.token.kind == TokenKind.Mav) coin += deposits[i].amount;
            Transfers.pull(collateral.token, vault, deposits[i].amount);
            controller.registerDeposit(VaultHandle(vaultId, msg.sender), deposits[i].amount, deposits[i].tokenName);
        }
    }
}
