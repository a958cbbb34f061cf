// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

/// @title Who may deploy through a factory
/// @notice The owner has every role.
abstract contract FactoryRoles is Ownable {
    mapping(address account => bool allowed) private _deployers;

    /// @notice An account may deploy, or no longer.
    event LogSetDeployer(address indexed deployer, bool indexed allowed);

    /// @notice Lets an account deploy, or stops it.
    function setDeployer(address deployer, bool allowed) external onlyOwner {
        _deployers[deployer] = allowed;
        emit LogSetDeployer(deployer, allowed);
    }

    /// @notice Whether an account may deploy.
    function isDeployer(address deployer) public view returns (bool) {
        return _deployers[deployer] || deployer == owner();
    }
}
