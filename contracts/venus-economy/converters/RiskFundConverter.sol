// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {RiskFund} from "../auctions/RiskFund.sol";
import {CorePoolAware} from "../income/CorePoolAware.sol";
import {IPoolRegistry} from "../Peers.sol";
import {TokenConverter} from "./TokenConverter.sol";

/// @title The risk fund's converter
/// @notice It books income by pool, and credits each pool's fund with its part of what a sale brings.
contract RiskFundConverter is TokenConverter, CorePoolAware {
    using TokenMoves for address;

    /// @notice Whether a pool's income in an asset goes to the fund as it is.
    mapping(address comptroller => mapping(address asset => bool)) public poolsAssetsDirectTransfer;

    mapping(address asset => uint256) private _reserves;
    mapping(address comptroller => mapping(address asset => uint256)) private _poolReserves;

    /// @notice A pool's reserve rose or fell by an amount.
    event AssetsReservesUpdated(address indexed comptroller, address indexed asset, uint256 amount);
    /// @notice It was set whether an asset goes to the fund as it is.
    event PoolAssetsDirectTransferUpdated(address indexed comptroller, address indexed asset, bool value);

    error InsufficientBalance();
    error InvalidArguments();
    error MarketNotExistInPool(address comptroller, address asset);

    /// @notice Creates the code for a proxy.
    constructor(address corePoolComptroller_, address vBNB_, address nativeWrapped_) CorePoolAware(corePoolComptroller_, vBNB_, nativeWrapped_) {}

    /// @notice Makes the caller the owner.
    function initialize(
        address accessControlManager_,
        address priceOracle_,
        address destinationAddress_,
        address poolRegistry_,
        uint256 minAmountToConvert_,
        address[] memory comptrollers,
        address[][] memory assets,
        bool[][] memory values
    ) external initializer(1) {
        _initializeConverter(accessControlManager_, priceOracle_, destinationAddress_, minAmountToConvert_);
        poolRegistry = IPoolRegistry(Checks.nonzero(poolRegistry_));
        _setDirectTransfers(comptrollers, assets, values);
    }

    /// @notice Sets which assets go to the fund as they are. Guarded.
    function setPoolsAssetsDirectTransfer(address[] memory comptrollers, address[][] memory assets, bool[][] memory values) external {
        _checkAllowed("setPoolsAssetsDirectTransfer(address[],address[][],bool[][])");
        _setDirectTransfers(comptrollers, assets, values);
    }

    /// @notice A pool's part of what is for sale.
    function getPoolAssetReserve(address comptroller, address asset) external view returns (uint256 reserves) {
        _requireListed(comptroller, asset);
        return _poolReserves[comptroller][asset];
    }

    /// @notice The booked income in a token. A gift is not for sale until it is reported.
    function balanceOf(address tokenAddress) public view override returns (uint256 tokenBalance) {
        return _reserves[tokenAddress];
    }

    /// @notice The pools with a market for a token. The core pool comes last.
    function getPools(address tokenAddress) public view returns (address[] memory pools) {
        address[] memory isolated = poolRegistry.getPoolsSupportedByAsset(tokenAddress);
        if (!_isInCorePool(tokenAddress)) return isolated;
        pools = new address[](isolated.length + 1);
        for (uint256 i = 0; i < isolated.length; ++i) pools[i] = isolated[i];
        pools[isolated.length] = CORE_POOL_COMPTROLLER;
    }

    function _receiveIncome(address comptroller, address asset) internal override returns (uint256 amount) {
        _requireListed(comptroller, asset);
        uint256 held = asset.held();
        if (held <= _reserves[asset]) return 0;
        amount = held - _reserves[asset];
        if (!poolsAssetsDirectTransfer[comptroller][asset]) return amount;
        _credit(comptroller, asset, asset.deliver(destinationAddress, amount));
        return 0;
    }

    function _afterPrivateConversion(address comptroller, address base, uint256 proceeds, address asset, uint256 unsold) internal override {
        if (proceeds != 0) _credit(comptroller, base, proceeds);
        if (unsold == 0) return;
        _reserves[asset] += unsold;
        _poolReserves[comptroller][asset] += unsold;
        emit AssetsReservesUpdated(comptroller, asset, unsold);
    }

    /// The last pool takes what rounding leaves, if it has a reserve.
    function _afterConversion(address tokenIn, address tokenOut, uint256 amountIn, uint256 amountOut) internal override {
        address[] memory pools = getPools(tokenOut);
        (uint256 restIn, uint256 restOut) = (amountIn, amountOut);
        for (uint256 i = 0; i < pools.length; ++i) {
            if (_poolReserves[pools[i]][tokenOut] == 0) continue;
            uint256 partIn = i + 1 == pools.length ? restIn : _partDown(pools[i], tokenOut, amountIn);
            restOut -= _debit(pools[i], tokenOut, i + 1 == pools.length ? restOut : _partDown(pools[i], tokenOut, amountOut));
            restIn -= partIn;
            _credit(pools[i], tokenIn, partIn);
        }
        _reserves[tokenOut] -= amountOut;
    }

    /// What is not booked goes first, and the rest comes out of the pools as in a sale.
    function _beforeSweep(address token, uint256 amount) internal override {
        uint256 held = token.held();
        require(amount <= held, InsufficientBalance());
        if (amount <= held - _reserves[token]) return;
        amount -= held - _reserves[token];
        (address[] memory pools, uint256 rest) = (getPools(token), amount);
        for (uint256 i = 0; i < pools.length; ++i) {
            if (_poolReserves[pools[i]][token] != 0) rest -= _debit(pools[i], token, i + 1 == pools.length ? rest : _partDown(pools[i], token, amount));
        }
        _reserves[token] -= amount;
    }

    function _baseAsset() internal view override returns (address) {
        return RiskFund(destinationAddress).convertibleBaseAsset();
    }

    function _debit(address pool, address asset, uint256 amount) private returns (uint256) {
        _poolReserves[pool][asset] -= amount;
        emit AssetsReservesUpdated(pool, asset, amount);
        return amount;
    }

    function _credit(address pool, address asset, uint256 amount) private {
        emit AssetTransferredToDestination(destinationAddress, pool, asset, amount);
        RiskFund(destinationAddress).updatePoolState(pool, asset, amount);
    }

    function _setDirectTransfers(address[] memory pools, address[][] memory assets, bool[][] memory values) private {
        require(pools.length == assets.length && pools.length == values.length, InvalidArguments());
        for (uint256 i = 0; i < pools.length; ++i) {
            require(assets[i].length == values[i].length, InvalidArguments());
            for (uint256 j = 0; j < assets[i].length; ++j) {
                poolsAssetsDirectTransfer[pools[i]][assets[i][j]] = values[i][j];
                emit PoolAssetsDirectTransferUpdated(pools[i], assets[i][j], values[i][j]);
            }
        }
    }

    function _partDown(address pool, address asset, uint256 amount) private view returns (uint256) {
        return (amount * _poolReserves[pool][asset]) / _reserves[asset];
    }

    function _requireListed(address pool, address asset) private view {
        require(_hasMarket(pool, asset), MarketNotExistInPool(pool, asset));
    }
}
