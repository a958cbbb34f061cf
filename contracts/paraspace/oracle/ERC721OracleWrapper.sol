// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {IPriceSource} from "./IPriceSource.sol";
import {NFTFloorOracle} from "./NFTFloorOracle.sol";

/// @title One collection's floor as a price source
/// @notice It reverts when the floor is stale.
contract ERC721OracleWrapper is IPriceSource {
    /// @notice The floor oracle.
    NFTFloorOracle public immutable oracle;

    address private immutable COLLECTION;

    /// @notice Fixes the oracle and the collection.
    constructor(NFTFloorOracle oracle_, address collection) {
        (oracle, COLLECTION) = (oracle_, collection);
    }

    /// @inheritdoc IPriceSource
    function latestAnswer() external view returns (int256) {
        return SafeCast.toInt256(oracle.getPrice(COLLECTION));
    }
}
