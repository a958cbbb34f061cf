// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ApeCompoundStrategy, ReserveConfigurationMap, ReserveData, UserConfigurationMap} from "../Types.sol";
import {PoolAddressesProvider} from "../admin/PoolAddressesProvider.sol";
import {HalfUp} from "../math/HalfUp.sol";
import {PoolHealth} from "./PoolHealth.sol";

/// @title What the pool tells of its reserves and users
/// @notice Values are in wei of ether, indexes and rates in rays.
abstract contract PoolGetters is PoolHealth {
    /// @notice The revision of the code.
    uint256 public constant POOL_REVISION = 142;

    /// @notice How many reserves there can be.
    uint16 public constant MAX_NUMBER_RESERVES = 128;

    /* solhint-disable func-name-mixedcase */
    /// @notice The market's addresses.
    function ADDRESSES_PROVIDER() external view returns (PoolAddressesProvider) {
        return _provider;
    }

    /// @notice The NFT health factor from which auctions can be ended, and no NFT can be bought.
    function AUCTION_RECOVERY_HEALTH_FACTOR() external view returns (uint64) {
        return _recoveryHealth;
    }
    /* solhint-enable func-name-mixedcase */

    /// @notice A reserve's state, as last updated.
    function getReserveData(address asset) external view returns (ReserveData memory) {
        return _reserves[asset];
    }

    /// @notice A reserve's settings, in one word.
    function getConfiguration(address asset) external view returns (ReserveConfigurationMap memory) {
        return _reserves[asset].configuration;
    }

    /// @notice A user's two flags for each reserve, and when its auctions were last voided.
    function getUserConfiguration(address user) external view returns (UserConfigurationMap memory) {
        return _users[user];
    }

    /// @notice The supply index, up to now.
    function getReserveNormalizedIncome(address asset) external view returns (uint256) {
        return _supplyIndex(asset);
    }

    /// @notice The debt index, up to now.
    function getReserveNormalizedVariableDebt(address asset) external view returns (uint256) {
        return _debtIndex(asset);
    }

    /// @notice The assets of all reserves that have not been dropped.
    function getReservesList() external view returns (address[] memory assets) {
        assets = new address[](_assets.length);
        uint256 count;
        for (uint256 id = 0; id < assets.length; ++id) {
            if (_assets[id] == address(0)) continue;
            assets[count] = _assets[id];
            ++count;
        }
        return Arrays.slice(assets, 0, count);
    }

    /// @notice The asset with an id; zero if there is none.
    function getReserveAddressById(uint16 id) external view returns (address) {
        return id < _assets.length ? _assets[id] : address(0);
    }

    /// @notice An asset's ratios; for a Uniswap position the least of its own and its tokens'.
    function getAssetLtvAndLT(address asset, uint256 tokenId) external view returns (uint256 ltv, uint256 lt) {
        return _ratios(asset, tokenId);
    }

    /// @notice A user's totals and both health factors.
    function getUserAccountData(
        address user
    )
        external
        view
        returns (
            uint256 totalCollateralBase,
            uint256 totalDebtBase,
            uint256 availableBorrowsBase,
            uint256 currentLiquidationThreshold,
            uint256 ltv,
            uint256 healthFactor,
            uint256 erc721HealthFactor
        )
    {
        Account memory account = _account(user);
        (totalCollateralBase, totalDebtBase) = (account.collateral, account.debt);
        availableBorrowsBase = Math.saturatingSub(HalfUp.percentMul(account.collateral, account.ltv), account.debt);
        (currentLiquidationThreshold, ltv) = (account.threshold, account.ltv);
        (healthFactor, erc721HealthFactor) = (account.health, account.nftHealth);
    }

    /// @notice What a user wants done with compounded rewards.
    function getUserApeCompoundStrategy(address user) external view returns (ApeCompoundStrategy memory) {
        return _compoundStrategies[user];
    }

    /// @notice The part of compounded rewards that the caller gets, in basis points.
    function getApeCompoundFeeRate() external view returns (uint256) {
        return _compoundFee;
    }
}
