// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A vault's owner
/// @notice The deployer is the first.
abstract contract VaultOwned {
    /// @notice Who may change the settings.
    address public owner = msg.sender;

    /// @notice The owner changed.
    event OwnershipTransferred(address indexed user, address indexed newOwner);

    modifier onlyOwner() {
        require(msg.sender == owner, "UNAUTHORIZED");
        _;
    }

    /// @notice Hands the contract over. Owner only.
    function transferOwnership(address newOwner) external onlyOwner {
        owner = newOwner;
        emit OwnershipTransferred(msg.sender, newOwner);
    }
}
