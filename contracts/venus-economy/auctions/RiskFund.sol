// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {Sweepable} from "../income/Sweepable.sol";
import {AuctionedFund} from "./AuctionedFund.sol";

/// @title Each pool's savings against bad debt
/// @notice Only its converter credits a pool, and only Shortfall draws on one.
contract RiskFund is AuctionedFund, Sweepable {
    using TokenMoves for address;

    /// @notice Who credits the pools.
    address public riskFundConverter;
    /// @notice A pool's savings.
    mapping(address comptroller => mapping(address asset => uint256)) public poolAssetsFunds;

    mapping(address asset => uint256) private _booked;

    /// @notice The converter changed.
    event RiskFundConverterUpdated(address indexed oldRiskFundConverter, address indexed newRiskFundConverter);
    /// @notice A pool's savings rose.
    event PoolAssetsIncreased(address indexed comptroller, address indexed asset, uint256 amount);
    /// @notice A pool's savings fell.
    event PoolAssetsDecreased(address indexed comptroller, address indexed asset, uint256 amount);
    /// @notice The owner took a pool's savings.
    event SweepTokenFromPool(address indexed token, address indexed comptroller, uint256 amount);

    error InsufficientBalance();
    error InsufficientPoolReserve(address comptroller, uint256 amount, uint256 poolReserve);
    error InvalidRiskFundConverter();
    error InvalidShortfallAddress();

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Sets the base asset. Owner only.
    function setConvertibleBaseAsset(address convertibleBaseAsset_) external onlyOwner {
        _setBaseAsset(Checks.nonzero(convertibleBaseAsset_));
    }

    /// @notice Sets the converter. Owner only.
    function setRiskFundConverter(address riskFundConverter_) external onlyOwner {
        emit RiskFundConverterUpdated(riskFundConverter, Checks.nonzero(riskFundConverter_));
        riskFundConverter = riskFundConverter_;
    }

    /// @notice Credits a pool with tokens that have arrived. The converter only.
    function updatePoolState(address comptroller, address asset, uint256 amount) external {
        require(msg.sender == riskFundConverter, InvalidRiskFundConverter());
        poolAssetsFunds[comptroller][asset] += amount;
        _booked[asset] += amount;
        emit PoolAssetsIncreased(comptroller, asset, amount);
    }

    /// @notice Pays an auction's prize to Shortfall. Shortfall only.
    function transferReserveForAuction(address comptroller, uint256 amount) external nonReentrant returns (uint256) {
        require(msg.sender == shortfall, InvalidShortfallAddress());
        _draw(comptroller, convertibleBaseAsset, amount);
        emit TransferredReserveForAuction(comptroller, amount);
        return amount;
    }

    /// @notice Pays the owner some of a pool's savings. Owner only.
    function sweepTokenFromPool(address tokenAddress, address comptroller, uint256 amount) external onlyOwner nonReentrant {
        _draw(Checks.nonzero(comptroller), Checks.nonzero(tokenAddress), Checks.nonzero(amount));
        emit SweepTokenFromPool(tokenAddress, comptroller, amount);
    }

    /// @notice A pool's savings in the base asset.
    function getPoolsBaseAssetReserves(address comptroller) external view returns (uint256) {
        return poolAssetsFunds[comptroller][convertibleBaseAsset];
    }

    /// A plain sweep takes only what belongs to no pool.
    function _beforeSweep(address token, uint256 amount) internal view override {
        require(_booked[token] + amount <= token.held(), InsufficientBalance());
    }

    function _draw(address pool, address asset, uint256 amount) private {
        uint256 savings = poolAssetsFunds[pool][asset];
        require(amount <= savings, InsufficientPoolReserve(pool, amount, savings));
        poolAssetsFunds[pool][asset] = savings - amount;
        _booked[asset] -= amount;
        asset.push(msg.sender, amount);
        emit PoolAssetsDecreased(pool, asset, amount);
    }
}
