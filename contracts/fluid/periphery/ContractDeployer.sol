// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Creation} from "../base/Creation.sol";

/// @title The creator of smart vaults' oracles and pools' centre sources
/// @notice Those are named by the nonce at which this made them, which takes fewer bits than an address.
contract ContractDeployer {
    /// @notice The nonce of the newest contract.
    uint256 public totalContracts;

    /// @notice A contract was made.
    event LogContractDeployed(address indexed addr, uint256 indexed nonce);

    /// @notice Makes a contract. Open to all, since only an admin can put one to use.
    function deployContract(bytes calldata contractCode) external returns (address contractAddress) {
        contractAddress = Creation.create(contractCode);
        emit LogContractDeployed(contractAddress, ++totalContracts);
    }

    /// @notice Where the contract with a nonce is, or will be.
    function getContractAddress(uint256 nonce) external view returns (address) {
        return Creation.addressAt(address(this), nonce);
    }
}
