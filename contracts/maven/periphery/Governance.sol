// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Errors} from "../Errors.sol";

/// @title What governance can pause at a stroke
/// @notice The lending controller and the vault factory.
interface IPausable {
    /// @notice Pauses every entry point.
    function pauseAll() external;
}

/// @title Maven's address book, and its emergency brake
/// @notice The names in use are vaultFactory, lendingController and lendingTreasury.
contract Governance {
    /// @notice Who changes the book.
    address public admin = msg.sender;
    /// @notice Who may break the glass, without any delay.
    address public immutable emergencyCouncil = msg.sender;
    /// @notice A contract by its name; zero if there is none.
    mapping(string name => address) public getGeneralContractOpt;

    modifier onlyAdmin() {
        require(msg.sender == admin, Errors.ONLY_ADMINISTRATOR_ALLOWED);
        _;
    }

    /// @notice Hands the book over. Admin only.
    function setAdmin(address newAdminAddress) external onlyAdmin {
        admin = newAdminAddress;
    }

    /// @notice Sets an entry. Admin only.
    function updateGeneralContracts(string calldata name, address contractAddress) external onlyAdmin {
        getGeneralContractOpt[name] = contractAddress;
    }

    /// @notice Pauses the lending controller and the vault factory. Their admin must unpause them.
    function breakGlass() external {
        require(msg.sender == emergencyCouncil || msg.sender == admin, Errors.ONLY_ADMINISTRATOR_OR_GOVERNANCE_ALLOWED);
        IPausable(getGeneralContractOpt["lendingController"]).pauseAll();
        IPausable(getGeneralContractOpt["vaultFactory"]).pauseAll();
    }
}
