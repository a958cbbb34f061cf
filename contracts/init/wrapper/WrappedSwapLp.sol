// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {SwapPool} from "../../common/swap/SwapPool.sol";
import {TestToken} from "../../common/tokens/TestToken.sol";
import {Errors} from "../Errors.sol";
import {IPriceSource} from "../oracle/IPriceSource.sol";
import {IWrappedLp} from "./IWrappedLp.sol";

/// @title Wraps shares of swap pools, and farms a test token for them
/// @notice Each share earns at one fixed rate.
contract WrappedSwapLp is IWrappedLp, ERC721 {
    using SafeERC20 for IERC20;

    /// @notice What is farmed.
    TestToken public immutable rewardToken;

    /// @notice The reward for 1e18 shares in a second.
    uint256 public immutable rewardRate;

    /// @notice The id of the latest token; the first has 1.
    uint256 public lastId;

    /// @inheritdoc IWrappedLp
    mapping(uint256 id => address pool) public lp;

    /// @inheritdoc IWrappedLp
    mapping(uint256 id => uint256 shares) public balanceOfLp;

    mapping(uint256 id => uint256 timestamp) private _harvestedAt;

    /// @notice Creates the wrapper.
    constructor(TestToken rewardToken_, uint256 rewardRate_) ERC721("Wrapped swap pool share", "wLP") {
        (rewardToken, rewardRate) = (rewardToken_, rewardRate_);
    }

    /// @notice Wraps the caller's shares in a new token.
    function wrap(address pool, uint256 amount, address to) external returns (uint256 id) {
        id = ++lastId;
        (lp[id], balanceOfLp[id], _harvestedAt[id]) = (pool, amount, block.timestamp);
        IERC20(pool).safeTransferFrom(msg.sender, address(this), amount);
        _mint(to, id);
    }

    /// @inheritdoc IWrappedLp
    function unwrap(uint256 id, uint256 amount, address to) external returns (bytes memory) {
        harvest(id, to);
        balanceOfLp[id] -= amount;
        IERC20(lp[id]).safeTransfer(to, amount);
        return abi.encode(amount);
    }

    /// @inheritdoc IWrappedLp
    /// @dev From the reserves' product at oracle prices, which a swap cannot lower.
    function calculatePrice_e36(uint256 id, address oracle) external view returns (uint256) {
        SwapPool pool = SwapPool(lp[id]);
        uint256 value0 = pool.reserve0() * IPriceSource(oracle).getPrice_e36(address(pool.token0()));
        uint256 value1 = pool.reserve1() * IPriceSource(oracle).getPrice_e36(address(pool.token1()));
        return (2 * Math.sqrt(value0) * Math.sqrt(value1)) / pool.totalSupply();
    }

    /// @inheritdoc IWrappedLp
    function harvest(uint256 id, address to) public returns (address[] memory tokens, uint256[] memory amounts) {
        require(ownerOf(id) == msg.sender, Errors.NOT_OWNER);
        (tokens, amounts) = (new address[](1), new uint256[](1));
        tokens[0] = address(rewardToken);
        amounts[0] = Math.mulDiv(balanceOfLp[id], rewardRate * (block.timestamp - _harvestedAt[id]), WAD);
        _harvestedAt[id] = block.timestamp;
        if (amounts[0] > 0) rewardToken.mint(to, amounts[0]);
    }
}
