// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {Creation} from "./Creation.sol";
import {FactoryRoles} from "./FactoryRoles.sol";
import {OpenStorage} from "./OpenStorage.sol";

/// @title A factory whose n-th contract has the id n
/// @notice Approved logic contracts give the creation code, and the factory says who administers what it has made.
abstract contract NumberingFactory is FactoryRoles, OpenStorage {
    uint256 internal _count;
    mapping(address logic => bool allowed) internal _logics;
    mapping(address child => bool isOurs) internal _children;
    mapping(address child => mapping(address account => bool allowed)) internal _auths;
    mapping(address account => bool allowed) private _globalAuths;

    /// @notice An account may administer all of the factory's contracts, or no longer.
    event LogSetGlobalAuth(address indexed globalAuth, bool indexed allowed);

    /// @notice Lets an account administer all of the factory's contracts, or stops it.
    function setGlobalAuth(address globalAuth, bool allowed) external onlyOwner {
        _globalAuths[globalAuth] = allowed;
        emit LogSetGlobalAuth(globalAuth, allowed);
    }

    /// @notice Runs any code as the factory.
    function spell(address target, bytes calldata data) external onlyOwner returns (bytes memory response) {
        return Forwarding.delegate(target, data);
    }

    /// @notice Whether an account may administer all of the factory's contracts.
    function isGlobalAuth(address globalAuth) external view returns (bool) {
        return _globalAuths[globalAuth] || globalAuth == owner();
    }

    /// The logic reads the new id from the factory.
    function _deployNext(address logic, bytes calldata data) internal returns (address child) {
        ++_count;
        (bool success, bytes memory answer) = logic.staticcall(data);
        child = Creation.create(abi.decode(Forwarding.unwrap(success, answer), (bytes)));
        _children[child] = true;
    }
}
