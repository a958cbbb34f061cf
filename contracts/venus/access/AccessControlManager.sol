// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {IAccessControlManager} from "./IAccessControlManager.sol";

/// @title Who may call which function of which contract
/// @notice A permission is a role, named by the hash of the contract's address and the function's signature string.
contract AccessControlManager is IAccessControlManager {
    /// @notice The role that grants and revokes every role.
    bytes32 public constant DEFAULT_ADMIN_ROLE = 0;

    /// @notice Whether an account has a role.
    mapping(bytes32 role => mapping(address account => bool)) public hasRole;

    /// @notice An account may now call a function.
    event PermissionGranted(address account, address contractAddress, string functionSig);
    /// @notice An account may no longer call a function.
    event PermissionRevoked(address account, address contractAddress, string functionSig);
    /// @notice Never emitted, since no role's admin can change.
    event RoleAdminChanged(bytes32 indexed role, bytes32 indexed previousAdminRole, bytes32 indexed newAdminRole);
    /// @notice An account gained a role.
    event RoleGranted(bytes32 indexed role, address indexed account, address indexed sender);
    /// @notice An account lost a role.
    event RoleRevoked(bytes32 indexed role, address indexed account, address indexed sender);

    /// @notice Makes the deployer the admin.
    constructor() {
        _setRole(DEFAULT_ADMIN_ROLE, msg.sender, true);
    }

    /// @notice Lets an account call a function of one contract, or of all if the address is zero. Admin only.
    function giveCallPermission(address contractAddress, string calldata functionSig, address accountToPermit) external {
        grantRole(_roleOf(contractAddress, functionSig), accountToPermit);
        emit PermissionGranted(accountToPermit, contractAddress, functionSig);
    }

    /// @notice Takes a permission back. Admin only.
    function revokeCallPermission(address contractAddress, string calldata functionSig, address accountToRevoke) external {
        revokeRole(_roleOf(contractAddress, functionSig), accountToRevoke);
        emit PermissionRevoked(accountToRevoke, contractAddress, functionSig);
    }

    /// @notice Gives up one of the caller's own roles.
    function renounceRole(bytes32 role, address account) external {
        require(account == msg.sender, "AccessControl: can only renounce roles for self");
        _setRole(role, account, false);
    }

    /// @inheritdoc IAccessControlManager
    function isAllowedToCall(address account, string calldata functionSig) external view returns (bool) {
        return hasRole[_roleOf(msg.sender, functionSig)][account] || hasRole[_roleOf(address(0), functionSig)][account];
    }

    /// @notice Looks up exactly this permission; one for all contracts does not count.
    function hasPermission(address account, address contractAddress, string calldata functionSig) external view returns (bool) {
        return hasRole[_roleOf(contractAddress, functionSig)][account];
    }

    /// @notice The role that manages a role.
    function getRoleAdmin(bytes32) external pure returns (bytes32) {
        return DEFAULT_ADMIN_ROLE;
    }

    /// @notice ERC-165.
    function supportsInterface(bytes4 interfaceId) external pure returns (bool) {
        return interfaceId == type(IAccessControl).interfaceId || interfaceId == type(IERC165).interfaceId;
    }

    /// @notice Gives a role. Admin only.
    function grantRole(bytes32 role, address account) public {
        _checkAdmin();
        _setRole(role, account, true);
    }

    /// @notice Takes a role away. Admin only.
    function revokeRole(bytes32 role, address account) public {
        _checkAdmin();
        _setRole(role, account, false);
    }

    function _setRole(bytes32 role, address account, bool held) private {
        if (hasRole[role][account] == held) return;
        hasRole[role][account] = held;
        if (held) emit RoleGranted(role, account, msg.sender);
        else emit RoleRevoked(role, account, msg.sender);
    }

    function _checkAdmin() private view {
        if (hasRole[DEFAULT_ADMIN_ROLE][msg.sender]) return;
        revert(string.concat("AccessControl: account ", Strings.toHexString(msg.sender), " is missing role ", Strings.toHexString(0, 32)));
    }

    function _roleOf(address contractAddress, string calldata functionSig) private pure returns (bytes32) {
        return keccak256(abi.encodePacked(contractAddress, functionSig));
    }
}
