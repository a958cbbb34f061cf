// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IResilientOracle} from "../venus/oracles/IResilientOracle.sol";

/// @title What the economy asks of a market
/// @notice Only an isolated pool's markets have bad debt.
interface IMarket {
    /// @notice Books repaid bad debt.
    function badDebtRecovered(uint256 assets) external;

    /// @notice Books interest.
    function accrueInterest() external returns (uint256 errorCode);

    /// @notice Moves a borrower's shares to a liquidator, as a core market does.
    function seize(address liquidator, address borrower, uint256 shares) external returns (uint256 errorCode);

    /// @notice An account's figures as of the last accrual.
    function getAccountSnapshot(address account) external view returns (uint256 errorCode, uint256 shares, uint256 debtAssets, uint256 rateWad);

    /// @notice The debt that was written off.
    function badDebt() external view returns (uint256);

    /// @notice The pool.
    function comptroller() external view returns (address);

    /// @notice The asset.
    function underlying() external view returns (address);

    /// @notice An account's shares.
    function balanceOf(address account) external view returns (uint256);

    /// @notice An account's debt as of the last accrual.
    function borrowBalanceStored(address account) external view returns (uint256);

    /// @notice The assets per share as of the last accrual.
    function exchangeRateStored() external view returns (uint256);
}

/// @title What the economy asks of a Comptroller
/// @notice Both kinds of pool answer it.
interface IPool {
    /// @notice True.
    function isComptroller() external view returns (bool);

    /// @notice The first field of a market's terms.
    function markets(address vToken) external view returns (bool isListed);

    /// @notice Whether a market is listed. Only an isolated pool answers.
    function isMarketListed(address vToken) external view returns (bool);

    /// @notice The markets.
    function getAllMarkets() external view returns (IMarket[] memory);

    /// @notice The pool's prices.
    function oracle() external view returns (IResilientOracle);
}

/// @title What the economy asks of the XVS vault
/// @notice See XVSVault.
interface IStakingVault {
    /// @notice An account's stake, and the part of it that is on its way out.
    function getUserInfo(address rewardToken, uint256 pid, address user) external view returns (uint256 amount, uint256 rewardDebt, uint256 pendingWithdrawals);

    /// @notice The token.
    function xvsAddress() external view returns (address);

    /// @notice Where the vault's rewards are.
    function xvsStore() external view returns (address);
}

/// @title What the economy asks of the list of isolated pools
/// @notice See PoolRegistry.
interface IPoolRegistry {
    struct Pool {
        string name;
        address creator;
        address comptroller;
        uint256 blockPosted;
        uint256 timestampPosted;
    }

    /// @notice A pool's entry, or zeros.
    function getPoolByComptroller(address comptroller) external view returns (Pool memory);

    /// @notice A pool's market for an asset, or zero.
    function getVTokenForAsset(address comptroller, address asset) external view returns (address);

    /// @notice The pools that have a market for an asset.
    function getPoolsSupportedByAsset(address asset) external view returns (address[] memory);
}
