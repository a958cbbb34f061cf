// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Create3} from "@openzeppelin/contracts/utils/Create3.sol";
import {StoredCode} from "../../common/proxy/StoredCode.sol";
import {Creation} from "../base/Creation.sol";
import {FactoryRoles} from "../base/FactoryRoles.sol";
import {Slots} from "../base/Slots.sol";
import {NATIVE} from "../base/Units.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {LendingErrors} from "./LendingErrors.sol";

/// @title The factory of fTokens
/// @notice There is one token for each asset and type, at an address that depends on those alone.
contract LendingFactory is FactoryRoles {
    /// @notice The Liquidity layer.
    address public immutable LIQUIDITY;

    mapping(address account => bool allowed) private _auths;
    mapping(string fTokenType => address[] pieces) private _code;
    string[] private _types;
    address[] private _tokens;

    /// @notice An account may administer fTokens, or no longer.
    event LogSetAuth(address indexed auth, bool indexed allowed);
    /// @notice A type got its code, which begins at this account.
    event LogSetFTokenCreationCode(string indexed fTokenType, address indexed creationCodePointer);
    /// @notice An fToken was made.
    event LogTokenCreated(address indexed token, address indexed asset, uint256 indexed count, string fTokenType);

    /// @notice Creates the factory with no types.
    constructor(address liquidity, address owner_) Ownable(owner_) {
        LIQUIDITY = liquidity;
    }

    /// @notice Lets an account administer fTokens, or stops it.
    function setAuth(address auth, bool allowed) external onlyOwner {
        _auths[auth] = allowed;
        emit LogSetAuth(auth, allowed);
    }

    /// @notice Sets a type's creation code. Empty code removes the type.
    function setFTokenCreationCode(string calldata fTokenType, bytes calldata creationCode) external {
        LendingErrors.ensure(isAuth(msg.sender), LendingErrors.FACTORY_UNAUTHORIZED);
        if (_code[fTokenType].length == 0 && creationCode.length > 0) _types.push(fTokenType);
        if (creationCode.length == 0) _forget(fTokenType);
        StoredCode.store(_code[fTokenType], creationCode);
        emit LogSetFTokenCreationCode(fTokenType, creationCode.length == 0 ? address(0) : _code[fTokenType][0]);
    }

    /// @notice Makes an fToken. It cannot lend until the Liquidity layer has it as a user.
    function createToken(address asset, string calldata fTokenType, bool isNativeUnderlying) external returns (address token) {
        LendingErrors.ensure(isDeployer(msg.sender), LendingErrors.FACTORY_UNAUTHORIZED);
        LendingErrors.ensure(_code[fTokenType].length > 0, LendingErrors.FACTORY_BAD_ARGUMENT);
        LendingErrors.ensure(computeToken(asset, fTokenType).code.length == 0, LendingErrors.TOKEN_EXISTS);
        LendingErrors.ensure(Slots.read(LIQUIDITY, LiquidityReader.stateSlot(isNativeUnderlying ? NATIVE : asset)) != 0, LendingErrors.NOT_AT_LIQUIDITY);
        bytes memory creation = bytes.concat(fTokenCreationCode(fTokenType), abi.encode(LIQUIDITY, address(this), asset));
        token = Create3.deploy(0, keccak256(abi.encode(asset, fTokenType)), creation);
        _tokens.push(token);
        emit LogTokenCreated(token, asset, _tokens.length, fTokenType);
    }

    /// @notice All fTokens, oldest first.
    function allTokens() external view returns (address[] memory) {
        return _tokens;
    }

    /// @notice The types that have code.
    function fTokenTypes() external view returns (string[] memory) {
        return _types;
    }

    /// @notice Whether an account may administer fTokens.
    function isAuth(address auth) public view returns (bool) {
        return _auths[auth] || auth == owner();
    }

    /// @notice Where an fToken is, or will be.
    function computeToken(address asset, string calldata fTokenType) public view returns (address token) {
        return Create3.computeAddress(keccak256(abi.encode(asset, fTokenType)));
    }

    /// @notice A type's creation code.
    function fTokenCreationCode(string calldata fTokenType) public view returns (bytes memory) {
        return Creation.load(_code[fTokenType]);
    }

    function _forget(string calldata fTokenType) private {
        for (uint256 i = _types.length; i > 0; --i) {
            if (keccak256(bytes(_types[i - 1])) != keccak256(bytes(fTokenType))) continue;
            _types[i - 1] = _types[_types.length - 1];
            _types.pop();
        }
    }
}
