// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../venus/access/Checks.sol";
import {IPoolRegistry} from "../Peers.sol";

/// @title A contract that knows the isolated pools
/// @notice The deriving contract says who may change the registry.
abstract contract RegistryAware {
    /// @notice The list of isolated pools.
    IPoolRegistry public poolRegistry;

    /// @notice The registry changed.
    event PoolRegistryUpdated(address indexed oldPoolRegistry, address indexed newPoolRegistry);

    function _setPoolRegistry(address registry) internal {
        emit PoolRegistryUpdated(address(poolRegistry), Checks.nonzero(registry));
        poolRegistry = IPoolRegistry(registry);
    }
}
