// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";

// Where a pool stands. All of a bid's share follows from the difference between two of these.
struct Snapshot {
    uint256 product;
    uint256 sum;
    uint256 epoch;
    uint256 scale;
}

// The active bids for one token at one premium.
struct BidPool {
    uint256 total;
    Snapshot current;
    uint256 tokenResidue;
    uint256 coinResidue;
    mapping(uint256 epoch => mapping(uint256 scale => uint256)) lastSums;
}

/// @title Shares a sale among bids without visiting them
/// @notice The product is what is left of a coin, and the sum the tokens that it has bought. An emptied pool starts a new epoch.
library BidPools {
    using WadMath for uint256;

    // A product under 1/SCALE is multiplied by it, to keep nine digits.
    uint256 private constant SCALE = 1e9;

    function fill(BidPool storage pool, uint256 tokens, uint256 coins) internal {
        Snapshot memory state = standing(pool);
        state.sum += state.product.mulWadDown(tokens.divWadDown(pool.total));
        pool.lastSums[state.epoch][state.scale] = state.sum;
        uint256 kept = WAD - coins.divWadDown(pool.total);
        pool.total -= coins;

        if (kept == 0) state = Snapshot(WAD, 0, state.epoch + 1, 0);
        else if (state.product.mulWadDown(kept) >= WAD / SCALE) state.product = state.product.mulWadDown(kept);
        else (state.product, state.scale) = ((state.product * SCALE).mulWadDown(kept), state.scale + 1);
        pool.current = state;
    }

    function standing(BidPool storage pool) internal view returns (Snapshot memory state) {
        state = pool.current;
        if (state.product == 0) state.product = WAD;
    }

    // Both results are decimals.
    function shareOf(BidPool storage pool, uint256 amount, Snapshot memory since) internal view returns (uint256 coinsLeft, uint256 tokensEarned) {
        Snapshot memory state = standing(pool);
        if (state.epoch == since.epoch && state.scale <= since.scale + 1) {
            coinsLeft = (amount * state.product).divWadDown(since.product) / (state.scale == since.scale ? 1 : SCALE);
        }

        // A scale has no sum of its own until its first sale.
        uint256 first = Math.max(pool.lastSums[since.epoch][since.scale], since.sum);
        uint256 next = Math.saturatingSub(pool.lastSums[since.epoch][since.scale + 1], first);
        tokensEarned = (amount * (first - since.sum + next / SCALE)).divWadDown(since.product);
    }
}
