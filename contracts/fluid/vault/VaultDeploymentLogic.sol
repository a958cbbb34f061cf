// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StoredCode} from "../../common/proxy/StoredCode.sol";
import {Creation} from "../base/Creation.sol";
import {DexConstants} from "../dex/DexStructs.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {VaultErrors} from "./VaultErrors.sol";
import {VaultFactory} from "./VaultFactory.sol";
import {VaultModules, VaultSide, VaultWiring} from "./VaultStorage.sol";

/// @title The code of one type of vault
/// @notice Gives the factory the creation code for a pair of sides.
contract VaultDeploymentLogic {
    address private immutable LIQUIDITY;
    address private immutable DEPLOYER;
    bool private immutable SMART_COLLATERAL;
    bool private immutable SMART_DEBT;
    VaultModules private _modules;
    address[] private _code;

    /// @notice Keeps a vault's creation code. The deployer is the creator of smart vaults' oracles.
    constructor(address liquidity, address deployer, bool smartCollateral, bool smartDebt, VaultModules memory modules, bytes memory code) {
        (LIQUIDITY, SMART_COLLATERAL, SMART_DEBT) = (liquidity, smartCollateral, smartDebt);
        DEPLOYER = smartCollateral || smartDebt ? deployer : address(0);
        _modules = modules;
        StoredCode.store(_code, code);
    }

    /// @notice The creation code for the calling factory's newest id. A side is a token, or if it is smart, a pool.
    function vault(address supply, address borrow) external view returns (bytes memory creationCode) {
        VaultErrors.ensure(supply != borrow || (SMART_COLLATERAL && SMART_DEBT), VaultErrors.SAME_TOKEN);
        VaultWiring memory wiring = VaultWiring(
            LIQUIDITY, msg.sender, DEPLOYER, VaultFactory(msg.sender).totalVaults(), _modules, _side(supply, SMART_COLLATERAL), _side(borrow, SMART_DEBT)
        );
        return bytes.concat(Creation.load(_code), abi.encode(wiring));
    }

    function _side(address tokenOrPool, bool isSmart) private view returns (VaultSide memory) {
        if (!isSmart) return VaultSide(LIQUIDITY, tokenOrPool, address(0));
        DexConstants memory pool = FluidDexT1(payable(tokenOrPool)).constantsView();
        return VaultSide(tokenOrPool, pool.token0, pool.token1);
    }
}
