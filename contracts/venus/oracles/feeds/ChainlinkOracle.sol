// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPriceFeed} from "../../../common/feeds/IPriceFeed.sol";
import {AccessControlled} from "../../access/AccessControlled.sol";
import {Checks} from "../../access/Checks.sol";
import {IOracle, NATIVE_TOKEN} from "../IOracle.sol";
import {OracleAssets} from "../OracleAssets.sol";

/// @title Prices from Chainlink-style feeds
/// @notice It serves RedStone too. A price that governance posts wins over the feed.
contract ChainlinkOracle is AccessControlled, IOracle {
    struct TokenConfig {
        address asset;
        address feed;
        uint256 maxStalePeriod;
    }

    /// @notice Stands for the chain's own coin.
    address public constant NATIVE_TOKEN_ADDR = NATIVE_TOKEN;

    /// @notice Posted prices, in dollars a whole token, scaled by 1e18.
    mapping(address asset => uint256) public prices;
    /// @notice Each asset's feed, and how many seconds old its answer may be.
    mapping(address asset => TokenConfig) public tokenConfigs;

    /// @notice A price was posted.
    event PricePosted(address indexed asset, uint256 previousPriceMantissa, uint256 newPriceMantissa);
    /// @notice An asset's feed was set.
    event TokenConfigAdded(address indexed asset, address feed, uint256 maxStalePeriod);

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Posts a price; zero goes back to the feed. Guarded.
    function setDirectPrice(address asset, uint256 price) external {
        Checks.nonzeroByText(asset);
        _checkAllowed("setDirectPrice(address,uint256)");
        emit PricePosted(asset, prices[asset], price);
        prices[asset] = price;
    }

    /// @notice Sets the feeds of several assets. Guarded.
    function setTokenConfigs(TokenConfig[] calldata tokenConfigs_) external {
        require(tokenConfigs_.length != 0, "length can't be 0");
        for (uint256 i = 0; i < tokenConfigs_.length; ++i) setTokenConfig(tokenConfigs_[i]);
    }

    /// @notice Sets an asset's feed. Guarded.
    function setTokenConfig(TokenConfig calldata tokenConfig) public {
        Checks.nonzeroByText(tokenConfig.asset);
        Checks.nonzeroByText(tokenConfig.feed);
        _checkAllowed("setTokenConfig(TokenConfig)");
        require(tokenConfig.maxStalePeriod != 0, "stale period can't be zero");
        tokenConfigs[tokenConfig.asset] = tokenConfig;
        emit TokenConfigAdded(tokenConfig.asset, tokenConfig.feed, tokenConfig.maxStalePeriod);
    }

    /// @inheritdoc IOracle
    function getPrice(address asset) public view virtual returns (uint256) {
        uint256 decimals = OracleAssets.decimalsOf(asset);
        uint256 postedWad = prices[asset];
        return (postedWad != 0 ? postedWad : _feedPriceWad(tokenConfigs[asset])) * 10 ** (18 - decimals);
    }

    function _feedPriceWad(TokenConfig storage config) private view returns (uint256) {
        Checks.nonzeroByText(config.asset);
        IPriceFeed feed = IPriceFeed(config.feed);
        uint256 missingDecimals = 18 - feed.decimals();
        (, int256 answer, , uint256 updatedAt, ) = feed.latestRoundData();
        require(answer > 0, "chainlink price must be positive");
        require(updatedAt <= block.timestamp, "updatedAt exceeds block time");
        require(block.timestamp - updatedAt <= config.maxStalePeriod, "chainlink price expired");
        return uint256(answer) * 10 ** missingDecimals;
    }
}
