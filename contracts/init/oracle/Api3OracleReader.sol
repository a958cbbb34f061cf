// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {FeedReader} from "./FeedReader.sol";

/// @title Prices from API3
/// @notice Its answers have 18 decimals.
contract Api3OracleReader is FeedReader {
    /// @notice Creates the code for the proxy.
    constructor(AccessControlManager acm) UnderAccessControl(acm) {}

    /// @notice Reads the dollars for the smallest unit of a token, scaled by 1e36.
    function getPrice_e36(address token) external view returns (uint256) {
        (int224 answer, uint32 updatedAt) = provider.readDataFeedWithId(_idOf(token, Errors.NO_FEED_ID));
        _requireFresh(token, updatedAt);
        return (SafeCast.toUint256(answer) * 1e18) / 10 ** IERC20Metadata(token).decimals();
    }
}
