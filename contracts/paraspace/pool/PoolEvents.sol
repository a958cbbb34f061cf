// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721SupplyParams} from "../Types.sol";

/// @title What the pool logs
/// @notice All its parts share these.
abstract contract PoolEvents {
    /// @notice Tokens were lent.
    event Supply(address indexed reserve, address user, address indexed onBehalfOf, uint256 amount, uint16 indexed referralCode);

    /// @notice NFTs were supplied.
    event SupplyERC721(
        address indexed reserve,
        address user,
        address indexed onBehalfOf,
        ERC721SupplyParams[] tokenData,
        uint16 indexed referralCode,
        bool fromNToken
    );

    /// @notice Tokens were taken back.
    event Withdraw(address indexed reserve, address indexed user, address indexed to, uint256 amount);

    /// @notice NFTs were taken back.
    event WithdrawERC721(address indexed reserve, address indexed user, address indexed to, uint256[] tokenIds);

    /// @notice Tokens were borrowed.
    event Borrow(
        address indexed reserve,
        address user,
        address indexed onBehalfOf,
        uint256 amount,
        uint256 borrowRate,
        uint16 indexed referralCode
    );

    /// @notice A debt was repaid.
    event Repay(address indexed reserve, address indexed user, address indexed repayer, uint256 amount, bool usePTokens);

    /// @notice A reserve began to back a user's loans.
    event ReserveUsedAsCollateralEnabled(address indexed reserve, address indexed user);

    /// @notice A reserve no longer backs them.
    event ReserveUsedAsCollateralDisabled(address indexed reserve, address indexed user);

    /// @notice An NFT was lent out for one call.
    event FlashClaim(address indexed target, address indexed initiator, address indexed nftAsset, uint256 tokenId);

    /// @notice A debt was repaid for tokens of its collateral.
    event LiquidateERC20(
        address indexed collateralAsset,
        address indexed liquidationAsset,
        address indexed borrower,
        uint256 liquidationAmount,
        uint256 liquidatedCollateralAmount,
        address liquidator,
        bool receivePToken
    );

    /// @notice An NFT was sold for its owner.
    event LiquidateERC721(
        address indexed collateralAsset,
        address indexed liquidationAsset,
        address indexed borrower,
        uint256 liquidationAmount,
        uint256 liquidatedCollateralTokenId,
        address liquidator,
        bool receiveNToken
    );

    /// @notice An auction started.
    event AuctionStarted(address indexed user, address indexed collateralAsset, uint256 indexed collateralTokenId);

    /// @notice An auction ended.
    event AuctionEnded(address indexed user, address indexed collateralAsset, uint256 indexed collateralTokenId);

    /// @notice A reserve has new rates.
    event ReserveDataUpdated(
        address indexed reserve,
        uint256 liquidityRate,
        uint256 variableBorrowRate,
        uint256 liquidityIndex,
        uint256 variableBorrowIndex
    );

    /// @notice The treasury's interest became pTokens.
    event MintedToTreasury(address indexed reserve, uint256 amountMinted);

    /// @notice The fee for compounding changed.
    event ClaimApeForYieldIncentiveUpdated(uint256 oldValue, uint256 newValue);
}
