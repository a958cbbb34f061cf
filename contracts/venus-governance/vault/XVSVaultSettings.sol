// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAccessControlManager} from "../../venus/access/IAccessControlManager.sol";
import {XVSVaultProxy} from "./XVSVaultProxy.sol";
import {XVSVaultSlots} from "./XVSVaultSlots.sol";

/// @title The vault's set-up, clock and pause
/// @notice A period is a block or, on a time-based network, a second.
abstract contract XVSVaultSettings is XVSVaultSlots {
    /// @notice The periods in a year on a time-based network.
    uint256 public constant SECONDS_PER_YEAR = 365 days;

    /// @notice Who says what is allowed.
    IAccessControlManager public accessControlManager;
    /// @notice Whether staking, claims and delegation are stopped.
    bool public vaultPaused;
    /// @notice Whether a period is a second.
    bool public isTimeBased;
    /// @notice The periods in a year; 0 until the clock is set up.
    uint256 public blocksOrSecondsPerYear;
    /// @notice The token whose stakes vote.
    address public xvsAddress;
    /// @notice The XVSStore that holds the rewards.
    address public xvsStore;

    /// @notice The manager changed.
    event NewAccessControlManager(address oldAccessControlManager, address newAccessControlManager);
    /// @notice The token and the store were named.
    event StoreUpdated(address oldXvs, address oldStore, address newXvs, address newStore);
    /// @notice The clock was set up.
    event InitializeTimeManager(bool indexed timebased, uint256 indexed blocksOrSecondsPerYear);
    /// @notice The year's length changed.
    event SetBlocksPerYear(uint256 indexed prevBlocksPerYear, uint256 indexed newBlocksPerYear);
    /// @notice The vault was paused.
    event VaultPaused(address indexed admin);
    /// @notice The pause ended.
    event VaultResumed(address indexed admin);

    modifier onlyAdmin() {
        require(msg.sender == admin, "only admin can");
        _;
    }

    modifier whenActive() {
        require(!vaultPaused, "Vault is paused");
        _;
    }

    /// @notice Makes this code the proxy's. For the proxy's admin.
    function _become(XVSVaultProxy xvsVaultProxy) external {
        require(msg.sender == xvsVaultProxy.admin(), "only proxy admin can change brains");
        require(xvsVaultProxy._acceptImplementation() == 0, "change not authorized");
    }

    /// @notice Changes the manager. Admin only.
    function setAccessControl(address newAccessControlAddress) external onlyAdmin {
        require(newAccessControlAddress != address(0), "invalid acess control manager address");
        emit NewAccessControlManager(address(accessControlManager), newAccessControlAddress);
        accessControlManager = IAccessControlManager(newAccessControlAddress);
    }

    /// @notice Names the token and the store, once. Admin only.
    function setXvsStore(address xvs, address store) external onlyAdmin {
        _checkNonzero(xvs);
        _checkNonzero(store);
        require(xvsAddress == address(0), "already initialized");
        (xvsAddress, xvsStore) = (xvs, store);
        emit StoreUpdated(address(0), address(0), xvs, store);
    }

    /// @notice Sets the clock up, once. Admin only.
    function initializeTimeManager(bool timeBased, uint256 blocksPerYear) external onlyAdmin {
        require(blocksOrSecondsPerYear == 0, "Already initialized TimeManager");
        require(timeBased || blocksPerYear != 0, "Invalid blocks per year");
        require(!timeBased || blocksPerYear == 0, "Invalid time based configuration");
        (isTimeBased, blocksOrSecondsPerYear) = (timeBased, timeBased ? SECONDS_PER_YEAR : blocksPerYear);
        emit InitializeTimeManager(timeBased, blocksOrSecondsPerYear);
    }

    /// @notice Changes the year's length on a block-based network. Guarded.
    function setBlocksPerYear(uint256 blocksPerYear) external {
        _checkAllowed("setBlocksPerYear(uint256)");
        require(blocksPerYear != 0, "Blocks per year cannot be zero");
        require(!isTimeBased, "Cannot update for time based network");
        emit SetBlocksPerYear(blocksOrSecondsPerYear, blocksPerYear);
        blocksOrSecondsPerYear = blocksPerYear;
    }

    /// @notice Pauses the vault. Guarded.
    function pause() external {
        _checkAllowed("pause()");
        require(!vaultPaused, "Vault is already paused");
        vaultPaused = true;
        emit VaultPaused(msg.sender);
    }

    /// @notice Ends the pause. Guarded.
    function resume() external {
        _checkAllowed("resume()");
        require(vaultPaused, "Vault is not paused");
        vaultPaused = false;
        emit VaultResumed(msg.sender);
    }

    /// @notice The current period.
    function getBlockNumberOrTimestamp() public view returns (uint256) {
        return isTimeBased ? block.timestamp : block.number;
    }

    function _checkAllowed(string memory signature) internal view {
        require(accessControlManager.isAllowedToCall(msg.sender, signature), "Unauthorized");
    }

    function _checkNonzero(address account) internal pure {
        require(account != address(0), "zero address not allowed");
    }
}
