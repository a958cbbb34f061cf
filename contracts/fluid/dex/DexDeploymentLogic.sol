// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StoredCode} from "../../common/proxy/StoredCode.sol";
import {Creation} from "../base/Creation.sol";
import {Funds} from "../base/Funds.sol";
import {DexFactory} from "./DexFactory.sol";
import {DexModules, DexWiring} from "./DexStorage.sol";

/// @title The code of a pool
/// @notice Gives the factory the creation code for two tokens.
contract DexDeploymentLogic {
    address private immutable LIQUIDITY;
    address private immutable DEPLOYER;
    DexModules private _modules;
    address[] private _code;

    /// @notice Keeps a pool's creation code. The deployer is the creator of centre price sources.
    constructor(address liquidity, address deployer, DexModules memory modules, bytes memory code) {
        (LIQUIDITY, DEPLOYER) = (liquidity, deployer);
        _modules = modules;
        StoredCode.store(_code, code);
    }

    /// @notice The creation code for the calling factory's newest id. Token 0 has the lower address.
    function dexT1(address token0, address token1) external view returns (bytes memory creationCode) {
        uint256[2] memory units = [uint256(10) ** Funds.decimals(token0), uint256(10) ** Funds.decimals(token1)];
        DexWiring memory wiring = DexWiring(LIQUIDITY, msg.sender, DEPLOYER, DexFactory(msg.sender).totalDexes(), _modules, [token0, token1], units);
        return bytes.concat(Creation.load(_code), abi.encode(wiring));
    }
}
