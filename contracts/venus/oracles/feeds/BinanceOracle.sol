// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {AccessControlled} from "../../access/AccessControlled.sol";
import {Checks} from "../../access/Checks.sol";
import {IOracle, NATIVE_TOKEN} from "../IOracle.sol";
import {OracleAssets} from "../OracleAssets.sol";

/// @title Binance's registry of feeds
/// @notice Feeds are named by two symbols.
interface IFeedRegistry {
    /// @notice The latest answer of a feed.
    function latestRoundDataByName(string calldata base, string calldata quote) external view returns (uint80, int256, uint256, uint256, uint80);

    /// @notice The decimals of a feed.
    function decimalsByName(string calldata base, string calldata quote) external view returns (uint8);
}

/// @title Prices from Binance's feeds
/// @notice An asset is looked up by its symbol, against "USD".
contract BinanceOracle is AccessControlled, IOracle {
    /// @notice Stands for the chain's own coin.
    address public constant BNB_ADDR = NATIVE_TOKEN;

    /// @notice The name service that knows the registry, or zero.
    address public sidRegistryAddress;
    /// @notice The registry, where there is no name service.
    address public feedRegistryAddress;
    /// @notice How many seconds old a feed's answer may be.
    mapping(string symbol => uint256) public maxStalePeriod;
    /// @notice The feed's symbol, where it is not the token's.
    mapping(string symbol => string) public symbols;

    /// @notice The registry changed.
    event FeedRegistryUpdated(address indexed oldFeedRegistry, address indexed newFeedRegistry);
    /// @notice A feed's greatest age was set.
    event MaxStalePeriodAdded(string indexed asset, uint256 maxStalePeriod);
    /// @notice A token was given another feed's symbol.
    event SymbolOverridden(string indexed symbol, string overriddenSymbol);

    /// @notice Makes the caller the owner.
    function initialize(address sidRegistry, address accessControlManager_) external initializer(1) {
        sidRegistryAddress = sidRegistry;
        _initializeAccess(accessControlManager_);
    }

    /// @notice Sets a feed's greatest age. Guarded.
    function setMaxStalePeriod(string calldata symbol, uint256 period) external {
        _checkAllowed("setMaxStalePeriod(string,uint256)");
        require(period != 0, "stale period can't be zero");
        require(bytes(symbol).length != 0, "symbol cannot be empty");
        maxStalePeriod[symbol] = period;
        emit MaxStalePeriodAdded(symbol, period);
    }

    /// @notice Prices a token by another symbol. Guarded.
    function setSymbolOverride(string calldata symbol, string calldata overrideSymbol) external {
        _checkAllowed("setSymbolOverride(string,string)");
        require(bytes(symbol).length != 0, "symbol cannot be empty");
        symbols[symbol] = overrideSymbol;
        emit SymbolOverridden(symbol, overrideSymbol);
    }

    /// @notice Names the registry, where there is no name service. Owner only.
    function setFeedRegistryAddress(address registry) external {
        Checks.nonzeroByText(registry);
        _checkOwner();
        require(sidRegistryAddress == address(0), "sidRegistryAddress must be zero");
        emit FeedRegistryUpdated(feedRegistryAddress, registry);
        feedRegistryAddress = registry;
    }

    /// @inheritdoc IOracle
    function getPrice(address asset) external view returns (uint256) {
        string memory symbol = asset == BNB_ADDR ? "BNB" : IERC20Metadata(asset).symbol();
        uint256 decimals = OracleAssets.decimalsOf(asset);
        if (bytes(symbols[symbol]).length != 0) symbol = symbols[symbol];

        IFeedRegistry registry = IFeedRegistry(sidRegistryAddress == address(0) ? feedRegistryAddress : getFeedRegistryAddress());
        (, int256 answer, , uint256 updatedAt, ) = registry.latestRoundDataByName(symbol, "USD");
        require(answer > 0, "invalid binance oracle price");
        require(updatedAt <= block.timestamp, "updatedAt exceeds block time");
        require(block.timestamp - updatedAt <= maxStalePeriod[symbol], "binance oracle price expired");
        return uint256(answer) * 10 ** (18 - uint256(registry.decimalsByName(symbol, "USD"))) * 10 ** (18 - decimals);
    }

    /// @notice The registry, as the name service has it.
    function getFeedRegistryAddress() public view returns (address) {
        bytes32 node = _subnode(_subnode(_subnode(0, "bnb"), "boracle"), "fr");
        return INameService(INameService(sidRegistryAddress).resolver(node)).addr(node);
    }

    function _subnode(bytes32 parent, bytes memory label) private pure returns (bytes32) {
        return keccak256(abi.encode(parent, keccak256(label)));
    }
}

/// @title Space ID
/// @notice Its registry has the first function, and its resolvers the second.
interface INameService {
    /// @notice The resolver of a name.
    function resolver(bytes32 node) external view returns (address);

    /// @notice The address of a name.
    function addr(bytes32 node) external view returns (address);
}
