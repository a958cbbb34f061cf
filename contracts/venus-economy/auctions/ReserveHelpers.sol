// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReenteredGuard} from "../../common/legacy/ReenteredGuard.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {CorePoolAware} from "../income/CorePoolAware.sol";
import {IPool} from "../Peers.sol";

/// @title Books that say which pool each token here belongs to
/// @notice Tokens are sent first and reported afterwards, by anyone.
abstract contract ReserveHelpers is CorePoolAware, ReenteredGuard {
    using TokenMoves for address;

    /// @notice What is booked of an asset, over all pools.
    mapping(address asset => uint256) public assetsReserves;

    mapping(address comptroller => mapping(address asset => uint256)) internal _poolReserves;

    /// @notice Income was booked.
    event AssetsReservesUpdated(address indexed comptroller, address indexed asset, uint256 amount);
    /// @notice The owner took what belonged to no pool.
    event SweepToken(address indexed token, address indexed to, uint256 amount);

    /// @notice Takes all of a token that is not booked. Owner only.
    function sweepToken(address token, address to) external onlyOwner nonReentrant {
        uint256 surplus = _unbooked(token);
        require(surplus != 0, "ReserveHelpers: Zero surplus tokens");
        emit SweepToken(token, to, surplus);
        token.push(to, surplus);
    }

    /// @notice A pool's part of an asset.
    function getPoolAssetReserve(address comptroller, address asset) external view returns (uint256) {
        _requirePool(comptroller, asset);
        return _poolReserves[comptroller][asset];
    }

    /// @notice Books to a pool all of an asset that is here and not booked yet.
    function updateAssetsState(address comptroller, address asset) external {
        _requirePool(comptroller, asset);
        require(address(poolRegistry) != address(0), "ReserveHelpers: Pool Registry address is not set");
        require(_hasMarket(comptroller, asset), "ReserveHelpers: The pool doesn't support the asset");
        uint256 arrived = _unbooked(asset);
        if (arrived == 0) return;
        _credit(comptroller, asset, arrived);
        emit AssetsReservesUpdated(comptroller, asset, arrived);
    }

    function _credit(address pool, address asset, uint256 amount) internal {
        _poolReserves[pool][asset] += amount;
        assetsReserves[asset] += amount;
    }

    function _debit(address pool, address asset, uint256 amount) internal {
        _poolReserves[pool][asset] -= amount;
        assetsReserves[asset] -= amount;
    }

    function _unbooked(address asset) private view returns (uint256) {
        (uint256 held, uint256 booked) = (asset.held(), assetsReserves[asset]);
        return held > booked ? held - booked : 0;
    }

    function _requirePool(address pool, address asset) private view {
        Checks.nonzero(asset);
        require(IPool(pool).isComptroller(), "ReserveHelpers: Comptroller address invalid");
    }
}
