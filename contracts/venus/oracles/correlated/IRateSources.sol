// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/* solhint-disable func-name-mixedcase */

/// @title Where exchange rates come from
/// @notice Each function belongs to another foreign contract.
interface IRateSources {
    /// @notice ankrBNB.
    function sharesToBonds(uint256 shares) external view returns (uint256);

    /// @notice Stader's stake manager.
    function convertBnbXToBnb(uint256 shares) external view returns (uint256);

    /// @notice Lista's stake manager.
    function convertSnBnbToBnb(uint256 shares) external view returns (uint256);

    /// @notice asBNB.
    function minter() external view returns (IRateSources);

    /// @notice The minter of asBNB.
    function convertToTokens(uint256 shares) external view returns (uint256);

    /// @notice WBETH.
    function exchangeRate() external view returns (uint256);

    /// @notice The liquidity pool of ether.fi.
    function amountForShare(uint256 shares) external view returns (uint256);

    /// @notice stETH.
    function getPooledEthByShares(uint256 shares) external view returns (uint256);

    /// @notice An accountant of ether.fi.
    function getRateSafe() external view returns (uint256);

    /// @notice zkETH.
    function LSTPerToken() external view returns (uint256);

    /// @notice Pendle's oracle.
    function getPtToAssetRate(address market, uint32 duration) external view returns (uint256);

    /// @notice Pendle's oracle.
    function getPtToSyRate(address market, uint32 duration) external view returns (uint256);

    /// @notice Pendle's oracle.
    function getOracleState(address market, uint32 duration) external view returns (bool needsMoreSlots, uint16 slots, bool isOldEnough);
}
