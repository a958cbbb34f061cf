// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {ACLManager} from "./ACLManager.sol";
import {ParaProxy} from "./ParaProxy.sol";

/// @title The addresses of a market
/// @notice It creates the pool's proxy, and says which code answers each selector.
contract PoolAddressesProvider is TextOwnable {
    /// @notice The address under a name in ASCII, such as "PRICE_ORACLE".
    mapping(bytes32 id => address entry) public getAddress;

    /// @notice The pool.
    address public immutable getPool = address(new ParaProxy());

    /// @notice A name has a new address.
    event AddressSet(bytes32 indexed id, address indexed oldAddress, address indexed newAddress);

    /// @notice Sets the address under a name. Owner only.
    function setAddress(bytes32 id, address newAddress) external onlyOwner {
        emit AddressSet(id, getAddress[id], newAddress);
        getAddress[id] = newAddress;
    }

    /// @notice Routes selectors of the pool to new code, or with zero to none. Owner only.
    function updatePoolImpl(address implementation, bytes4[] calldata selectors) external onlyOwner {
        ParaProxy(payable(getPool)).updateImplementation(implementation, selectors);
    }

    /// @notice The roles.
    function getACLManager() external view returns (ACLManager) {
        return ACLManager(getAddress["ACL_MANAGER"]);
    }

    /// @notice The contract that lists and configures reserves.
    function getPoolConfigurator() external view returns (address) {
        return getAddress["POOL_CONFIGURATOR"];
    }

    /// @notice The prices.
    function getPriceOracle() external view returns (address) {
        return getAddress["PRICE_ORACLE"];
    }

    /// @notice What may stop loans and liquidations after an outage; zero if nothing does.
    function getPriceOracleSentinel() external view returns (address) {
        return getAddress["PRICE_ORACLE_SENTINEL"];
    }

    /// @notice Wrapped ether, in which NFTs are paid for.
    function getWETH() external view returns (address) {
        return getAddress["WETH"];
    }
}
