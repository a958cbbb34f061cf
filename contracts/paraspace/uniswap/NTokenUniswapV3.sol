// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {WrappedEtherToken} from "../../common/tokens/WrappedEtherToken.sol";
import {Errors} from "../Errors.sol";
import {XTokenType} from "../Types.sol";
import {IPool} from "../tokens/IPool.sol";
import {NToken} from "../tokens/NToken.sol";
import {IPositionManager, UniswapPosition} from "./IPositionManager.sol";

/// @title A claim on a supplied Uniswap v3 position
/// @notice Its owner can take liquidity out while it is supplied.
contract NTokenUniswapV3 is NToken {
    /// @notice Binds the code to a pool.
    constructor(IPool pool) NToken(pool, true) {}

    /// @notice Takes the ether of unwrapped WETH.
    receive() external payable {}

    /// @notice Pays a position's owner some of its liquidity, and all of its fees. Pool only.
    function decreaseUniswapV3Liquidity(
        address user,
        uint256 tokenId,
        uint128 liquidity,
        uint256 amount0Min,
        uint256 amount1Min,
        bool unwraps
    ) external onlyPool {
        require(user == ownerOf(tokenId), Errors.NOT_THE_OWNER);
        if (liquidity != 0) {
            IPositionManager(UNDERLYING_ASSET_ADDRESS).decreaseLiquidity(
                IPositionManager.Decrease(tokenId, liquidity, amount0Min, amount1Min, block.timestamp)
            );
        }
        _collect(user, tokenId, unwraps);
    }

    /// @inheritdoc NToken
    function getXTokenType() external pure override returns (XTokenType) {
        return XTokenType.NTokenUniswapV3;
    }

    function _collect(address user, uint256 tokenId, bool unwraps) private {
        IPositionManager manager = IPositionManager(UNDERLYING_ASSET_ADDRESS);
        (uint256 amount0, uint256 amount1) = manager.collect(
            IPositionManager.Collection(tokenId, unwraps ? address(this) : user, type(uint128).max, type(uint128).max)
        );
        if (!unwraps) return;
        UniswapPosition memory position = manager.positions(tokenId);
        _payUnwrapped(position.token0, user, amount0);
        _payUnwrapped(position.token1, user, amount1);
    }

    function _payUnwrapped(address token, address user, uint256 amount) private {
        if (amount == 0) return;
        if (token != POOL.ADDRESSES_PROVIDER().getWETH()) return SafeERC20.safeTransfer(IERC20(token), user, amount);
        WrappedEtherToken(payable(token)).withdraw(amount);
        Address.sendValue(payable(user), amount);
    }
}
