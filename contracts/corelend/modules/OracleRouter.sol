// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IPriceFeed} from "../../common/feeds/IPriceFeed.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {IOracleRouter} from "./IOracleRouter.sol";

/// @title One price from several feeds
/// @notice A token's first feed that answers with a fresh, positive price is authoritative.
contract OracleRouter is IOracleRouter, Ownable {
    struct Source {
        IPriceFeed feed;
        uint64 maxAgeSeconds;
    }

    mapping(address token => Source[] sources) private _sources;

    /// @notice A token's feeds were replaced.
    event SourcesSet(address indexed token, Source[] sources);

    /// @notice None of the token's feeds has a price that can be used.
    error NoPrice(address token);

    /// @notice Creates the router with no feeds.
    constructor(address owner_) Ownable(owner_) {}

    /// @notice Sets a token's feeds, the most trusted first. Owner only.
    function setSources(address token, Source[] calldata sources) external onlyOwner {
        delete _sources[token];
        for (uint256 i = 0; i < sources.length; ++i) _sources[token].push(sources[i]);
        emit SourcesSet(token, sources);
    }

    /// @notice Reads a token's feeds.
    function getSources(address token) external view returns (Source[] memory) {
        return _sources[token];
    }

    /// @inheritdoc IOracleRouter
    function getPrice(address token) external view returns (uint256 priceWad) {
        Source[] storage sources = _sources[token];
        for (uint256 i = 0; i < sources.length && priceWad == 0; ++i) priceWad = _priceOrZero(sources[i]);
        require(priceWad != 0, NoPrice(token));
    }

    function _priceOrZero(Source memory source) private view returns (uint256) {
        try source.feed.latestRoundData() returns (uint80, int256 answer, uint256, uint256 updatedAt, uint80) {
            bool isFresh = updatedAt <= block.timestamp && block.timestamp - updatedAt <= source.maxAgeSeconds;
            return isFresh && answer > 0 ? Math.mulDiv(uint256(answer), WAD, 10 ** source.feed.decimals()) : 0;
        } catch {
            return 0;
        }
    }
}
