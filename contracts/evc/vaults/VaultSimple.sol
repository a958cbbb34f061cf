// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EVCClient} from "../client/EVCClient.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";
import {VaultOwned} from "./VaultOwned.sol";
import {VaultShares} from "./VaultShares.sol";

/// @title An ERC-4626 vault that lends nothing
/// @notice Other vaults take its shares as collateral.
contract VaultSimple is VaultShares, VaultOwned {
    using SafeERC20 for IERC20Metadata;

    /// @notice The token that is deposited.
    IERC20Metadata public immutable asset;
    /// @notice The cash. Loans and donations do not count.
    uint256 public totalAssets;
    /// @notice The most that may be supplied; 0 for no cap.
    uint256 public supplyCap;

    uint256 internal transient _cashBefore;

    /// @notice Assets came in.
    event Deposit(address indexed caller, address indexed owner, uint256 assets, uint256 shares);
    /// @notice Assets went out.
    event Withdraw(address indexed caller, address indexed receiver, address indexed owner, uint256 assets, uint256 shares);
    /// @notice The cap changed.
    event SupplyCapSet(uint256 newSupplyCap);

    /// @notice The supply grew, and is above its cap.
    error SupplyCapExceeded();

    /// @notice Creates the vault, owned by the deployer.
    constructor(
        EthereumVaultConnector evc,
        IERC20Metadata asset_,
        string memory name_,
        string memory symbol_
    ) EVCClient(evc) VaultShares(name_, symbol_, asset_.decimals()) {
        asset = asset_;
    }

    /// @notice Sets the cap. Owner only.
    function setSupplyCap(uint256 newSupplyCap) external onlyOwner {
        supplyCap = newSupplyCap;
        emit SupplyCapSet(newSupplyCap);
    }

    /// @notice Ends the vault's power over the caller.
    function disableController() external virtual override nonReentrant {
        EVC.disableController(_caller());
    }

    /// @notice Pays assets in, for shares rounded down.
    function deposit(uint256 assets, address receiver) external callThroughEVC nonReentrant returns (uint256 shares) {
        shares = _startDeposit(assets);
        asset.safeTransferFrom(_caller(), address(this), assets);
        _credit(receiver, assets, shares);
    }

    /// @notice Buys shares, for assets rounded up.
    function mint(uint256 shares, address receiver) external callThroughEVC nonReentrant returns (uint256 assets) {
        _ensureSnapshot();
        assets = previewMint(shares);
        asset.safeTransferFrom(_caller(), address(this), assets);
        _credit(receiver, assets, shares);
    }

    /// @notice Takes assets out, for shares rounded up.
    function withdraw(uint256 assets, address receiver, address holder) external callThroughEVC nonReentrant returns (uint256 shares) {
        _ensureSnapshot();
        shares = previewWithdraw(assets);
        _debit(receiver, holder, assets, shares);
        asset.safeTransfer(receiver, assets);
    }

    /// @notice Sells shares, for assets rounded down.
    function redeem(uint256 shares, address receiver, address holder) external callThroughEVC nonReentrant returns (uint256 assets) {
        assets = _redeem(shares, receiver, holder);
        asset.safeTransfer(receiver, assets);
    }

    /// @notice Values assets in shares, rounding down.
    function convertToShares(uint256 assets) external view returns (uint256) {
        _requireUnlocked();
        return previewDeposit(assets);
    }

    /// @notice Values shares in assets, rounding down.
    function convertToAssets(uint256 shares) external view returns (uint256) {
        _requireUnlocked();
        return previewRedeem(shares);
    }

    /// @notice Gives the most that the cash lets an account withdraw. Its health is not asked.
    function maxWithdraw(address holder) external view returns (uint256) {
        return Math.min(previewRedeem(balanceOf[holder]), totalAssets);
    }

    /// @notice Gives the most that the cash lets an account redeem.
    function maxRedeem(address holder) external view returns (uint256) {
        return previewRedeem(balanceOf[holder]) > totalAssets ? previewDeposit(totalAssets) : balanceOf[holder];
    }

    /// @notice Has no limit, since the cap holds at the end of a batch only.
    function maxDeposit(address) external pure returns (uint256) {
        return type(uint256).max;
    }

    /// @notice Has no limit, as maxDeposit.
    function maxMint(address) external pure returns (uint256) {
        return type(uint256).max;
    }

    /// @notice Gives what deposit would.
    function previewDeposit(uint256 assets) public view returns (uint256) {
        return (assets * (totalSupply + 1)) / (_backing() + 1);
    }

    /// @notice Gives what mint would.
    function previewMint(uint256 shares) public view returns (uint256) {
        return Math.ceilDiv(shares * (_backing() + 1), totalSupply + 1);
    }

    /// @notice Gives what withdraw would.
    function previewWithdraw(uint256 assets) public view returns (uint256) {
        return Math.ceilDiv(assets * (totalSupply + 1), _backing() + 1);
    }

    /// @notice Gives what redeem would.
    function previewRedeem(uint256 shares) public view returns (uint256) {
        return (shares * (_backing() + 1)) / (totalSupply + 1);
    }

    function _startDeposit(uint256 assets) internal returns (uint256 shares) {
        _ensureSnapshot();
        shares = previewDeposit(assets);
        require(shares != 0, "ZERO_SHARES");
    }

    function _credit(address receiver, uint256 assets, uint256 shares) internal {
        totalAssets += assets;
        _mint(receiver, shares);
        emit Deposit(_caller(), receiver, assets, shares);
        EVC.requireVaultStatusCheck();
    }

    function _redeem(uint256 shares, address receiver, address holder) internal returns (uint256 assets) {
        _ensureSnapshot();
        assets = previewRedeem(shares);
        _debit(receiver, holder, assets, shares);
        require(assets != 0, "ZERO_ASSETS");
    }

    function _takeSnapshot() internal virtual override {
        _cashBefore = totalAssets;
    }

    function _checkVault() internal virtual override {
        require(!_breaks(supplyCap, _cashBefore, previewRedeem(totalSupply)), SupplyCapExceeded());
    }

    // solhint-disable-next-line no-empty-blocks
    function _checkAccount(address account, address[] memory collaterals) internal view virtual override {}

    function _backing() internal view virtual returns (uint256 assets) {
        return totalAssets;
    }

    // What is above a lowered cap may still shrink.
    function _breaks(uint256 cap, uint256 earlier, uint256 current) internal pure returns (bool) {
        return cap != 0 && current > cap && current > earlier;
    }

    function _debit(address receiver, address holder, uint256 assets, uint256 shares) private {
        address caller = _caller();
        if (caller != holder) _spendAllowance(holder, caller, shares);
        _burn(holder, shares);
        totalAssets -= assets;
        emit Withdraw(caller, receiver, holder, assets, shares);
        EVC.requireAccountAndVaultStatusCheck(holder);
    }
}
