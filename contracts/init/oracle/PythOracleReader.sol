// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {FeedReader} from "./FeedReader.sol";

/// @title Prices from Pyth
/// @notice Each answer comes with its own power of ten.
contract PythOracleReader is FeedReader {
    /// @notice Creates the code for the proxy.
    constructor(AccessControlManager acm) UnderAccessControl(acm) {}

    /// @notice Reads the dollars for the smallest unit of a token, scaled by 1e36.
    function getPrice_e36(address token) external view returns (uint256) {
        (int64 price, , int32 exponent, uint256 updatedAt) = provider.getPriceUnsafe(_idOf(token, Errors.NO_PRICE_ID));
        _requireFresh(token, updatedAt);
        int256 places = 36 - int256(uint256(IERC20Metadata(token).decimals())) + exponent;
        return SafeCast.toUint256(price) * 10 ** SafeCast.toUint256(places);
    }
}
