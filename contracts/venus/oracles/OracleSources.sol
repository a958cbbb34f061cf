// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../access/AccessControlled.sol";
import {Checks} from "../access/Checks.sol";

/// @title The main, pivot and fallback source of each asset
/// @notice The settings of a ResilientOracle.
abstract contract OracleSources is AccessControlled {
    enum OracleRole {
        MAIN,
        PIVOT,
        FALLBACK
    }

    struct TokenConfig {
        address asset;
        address[3] oracles;
        bool[3] enableFlagsForOracles;
        bool cachingEnabled;
    }

    mapping(address asset => TokenConfig) internal _configs;

    /// @notice An asset's sources were set.
    event TokenConfigAdded(address indexed asset, address indexed mainOracle, address indexed pivotOracle, address fallbackOracle);
    /// @notice One source changed.
    event OracleSet(address indexed asset, address indexed oracle, uint256 indexed role);
    /// @notice A source was switched on or off.
    event OracleEnabled(address indexed asset, uint256 indexed role, bool indexed enable);
    /// @notice Whether an update pins an asset's price for the rest of the transaction.
    event CachedEnabled(address indexed asset, bool indexed enabled);

    /// @notice Sets the sources of several assets. Guarded.
    function setTokenConfigs(TokenConfig[] calldata tokenConfigs_) external {
        require(tokenConfigs_.length != 0, "length can't be 0");
        for (uint256 i = 0; i < tokenConfigs_.length; ++i) setTokenConfig(tokenConfigs_[i]);
    }

    /// @notice Changes one source. Guarded.
    function setOracle(address asset, address oracle, OracleRole role) external {
        TokenConfig storage config = _existing(asset);
        _checkAllowed("setOracle(address,address,uint8)");
        require(oracle != address(0) || role != OracleRole.MAIN, "can't set zero address to main oracle");
        config.oracles[uint256(role)] = oracle;
        emit OracleSet(asset, oracle, uint256(role));
    }

    /// @notice Switches a source on or off. Guarded.
    function enableOracle(address asset, OracleRole role, bool enable) external {
        TokenConfig storage config = _existing(asset);
        _checkAllowed("enableOracle(address,uint8,bool)");
        config.enableFlagsForOracles[uint256(role)] = enable;
        emit OracleEnabled(asset, uint256(role), enable);
    }

    /// @notice An asset's sources.
    function getTokenConfig(address asset) external view returns (TokenConfig memory) {
        return _configs[asset];
    }

    /// @notice Sets an asset's sources. Guarded.
    function setTokenConfig(TokenConfig calldata tokenConfig) public {
        Checks.nonzeroByText(tokenConfig.asset);
        Checks.nonzeroByText(tokenConfig.oracles[0]);
        _checkAllowed("setTokenConfig(TokenConfig)");
        _configs[tokenConfig.asset] = tokenConfig;
        emit TokenConfigAdded(tokenConfig.asset, tokenConfig.oracles[0], tokenConfig.oracles[1], tokenConfig.oracles[2]);
        emit CachedEnabled(tokenConfig.asset, tokenConfig.cachingEnabled);
    }

    /// @notice One source, and its switch.
    function getOracle(address asset, OracleRole role) public view returns (address oracle, bool enabled) {
        TokenConfig storage config = _configs[asset];
        return (config.oracles[uint256(role)], config.enableFlagsForOracles[uint256(role)]);
    }

    /// Zero if the source is off.
    function _source(address asset, OracleRole role) internal view returns (address) {
        (address oracle, bool enabled) = getOracle(asset, role);
        return enabled ? oracle : address(0);
    }

    function _existing(address asset) private view returns (TokenConfig storage config) {
        config = _configs[Checks.nonzeroByText(asset)];
        require(config.asset != address(0), "token config must exist");
    }
}
