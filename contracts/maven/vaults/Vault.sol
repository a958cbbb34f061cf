// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {ILendingController} from "../controller/ILendingController.sol";
import {Errors} from "../Errors.sol";
import {Transfers} from "../tokens/Transfers.sol";
import {CollateralTokenRecord, Entrypoint, VaultHandle} from "../Types.sol";

// Who may deposit besides the owner: anybody, or those listed.
struct Depositors {
    bool isAny;
    address[] whitelist;
}

/// @title Holds one loan's collateral
/// @notice The lending controller keeps its records, and must agree to each withdrawal.
contract Vault is ERC1155Holder {
    /// @notice The lending controller.
    ILendingController public immutable lendingController;
    /// @notice Its id and owner.
    VaultHandle public handle;
    /// @notice What the owner calls it.
    string public name;
    /// @notice Whether anybody may deposit.
    bool public isOpenToAny;
    /// @notice Whether an account is on the list of depositors.
    mapping(address account => bool) public isDepositor;

    modifier onlyOwner() {
        require(msg.sender == handle.owner, Errors.ONLY_VAULT_OWNER_ALLOWED);
        _;
    }

    /// @notice Creates the vault, with the coin of its first deposit.
    constructor(ILendingController lendingController_, VaultHandle memory handle_, string memory name_, Depositors memory depositors) payable {
        (lendingController, handle, name, isOpenToAny) = (lendingController_, handle_, name_, depositors.isAny);
        for (uint256 i = 0; i < depositors.whitelist.length; ++i) isDepositor[depositors.whitelist[i]] = true;
    }

    /// @notice Takes plain coin as a deposit of "mav".
    receive() external payable {
        deposit(msg.value, "mav");
    }

    /// @notice Lets anybody deposit, or only the listed. Owner only.
    function allowAnyDepositor(bool isAny) external onlyOwner {
        isOpenToAny = isAny;
    }

    /// @notice Lists a depositor, or strikes it off. Owner only.
    function updateDepositor(address account, bool isAllowed) external onlyOwner {
        isDepositor[account] = isAllowed;
    }

    /// @notice Pays collateral to the owner, if the loan stays covered. Owner only.
    function withdraw(uint256 amount, string calldata tokenName) external {
        lendingController.requireNotPaused(Entrypoint.VaultWithdraw);
        require(msg.sender == handle.owner, Errors.ONLY_VAULT_OWNER_ALLOWED);
        CollateralTokenRecord memory collateral = _collateral(tokenName);
        require(!collateral.isProtected, Errors.WITHDRAWAL_IS_PROTECTED);
        lendingController.registerWithdrawal(handle, amount, tokenName);
        Transfers.pay(collateral.token, msg.sender, amount);
    }

    /// @notice Pays collateral out, in a liquidation or when the vault is closed. Lending controller only.
    function onLiquidate(address receiver, uint256 amount, string calldata tokenName) external {
        lendingController.requireNotPaused(Entrypoint.VaultOnLiquidate);
        require(msg.sender == address(lendingController), Errors.ONLY_LENDING_CONTROLLER_ALLOWED);
        Transfers.pay(_collateral(tokenName).token, receiver, amount);
    }

    /// @notice Takes collateral from the owner or an allowed depositor.
    function deposit(uint256 amount, string memory tokenName) public payable {
        lendingController.requireNotPaused(Entrypoint.VaultDeposit);
        CollateralTokenRecord memory collateral = _collateral(tokenName);
        require(!collateral.isProtected, Errors.DEPOSIT_IS_PROTECTED);
        require(!collateral.isPaused, Errors.COLLATERAL_TOKEN_IS_PAUSED);
        require(msg.sender == handle.owner || isOpenToAny || isDepositor[msg.sender], Errors.NOT_A_DEPOSITOR);
        Transfers.take(collateral.token, amount, Errors.WRONG_COLLATERAL_AMOUNT_SENT);
        if (amount != 0) lendingController.registerDeposit(handle, amount, tokenName);
    }

    function _collateral(string memory tokenName) private view returns (CollateralTokenRecord memory record) {
        bool exists;
        (exists, record) = lendingController.getColTokenRecordByNameOpt(tokenName);
        require(exists, Errors.COLLATERAL_TOKEN_NOT_FOUND);
    }
}
