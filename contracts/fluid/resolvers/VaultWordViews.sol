// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Creation} from "../base/Creation.sol";
import {Slots} from "../base/Slots.sol";
import {SmartVault} from "../smart/SmartVault.sol";
import {VaultCore} from "../vault/VaultCore.sol";
import {VaultFactory} from "../vault/VaultFactory.sol";
import {VaultReader} from "../vault/VaultReader.sol";
import {VaultWords} from "../vault/VaultWords.sol";

/// @title The vault resolver's views of ids and raw words
/// @notice VaultWords and TickWords have the layouts.
abstract contract VaultWordViews {
    /// @notice The factory of vaults.
    VaultFactory public immutable FACTORY;

    constructor(VaultFactory factory) {
        FACTORY = factory;
    }

    /// @notice The number of positions in all vaults.
    function totalPositions() external view returns (uint256) {
        return FACTORY.totalSupply();
    }

    /// @notice A vault's id.
    function getVaultId(address vault) external view returns (uint256 id) {
        return VaultCore(vault).VAULT_ID();
    }

    /// @notice 10000 to 40000 for the four types, and 0 for what is no vault.
    function getVaultType(address vault) external view returns (uint256 vaultType) {
        return FACTORY.isVault(vault) ? VaultReader.typeOf(vault) : 0;
    }

    /// @notice A position's owner, and from bit 192 its vault's id.
    function getTokenConfig(uint256 nftId) external view returns (uint256) {
        uint256 vaultId = FACTORY.vaultIdOf(nftId);
        return vaultId == 0 ? 0 : (vaultId << 192) | uint160(FACTORY.ownerOf(nftId));
    }

    /// @notice The word of a vault's top and totals.
    function getVaultVariablesRaw(address vault) external view returns (uint256) {
        return Slots.readAt(vault, VaultReader.HEAD);
    }

    /// @notice The word of a vault's settings.
    function getVaultVariables2Raw(address vault) external view returns (uint256) {
        return Slots.readAt(vault, VaultReader.SETTINGS);
    }

    /// @notice A position's word.
    function getPositionDataRaw(address vault, uint256 positionId) external view returns (uint256) {
        return VaultReader.entry(vault, VaultReader.POSITIONS, positionId);
    }

    /// @notice Which of 256 ticks have debt.
    function getTickHasDebtRaw(address vault, int256 key) external view returns (uint256) {
        return VaultReader.entry(vault, VaultReader.TICKS_WITH_DEBT, uint256(key));
    }

    /// @notice A tick's word.
    function getTickDataRaw(address vault, int256 tick) external view returns (uint256) {
        return VaultReader.entry(vault, VaultReader.TICKS, uint256(tick));
    }

    /// @notice The word that a tick had under an earlier id.
    function getTickIdDataRaw(address vault, int256 tick, uint256 id) external view returns (uint256) {
        return Slots.read(vault, calculateDoubleIntUintMapping(VaultReader.PAST_TICKS, tick, id));
    }

    /// @notice A branch's word.
    function getBranchDataRaw(address vault, uint256 branch) external view returns (uint256) {
        return VaultReader.entry(vault, VaultReader.BRANCHES, branch);
    }

    /// @notice The word of a vault's stored prices.
    function getRateRaw(address vault) external view returns (uint256) {
        return Slots.readAt(vault, VaultReader.PRICES);
    }

    /// @notice A vault's rebalancer.
    function getRebalancer(address vault) external view returns (address) {
        return address(uint160(Slots.readAt(vault, VaultReader.REBALANCER)));
    }

    /// @notice The dust of emptied positions.
    function getAbsorbedDustDebt(address vault) external view returns (uint256) {
        return Slots.readAt(vault, VaultReader.DUST);
    }

    /// @notice Who pays a smart vault's pool now.
    function getDexFromAddress(address vault) external view returns (address) {
        return address(uint160(Slots.readAt(vault, VaultReader.PAYER)));
    }

    /// @notice The contract that a nonce names for a smart vault.
    function getContractForDeployerIndex(address vault, uint256 index) external view returns (address) {
        if (VaultReader.typeOf(vault) == VaultReader.T1) return address(0);
        return Creation.addressAt(SmartVault(payable(vault)).constantsView().deployer, index);
    }

    /// @notice A slot's number as a key.
    function normalSlot(uint256 slot) external pure returns (bytes32) {
        return bytes32(slot);
    }

    /// @notice The slot of an entry with an unsigned key.
    function calculateStorageSlotUintMapping(uint256 slot, uint256 key) external pure returns (bytes32) {
        return Slots.byNumber(slot, key);
    }

    /// @notice The slot of an entry with a signed key.
    function calculateStorageSlotIntMapping(uint256 slot, int256 key) external pure returns (bytes32) {
        return Slots.byNumber(slot, uint256(key));
    }

    /// @notice A tick from its 20 bits.
    function tickHelper(uint256 tickRaw) external pure returns (int256 tick) {
        require(tickRaw < 1 << 20, "invalid-number");
        return VaultWords.toTick(tickRaw);
    }

    /// @notice The word of the absorbed pool.
    function getAbsorbedLiquidityRaw(address vault) public view returns (uint256) {
        return Slots.readAt(vault, VaultReader.ABSORBED);
    }

    /// @notice The number of vaults.
    function getTotalVaults() public view returns (uint256) {
        return FACTORY.totalVaults();
    }

    /// @notice Where the vault with an id is, or will be.
    function getVaultAddress(uint256 vaultId) public view returns (address vault) {
        return Creation.addressAt(address(FACTORY), vaultId);
    }

    /// @notice All vaults, by id.
    function getAllVaultsAddresses() public view returns (address[] memory vaults) {
        vaults = new address[](getTotalVaults());
        for (uint256 i = 0; i < vaults.length; ++i) vaults[i] = getVaultAddress(i + 1);
    }

    /// @notice A position's vault; zero if there is no such position.
    function vaultByNftId(uint256 nftId) public view returns (address vault) {
        return getVaultAddress(FACTORY.vaultIdOf(nftId));
    }

    /// @notice A user's positions.
    function positionsNftIdOfUser(address user) public view returns (uint256[] memory nftIds) {
        nftIds = new uint256[](FACTORY.balanceOf(user));
        for (uint256 i = 0; i < nftIds.length; ++i) nftIds[i] = FACTORY.tokenOfOwnerByIndex(user, i);
    }

    /// @notice The slot of an entry with a signed and an unsigned key.
    function calculateDoubleIntUintMapping(uint256 slot, int256 key1, uint256 key2) public pure returns (bytes32) {
        return Slots.byNumber(uint256(Slots.byNumber(slot, uint256(key1))), key2);
    }
}
