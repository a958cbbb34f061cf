// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {PoolAddressesProvider} from "../admin/PoolAddressesProvider.sol";
import {ITokenPriceSource} from "../oracle/ITokenPriceSource.sol";
import {ParaSpaceOracle} from "../oracle/ParaSpaceOracle.sol";
import {IPositionManager, UniswapPosition} from "./IPositionManager.sol";
import {IUniswapPool} from "./IUniswapPool.sol";
import {RangeMath} from "./RangeMath.sol";

/// @title The worth of Uniswap v3 positions
/// @notice Liquidity is split at the oracle's prices and not the pool's, so a swap cannot move the worth.
contract UniswapV3OracleWrapper is ITokenPriceSource {
    IPositionManager private immutable MANAGER;
    PoolAddressesProvider private immutable PROVIDER;

    /// @notice Binds the source to Uniswap and to a market.
    constructor(IPositionManager manager, PoolAddressesProvider provider) {
        (MANAGER, PROVIDER) = (manager, provider);
    }

    /// @inheritdoc ITokenPriceSource
    function getTokenPrice(uint256 tokenId) external view returns (uint256) {
        UniswapPosition memory position = MANAGER.positions(tokenId);
        (uint256 amount0, uint256 amount1) = _liquidityAmounts(position);
        (uint256 fee0, uint256 fee1) = _fees(position);
        return _worth(position.token0, amount0 + fee0) + _worth(position.token1, amount1 + fee1);
    }

    /// @notice The tokens behind a position's liquidity, at the oracle's prices.
    function getLiquidityAmount(uint256 tokenId) external view returns (uint256 amount0, uint256 amount1) {
        return _liquidityAmounts(MANAGER.positions(tokenId));
    }

    /// @notice What a position could collect now.
    function getLpFeeAmount(uint256 tokenId) external view returns (uint256 amount0, uint256 amount1) {
        return _fees(MANAGER.positions(tokenId));
    }

    function _liquidityAmounts(UniswapPosition memory position) private view returns (uint256, uint256) {
        uint256 root = RangeMath.rootOf(
            _price(position.token0) * _unit(position.token1),
            _price(position.token1) * _unit(position.token0)
        );
        return RangeMath.amounts(position.liquidity, root, position.tickLower, position.tickUpper);
    }

    function _fees(UniswapPosition memory position) private view returns (uint256 fee0, uint256 fee1) {
        uint256[2] memory inside = _growthInside(position);
        // Growth counters wrap around by design.
        unchecked {
            (inside[0], inside[1]) = (inside[0] - position.feeGrowthInside0, inside[1] - position.feeGrowthInside1);
        }
        fee0 = position.tokensOwed0 + Math.mulDiv(inside[0], position.liquidity, 1 << 128);
        fee1 = position.tokensOwed1 + Math.mulDiv(inside[1], position.liquidity, 1 << 128);
    }

    function _growthInside(UniswapPosition memory position) private view returns (uint256[2] memory growth) {
        IUniswapPool pool = MANAGER.factory().getPool(position.token0, position.token1, position.fee);
        (, int24 tick) = pool.slot0();
        (, , uint256[2] memory lower) = pool.ticks(position.tickLower);
        (, , uint256[2] memory upper) = pool.ticks(position.tickUpper);
        growth = [pool.feeGrowthGlobal0X128(), pool.feeGrowthGlobal1X128()];
        for (uint256 i = 0; i < 2; ++i) {
            unchecked {
                if (tick < position.tickLower) growth[i] = lower[i] - upper[i];
                else if (tick < position.tickUpper) growth[i] -= lower[i] + upper[i];
                else growth[i] = upper[i] - lower[i];
            }
        }
    }

    function _worth(address token, uint256 amount) private view returns (uint256) {
        return (amount * _price(token)) / _unit(token);
    }

    function _price(address token) private view returns (uint256) {
        return ParaSpaceOracle(PROVIDER.getPriceOracle()).getAssetPrice(token);
    }

    function _unit(address token) private view returns (uint256) {
        return 10 ** IERC20Metadata(token).decimals();
    }
}
