// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PoolApeCompounding} from "./PoolApeCompounding.sol";
import {PoolApeStaking} from "./PoolApeStaking.sol";
import {PoolAuctions} from "./PoolAuctions.sol";
import {PoolLending} from "./PoolLending.sol";
import {PoolLiquidations} from "./PoolLiquidations.sol";
import {PoolNfts} from "./PoolNfts.sol";
import {PoolParameters} from "./PoolParameters.sol";

/* solhint-disable no-empty-blocks */

/// @title All that the pool's proxy answers
/// @notice It is never deployed: each part is, since together they are over the size limit.
abstract contract Pool is
    PoolParameters,
    PoolLending,
    PoolNfts,
    PoolLiquidations,
    PoolAuctions,
    PoolApeStaking,
    PoolApeCompounding
{}
