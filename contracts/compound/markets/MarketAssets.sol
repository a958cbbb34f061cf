// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICToken} from "./ICToken.sol";

/// @title Tells the ether market from the others
/// @notice It has no `underlying`, and nothing but its symbol marks it.
library MarketAssets {
    function lendsEther(address market) internal view returns (bool) {
        return keccak256(bytes(ICToken(market).symbol())) == keccak256("cETH");
    }
}
