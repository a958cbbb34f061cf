// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @title Paged queries
/// @notice Keys come in rising order, after a start that is left out. A limit of 0 means 10.
library Pages {
    uint256 internal constant DEFAULT_LIMIT = 10;
    uint256 private constant MAX_LIMIT = 30;

    function page(address[] memory keys, address startAfter, uint256 limit) internal pure returns (address[] memory) {
        Arrays.sort(keys);
        uint256 start = 0;
        while (start < keys.length && keys[start] <= startAfter) ++start;
        return Arrays.slice(keys, start, start + size(limit, MAX_LIMIT));
    }

    function size(uint256 limit, uint256 maxLimit) internal pure returns (uint256) {
        return limit == 0 ? DEFAULT_LIMIT : Math.min(limit, maxLimit);
    }
}
