// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IMarket, IPool} from "../Peers.sol";
import {RegistryAware} from "./RegistryAware.sol";

/// @title A contract that knows the markets of all pools
/// @notice It asks the registry about an isolated pool, and the core pool itself.
abstract contract CorePoolAware is AccessControlled, RegistryAware {
    /// @notice The one pool that is in no registry.
    address public immutable CORE_POOL_COMPTROLLER;
    /// @notice Its market of the chain's own coin.
    address public immutable VBNB;
    /// @notice The token in which that market's income arrives.
    address public immutable NATIVE_WRAPPED;

    constructor(address corePoolComptroller, address vBNB, address nativeWrapped) {
        (CORE_POOL_COMPTROLLER, VBNB, NATIVE_WRAPPED) = (Checks.nonzero(corePoolComptroller), Checks.nonzero(vBNB), Checks.nonzero(nativeWrapped));
    }

    /// @notice Sets the list of isolated pools. Owner only.
    function setPoolRegistry(address poolRegistry_) external onlyOwner {
        _setPoolRegistry(poolRegistry_);
    }

    function _hasMarket(address pool, address asset) internal view returns (bool) {
        return pool == CORE_POOL_COMPTROLLER ? _isInCorePool(asset) : poolRegistry.getVTokenForAsset(pool, asset) != address(0);
    }

    function _isInCorePool(address asset) internal view returns (bool) {
        IMarket[] memory markets = IPool(CORE_POOL_COMPTROLLER).getAllMarkets();
        for (uint256 i = 0; i < markets.length; ++i) {
            if (asset == _incomeTokenOf(markets[i])) return true;
        }
        return false;
    }

    function _incomeTokenOf(IMarket market) internal view returns (address) {
        return address(market) == VBNB ? NATIVE_WRAPPED : market.underlying();
    }
}
