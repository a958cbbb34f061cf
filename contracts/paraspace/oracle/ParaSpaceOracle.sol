// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {PoolAddressesProvider} from "../admin/PoolAddressesProvider.sol";
import {IPriceSource} from "./IPriceSource.sol";
import {ITokenPriceSource} from "./ITokenPriceSource.sol";

/// @title The prices that the pool uses
/// @notice They are in wei of ether, for a whole token or one NFT.
contract ParaSpaceOracle {
    /// @notice The token whose price is always one ether.
    address public immutable BASE_CURRENCY;

    /// @notice An asset's source.
    mapping(address asset => address source) public getSourceOfAsset;

    /// @notice The oracle that is asked when a source has no price.
    ParaSpaceOracle public getFallbackOracle;

    PoolAddressesProvider private immutable PROVIDER;

    /// @notice An asset has a new source.
    event AssetSourceUpdated(address indexed asset, address indexed source);

    /// @notice There is a new fallback.
    event FallbackOracleUpdated(address indexed fallbackOracle);

    modifier onlyListingAdmin() {
        require(
            PROVIDER.getACLManager().mayActAs(keccak256("ASSET_LISTING_ADMIN"), msg.sender),
            Errors.CALLER_NOT_ASSET_LISTING_OR_POOL_ADMIN
        );
        _;
    }

    /// @notice Binds the oracle to a market.
    constructor(PoolAddressesProvider provider, address baseCurrency) {
        (PROVIDER, BASE_CURRENCY) = (provider, baseCurrency);
    }

    /// @notice Names the sources of assets.
    function setAssetSources(address[] calldata assets, address[] calldata sources) external onlyListingAdmin {
        require(assets.length == sources.length, Errors.INCONSISTENT_PARAMS_LENGTH);
        for (uint256 i = 0; i < assets.length; ++i) {
            getSourceOfAsset[assets[i]] = sources[i];
            emit AssetSourceUpdated(assets[i], sources[i]);
        }
    }

    /// @notice Names the fallback.
    function setFallbackOracle(ParaSpaceOracle fallbackOracle) external onlyListingAdmin {
        getFallbackOracle = fallbackOracle;
        emit FallbackOracleUpdated(address(fallbackOracle));
    }

    /// @notice The price of a whole token, or a collection's floor.
    function getAssetPrice(address asset) external view returns (uint256 price) {
        if (asset == BASE_CURRENCY) return WAD;
        address source = getSourceOfAsset[asset];
        int256 answer = source == address(0) ? int256(0) : IPriceSource(source).latestAnswer();
        if (answer > 0) return uint256(answer);
        if (address(getFallbackOracle) != address(0)) price = getFallbackOracle.getAssetPrice(asset);
        require(price != 0, Errors.ORACLE_PRICE_NOT_READY);
    }

    /// @notice The price of one NFT of a collection whose tokens are priced one by one.
    function getTokenPrice(address asset, uint256 tokenId) external view returns (uint256) {
        require(getSourceOfAsset[asset] != address(0), Errors.ORACLE_PRICE_NOT_READY);
        return ITokenPriceSource(getSourceOfAsset[asset]).getTokenPrice(tokenId);
    }
}
