// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectorOwners} from "./ConnectorOwners.sol";
import {EVC_ControllerViolation, EVC_InvalidAddress, EVC_NotAuthorized, StatusCheckResult} from "./ConnectorTypes.sol";
import {IVault} from "./IVault.sol";
import {SmallSet} from "./SmallSet.sol";

/// @title Collaterals, controllers, and the checks that they make
/// @notice A check runs at once, or inside a call or batch at the end of the outermost one.
abstract contract ConnectorChecks is ConnectorOwners {
    using SmallSet for address[];

    mapping(address account => address[] vaults) internal _collaterals;
    mapping(address account => address[] vaults) internal _controllers;
    mapping(address account => uint256) private _lastCheckedAt;
    address[] private _pendingAccounts;
    address[] private _pendingVaults;

    /// @notice A vault became an account's collateral, or ceased to be.
    event CollateralStatus(address indexed account, address indexed collateral, bool enabled);
    /// @notice A vault became an account's controller, or let go.
    event ControllerStatus(address indexed account, address indexed controller, bool enabled);
    /// @notice An account passed its controller's check.
    event AccountStatusCheck(address indexed account, address indexed controller);
    /// @notice A vault passed its own check.
    event VaultStatusCheck(address indexed vault);

    modifier changesSetsOf(address account) {
        _admit(account);
        _;
        requireAccountStatusCheck(account);
    }

    /// @notice Pledges all of an account's shares in a vault.
    function enableCollateral(address account, address vault) external payable changesSetsOf(account) {
        require(vault != address(this), EVC_InvalidAddress());
        if (_collaterals[account].insert(vault)) emit CollateralStatus(account, vault, true);
    }

    /// @notice Ends a pledge.
    function disableCollateral(address account, address vault) external payable changesSetsOf(account) {
        if (_collaterals[account].remove(vault)) emit CollateralStatus(account, vault, false);
    }

    /// @notice Swaps two of an account's collaterals.
    function reorderCollaterals(address account, uint8 index1, uint8 index2) external payable changesSetsOf(account) {
        _collaterals[account].swap(index1, index2);
    }

    /// @notice Gives a vault power over an account's collaterals, until the vault lets go.
    function enableController(address account, address vault) external payable changesSetsOf(account) {
        require(vault != address(this), EVC_InvalidAddress());
        if (_controllers[account].insert(vault)) emit ControllerStatus(account, vault, true);
    }

    /// @notice Ends the calling vault's power over an account.
    function disableController(address account) external payable guarded {
        if (_controllers[account].remove(msg.sender)) emit ControllerStatus(account, msg.sender, false);
        requireAccountStatusCheck(account);
    }

    /// @notice Has an account checked, and then the calling vault.
    function requireAccountAndVaultStatusCheck(address account) external payable {
        requireAccountStatusCheck(account);
        requireVaultStatusCheck();
    }

    /// @notice Drops an account's pending check. Its controller only.
    function forgiveAccountStatusCheck(address account) external payable outsideChecks {
        _requireController(account);
        _pendingAccounts.remove(account);
    }

    /// @notice Drops the calling vault's pending check.
    function forgiveVaultStatusCheck() external payable outsideChecks {
        _pendingVaults.remove(msg.sender);
    }

    /// @notice Lists an account's collaterals.
    function getCollaterals(address account) external view returns (address[] memory) {
        return _collaterals[account];
    }

    /// @notice Lists an account's controllers. There can be several inside a batch only.
    function getControllers(address account) external view returns (address[] memory) {
        return _controllers[account];
    }

    /// @notice Tells whether an account's check is pending.
    function isAccountStatusCheckDeferred(address account) external view outsideChecks returns (bool) {
        return _pendingAccounts.contains(account);
    }

    /// @notice Tells whether a vault's check is pending.
    function isVaultStatusCheckDeferred(address vault) external view outsideChecks returns (bool) {
        return _pendingVaults.contains(vault);
    }

    /// @notice Reads when a controller last passed the account.
    function getLastAccountStatusCheckTimestamp(address account) external view outsideChecks returns (uint256) {
        return _lastCheckedAt[account];
    }

    /// @notice Has an account checked by its controller.
    function requireAccountStatusCheck(address account) public payable outsideChecks {
        _pendingAccounts.insert(account);
        _settleUnlessDeferred();
    }

    /// @notice Has the calling vault checked.
    function requireVaultStatusCheck() public payable outsideChecks {
        _pendingVaults.insert(msg.sender);
        _settleUnlessDeferred();
    }

    /// @notice Tells whether a vault is an account's collateral.
    function isCollateralEnabled(address account, address vault) public view returns (bool) {
        return _collaterals[account].contains(vault);
    }

    /// @notice Tells whether a vault is an account's controller.
    function isControllerEnabled(address account, address vault) public view returns (bool) {
        return _controllers[account].contains(vault);
    }

    function _settleUnlessDeferred() internal {
        if (!_has(DEFERRED)) _runPendingChecks({mustPass: true});
    }

    function _runPendingChecks(
        bool mustPass
    ) internal returns (StatusCheckResult[] memory accounts, StatusCheckResult[] memory vaults) {
        uint256 outer = _context;
        _context = (outer & ~(ACCOUNT | DEFERRED)) | CHECKING;
        accounts = _runAll(_pendingAccounts, _checkAccount, mustPass);
        vaults = _runAll(_pendingVaults, _checkVault, mustPass);
        _context = outer;
    }

    function _requireController(address account) internal view {
        require(_controllers[account].length == 1, EVC_ControllerViolation());
        require(_controllers[account][0] == msg.sender, EVC_NotAuthorized());
    }

    function _admit(address account) private guarded {
        _authenticateOutsideLockdown(account);
    }

    function _runAll(
        address[] storage pending,
        function(address) returns (bool, bytes memory) check,
        bool mustPass
    ) private returns (StatusCheckResult[] memory results) {
        results = new StatusCheckResult[](pending.length);
        for (uint256 i = 0; i < results.length; ++i) {
            (bool isValid, bytes memory answer) = check(pending[i]);
            if (mustPass && !isValid) _bubble(answer);
            results[i] = StatusCheckResult(pending[i], isValid, answer);
        }
        for (uint256 i = 0; i < results.length; ++i) pending.pop();
    }

    /* solhint-disable avoid-low-level-calls */
    function _checkAccount(address account) private returns (bool isValid, bytes memory answer) {
        address[] storage controllers = _controllers[account];
        if (controllers.length == 0) return (true, "");
        if (controllers.length > 1) return (false, abi.encodeWithSelector(EVC_ControllerViolation.selector));

        (isValid, answer) = controllers[0].staticcall(abi.encodeCall(IVault.checkAccountStatus, (account, _collaterals[account])));
        if (!isValid || !_isExactly(answer, IVault.checkAccountStatus.selector)) return (false, answer);
        _lastCheckedAt[account] = block.timestamp;
        emit AccountStatusCheck(account, controllers[0]);
    }

    function _checkVault(address vault) private returns (bool isValid, bytes memory answer) {
        (isValid, answer) = vault.call(abi.encodeCall(IVault.checkVaultStatus, ()));
        if (!isValid || !_isExactly(answer, IVault.checkVaultStatus.selector)) return (false, answer);
        emit VaultStatusCheck(vault);
    }

    function _isExactly(bytes memory answer, bytes4 selector) private pure returns (bool) {
        return answer.length == 32 && bytes32(answer) == bytes32(selector);
    }
}
