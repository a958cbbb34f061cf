// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {IPriceFeed} from "../../common/feeds/IPriceFeed.sol";
import {Funds} from "../base/Funds.sol";
import {Slots} from "../base/Slots.sol";
import {RAY} from "../base/Units.sol";
import {DexWords} from "../dex/DexWords.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {IFluidOracle} from "../vault/IFluidOracle.sol";

/// @title A vault's oracle from dollar feeds
/// @notice A pool's share is worth the tokens that it holds. That follows the pool's price, so it suits tests and not real funds.
contract FeedOracle is IFluidOracle {
    /// A token, with a pool of zero and nothing second, or a pool with its two tokens.
    struct Side {
        address pool;
        address[2] tokens;
        IPriceFeed[2] feeds;
    }

    address private immutable LIQUIDITY;
    Side private _collateral;
    Side private _debt;

    /// @notice Creates the oracle.
    constructor(address liquidity, Side memory collateral, Side memory debt) {
        LIQUIDITY = liquidity;
        _collateral = collateral;
        _debt = debt;
    }

    /// @inheritdoc IFluidOracle
    function getExchangeRateLiquidate() external view returns (uint256 exchangeRate) {
        return getExchangeRateOperate();
    }

    /// @inheritdoc IFluidOracle
    function getExchangeRateOperate() public view returns (uint256 exchangeRate) {
        uint256 debtWorth = _worth(_debt, true);
        return debtWorth == 0 ? 0 : Math.mulDiv(_worth(_collateral, false), RAY, debtWorth);
    }

    /// The dollars in one unit, times 10^45.
    function _worth(Side storage side, bool isDebt) private view returns (uint256 worth) {
        if (side.pool == address(0)) return _unitWorth(side, 0);
        uint256 shares = uint128(Slots.readAt(side.pool, DexWords.sharesSlot(isDebt)));
        for (uint256 i = 0; i < 2; ++i) {
            worth += Math.mulDiv(_unitWorth(side, i), LiquidityReader.balanceNow(LIQUIDITY, side.pool, side.tokens[i], isDebt), shares);
        }
    }

    function _unitWorth(Side storage side, uint256 i) private view returns (uint256) {
        (, int256 answer,,,) = side.feeds[i].latestRoundData();
        return uint256(SignedMath.max(answer, 0)) * 10 ** (45 - uint256(side.feeds[i].decimals()) - Funds.decimals(side.tokens[i]));
    }
}
