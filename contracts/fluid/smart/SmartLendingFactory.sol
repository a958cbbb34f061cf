// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Create3} from "@openzeppelin/contracts/utils/Create3.sol";
import {StoredCode} from "../../common/proxy/StoredCode.sol";
import {Creation} from "../base/Creation.sol";
import {FactoryRoles} from "../base/FactoryRoles.sol";

/// @title The factory of smart lendings
/// @notice There is at most one for each pool.
contract SmartLendingFactory is FactoryRoles {
    uint256 private constant UNAUTHORIZED = 55002;

    /// @notice The factory of pools.
    address public immutable DEX_FACTORY;
    /// @notice The Liquidity layer.
    address public immutable LIQUIDITY;

    address[] private _code;
    address[] private _tokens;
    mapping(address smartLending => mapping(address account => bool allowed)) private _auths;

    /// @notice A smart lending was made.
    event LogSmartLendingDeployed(uint256 dexId, address smartLending);
    /// @notice An account may administer a smart lending, or no longer.
    event LogAuthUpdated(address smartLending, address auth, bool allowed);

    error FluidSmartLendingFactoryError(uint256 errorId);

    /// @notice Creates the factory, with a smart lending's creation code.
    constructor(address dexFactory, address liquidity, address owner_, bytes memory code) Ownable(owner_) {
        (DEX_FACTORY, LIQUIDITY) = (dexFactory, liquidity);
        StoredCode.store(_code, code);
    }

    /// @notice Makes a pool's smart lending.
    function deploy(uint256 dexId) external returns (address smartLending) {
        require(isDeployer(msg.sender), FluidSmartLendingFactoryError(UNAUTHORIZED));
        smartLending = Create3.deploy(0, bytes32(dexId), bytes.concat(Creation.load(_code), abi.encode(dexId, LIQUIDITY, DEX_FACTORY, address(this))));
        _tokens.push(smartLending);
        emit LogSmartLendingDeployed(dexId, smartLending);
    }

    /// @notice Lets an account administer a smart lending, or stops it.
    function updateSmartLendingAuth(address smartLending, address auth, bool allowed) external onlyOwner {
        _auths[smartLending][auth] = allowed;
        emit LogAuthUpdated(smartLending, auth, allowed);
    }

    /// @notice Whether an account may administer a smart lending.
    function isSmartLendingAuth(address smartLending, address auth) external view returns (bool) {
        return _auths[smartLending][auth] || auth == owner();
    }

    /// @notice All smart lendings, oldest first.
    function allTokens() external view returns (address[] memory) {
        return _tokens;
    }

    /// @notice Where a pool's smart lending is, or will be.
    function getSmartLendingAddress(uint256 dexId) external view returns (address) {
        return Create3.computeAddress(bytes32(dexId));
    }
}
