// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import {Creation} from "../base/Creation.sol";
import {NumberingFactory} from "../base/NumberingFactory.sol";
import {VaultErrors} from "./VaultErrors.sol";

/// @title The factory of vaults
/// @notice The positions of all its vaults are its NFTs, in one sequence of ids.
contract VaultFactory is NumberingFactory, ERC721Enumerable {
    /// @notice The id of the vault that a position is in.
    mapping(uint256 nftId => uint256 vaultId) public vaultIdOf;

    /// @notice A vault was made.
    event VaultDeployed(address indexed vault, uint256 indexed vaultId);
    /// @notice A position was opened.
    event NewPositionMinted(address indexed vault, address indexed user, uint256 indexed tokenId);
    /// @notice An account may administer one vault, or no longer.
    event LogSetVaultAuth(address indexed vaultAuth, bool indexed allowed, address indexed vault);
    /// @notice A deployment logic may be used, or no longer.
    event LogSetVaultDeploymentLogic(address indexed vaultDeploymentLogic, bool indexed allowed);

    /// @notice Creates the factory.
    constructor(address owner_) Ownable(owner_) ERC721("Fluid Vault", "fVLT") {}

    /// @notice Lets an account administer one vault, or stops it.
    function setVaultAuth(address vault, address vaultAuth, bool allowed) external onlyOwner {
        _auths[vault][vaultAuth] = allowed;
        emit LogSetVaultAuth(vaultAuth, allowed, vault);
    }

    /// @notice Approves a deployment logic, or withdraws that.
    function setVaultDeploymentLogic(address deploymentLogic, bool allowed) external onlyOwner {
        _logics[deploymentLogic] = allowed;
        emit LogSetVaultDeploymentLogic(deploymentLogic, allowed);
    }

    /// @notice Makes the vault whose code the logic gives for this call data.
    function deployVault(address vaultDeploymentLogic, bytes calldata vaultDeploymentData) external returns (address vault) {
        VaultErrors.ensure(isDeployer(msg.sender) && _logics[vaultDeploymentLogic], VaultErrors.FACTORY_UNAUTHORIZED);
        vault = _deployNext(vaultDeploymentLogic, vaultDeploymentData);
        emit VaultDeployed(vault, _count);
    }

    /// @notice Opens a position. Only the vault itself may.
    function mint(uint256 vaultId, address user) external returns (uint256 tokenId) {
        VaultErrors.ensure(msg.sender == getVaultAddress(vaultId), VaultErrors.NOT_A_VAULT);
        tokenId = totalSupply() + 1;
        vaultIdOf[tokenId] = vaultId;
        _mint(user, tokenId);
        emit NewPositionMinted(msg.sender, user, tokenId);
    }

    /// @notice The number of vaults, whose ids start at 1.
    function totalVaults() external view returns (uint256) {
        return _count;
    }

    /// @notice Whether the factory made this contract.
    function isVault(address vault) external view returns (bool) {
        return _children[vault];
    }

    /// @notice Whether an account may administer this vault.
    function isVaultAuth(address vault, address vaultAuth) external view returns (bool) {
        return _auths[vault][vaultAuth] || vaultAuth == owner();
    }

    /// @notice Whether a deployment logic is approved.
    function isVaultDeploymentLogic(address vaultDeploymentLogic) external view returns (bool) {
        return _logics[vaultDeploymentLogic];
    }

    /// @notice Where the vault with an id is, or will be.
    function getVaultAddress(uint256 vaultId) public view returns (address vault) {
        return Creation.addressAt(address(this), vaultId);
    }
}
