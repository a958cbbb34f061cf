// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the cap steward asks of a market and its comptroller
/// @notice The core pool and the isolated pools both have it.
interface ICappedPool {
    /// @notice Sets supply caps.
    function setMarketSupplyCaps(address[] calldata markets, uint256[] calldata caps) external;

    /// @notice Sets borrow caps.
    function setMarketBorrowCaps(address[] calldata markets, uint256[] calldata caps) external;

    /// @notice Asked of a market: its pool.
    function comptroller() external view returns (ICappedPool);

    /// @notice A market's supply cap.
    function supplyCaps(address market) external view returns (uint256);

    /// @notice A market's borrow cap.
    function borrowCaps(address market) external view returns (uint256);
}
