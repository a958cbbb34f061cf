// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectorContext} from "./ConnectorContext.sol";
import {
    EVC_InvalidAddress,
    EVC_InvalidNonce,
    EVC_InvalidOperatorStatus,
    EVC_LockdownMode,
    EVC_NotAuthorized
} from "./ConnectorTypes.sol";

/// @title Who may act for an account
/// @notice The 256 addresses that share their first 19 bytes have one owner: the first of them to call.
abstract contract ConnectorOwners is ConnectorContext {
    struct Family {
        address owner;
        bool isLockedDown;
        bool arePermitsDisabled;
        mapping(uint256 namespace => uint256) nonces;
        mapping(address operator => uint256 bitField) operators;
    }

    mapping(bytes19 prefix => Family) internal _families;

    /// @notice A prefix got its owner, for ever.
    event OwnerRegistered(bytes19 indexed addressPrefix, address indexed owner);
    /// @notice Lockdown was switched.
    event LockdownModeStatus(bytes19 indexed addressPrefix, bool enabled);
    /// @notice Permits were switched off, or on again.
    event PermitDisabledModeStatus(bytes19 indexed addressPrefix, bool enabled);
    /// @notice The owner raised a nonce.
    event NonceStatus(bytes19 indexed addressPrefix, uint256 indexed nonceNamespace, uint256 oldNonce, uint256 newNonce);
    /// @notice An operator's rights changed. Bit n stands for account number n.
    event OperatorStatus(bytes19 indexed addressPrefix, address indexed operator, uint256 accountOperatorAuthorized);

    /// @notice Stops every call for the owner's accounts, or lets them go on. Owner only.
    function setLockdownMode(bytes19 addressPrefix, bool enabled) external payable {
        Family storage family = _ownFamily(addressPrefix);
        if (family.isLockedDown == enabled) return;
        require(enabled || !(_has(DEFERRED) || _inPermit()), EVC_NotAuthorized());
        family.isLockedDown = enabled;
        emit LockdownModeStatus(addressPrefix, enabled);
    }

    /// @notice Refuses the owner's permits, or accepts them again. Owner only.
    function setPermitDisabledMode(bytes19 addressPrefix, bool enabled) external payable {
        Family storage family = _ownFamily(addressPrefix);
        if (family.arePermitsDisabled == enabled) return;
        require(enabled || !_has(DEFERRED), EVC_NotAuthorized());
        family.arePermitsDisabled = enabled;
        emit PermitDisabledModeStatus(addressPrefix, enabled);
    }

    /// @notice Cancels the permits of a namespace below a nonce. Owner only.
    function setNonce(bytes19 addressPrefix, uint256 nonceNamespace, uint256 nonce) external payable {
        Family storage family = _ownFamily(addressPrefix);
        require(nonce > family.nonces[nonceNamespace], EVC_InvalidNonce());
        emit NonceStatus(addressPrefix, nonceNamespace, family.nonces[nonceNamespace], nonce);
        family.nonces[nonceNamespace] = nonce;
    }

    /// @notice Sets an operator's rights for all accounts at once. Owner only.
    function setOperator(bytes19 addressPrefix, address operator, uint256 operatorBitField) external payable {
        _storeOperator(_ownFamily(addressPrefix), operator, operatorBitField);
    }

    /// @notice Lets an operator act for one account, or stops that. An operator may only give up its own right.
    function setAccountOperator(address account, address operator, bool authorized) external payable {
        Family storage family = _authenticate(account);
        require(_sender() == family.owner || _sender() == operator, EVC_NotAuthorized());
        (uint256 bits, uint256 bit) = (family.operators[operator], _bitOf(family, account));
        _storeOperator(family, operator, authorized ? bits | bit : bits & ~bit);
    }

    /// @notice Reads an account's owner; zero if none has called yet.
    function getAccountOwner(address account) external view returns (address) {
        return _families[getAddressPrefix(account)].owner;
    }

    /// @notice Tells whether the owner has locked its accounts down.
    function isLockdownMode(bytes19 addressPrefix) external view returns (bool) {
        return _families[addressPrefix].isLockedDown;
    }

    /// @notice Tells whether the owner has switched permits off.
    function isPermitDisabledMode(bytes19 addressPrefix) external view returns (bool) {
        return _families[addressPrefix].arePermitsDisabled;
    }

    /// @notice Reads the nonce that the namespace's next permit must have.
    function getNonce(bytes19 addressPrefix, uint256 nonceNamespace) external view returns (uint256) {
        return _families[addressPrefix].nonces[nonceNamespace];
    }

    /// @notice Reads an operator's rights. Bit n stands for account number n.
    function getOperator(bytes19 addressPrefix, address operator) external view returns (uint256) {
        return _families[addressPrefix].operators[operator];
    }

    /// @notice Tells whether an operator may act for an account.
    function isAccountOperatorAuthorized(address account, address operator) public view returns (bool) {
        Family storage family = _families[getAddressPrefix(account)];
        return family.owner != address(0) && family.operators[operator] & _bitOf(family, account) != 0;
    }

    /// @notice Tells whether two accounts differ in their last byte alone.
    function haveCommonOwner(address account, address otherAccount) public pure returns (bool) {
        return getAddressPrefix(account) == getAddressPrefix(otherAccount);
    }

    /// @notice Gives an account's first 19 bytes.
    function getAddressPrefix(address account) public pure returns (bytes19) {
        return bytes19(bytes20(account));
    }

    function _authenticateOutsideLockdown(address account) internal {
        require(!_authenticate(account).isLockedDown, EVC_LockdownMode());
    }

    function _authenticate(address account) private returns (Family storage family) {
        (address sender, bytes19 prefix) = (_sender(), getAddressPrefix(account));
        family = _families[prefix];
        if (family.owner == address(0) && haveCommonOwner(account, sender)) {
            family.owner = sender;
            emit OwnerRegistered(prefix, sender);
        }
        require(sender == family.owner || isAccountOperatorAuthorized(account, sender), EVC_NotAuthorized());
        // A contract at a sub-account's address has a will of its own, so nobody speaks for it.
        require(account == family.owner || account.code.length == 0, EVC_NotAuthorized());
    }

    function _ownFamily(bytes19 prefix) private returns (Family storage) {
        // No operator shares its owner's prefix, so only the owner passes both tests.
        require(getAddressPrefix(_sender()) == prefix, EVC_NotAuthorized());
        return _authenticate(_sender());
    }

    function _storeOperator(Family storage family, address operator, uint256 bits) private {
        require(operator != address(this) && !haveCommonOwner(family.owner, operator), EVC_InvalidAddress());
        require(family.operators[operator] != bits, EVC_InvalidOperatorStatus());
        family.operators[operator] = bits;
        emit OperatorStatus(getAddressPrefix(family.owner), operator, bits);
    }

    function _bitOf(Family storage family, address account) private view returns (uint256) {
        return 1 << (uint160(family.owner) ^ uint160(account));
    }
}
