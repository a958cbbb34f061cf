// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {FeedGateway} from "./FeedGateway.sol";
import {IPriceSource} from "./IPriceSource.sol";

/// @title What the API3 and Pyth readers share
/// @notice Each token has an id at the provider, and an age beyond which its price is stale.
abstract contract FeedReader is IPriceSource, UnderAccessControl {
    /// @notice The provider's contract.
    FeedGateway public provider;

    /// @notice A token's id at the provider.
    mapping(address token => bytes32 id) public feedIds;

    /// @notice The oldest that a token's price may be, in seconds.
    mapping(address token => uint256 age) public maxStaleTimes;

    /// @notice Names the provider.
    function initialize(FeedGateway provider_) external initializer {
        provider = provider_;
    }

    /// @notice Sets a token's id and its stale time. Governor only.
    function setFeed(address token, bytes32 id, uint256 maxStaleTime) external onlyGovernor {
        (feedIds[token], maxStaleTimes[token]) = (id, maxStaleTime);
    }

    function _idOf(address token, string memory missing) internal view returns (bytes32 id) {
        id = feedIds[token];
        require(id != 0, missing);
        require(maxStaleTimes[token] != 0, Errors.NO_STALE_TIME);
    }

    function _requireFresh(address token, uint256 updatedAt) internal view {
        require(block.timestamp <= updatedAt + maxStaleTimes[token], Errors.STALE);
    }
}
