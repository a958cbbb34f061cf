// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {ApeCompoundStrategy, AssetType, ReserveConfigurationMap, ReserveData, SAPE} from "../Types.sol";
import {PoolAddressesProvider} from "../admin/PoolAddressesProvider.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {BASIS, HalfUp, RAY} from "../math/HalfUp.sol";
import {PoolGetters} from "./PoolGetters.sol";

/// @title The pool's part for settings
/// @notice Reserves change through the configurator.
contract PoolParameters is PoolGetters {
    modifier onlyConfigurator() {
        require(msg.sender == _provider.getPoolConfigurator(), Errors.CALLER_NOT_POOL_CONFIGURATOR);
        _;
    }

    modifier onlyPoolAdmin() {
        require(_provider.getACLManager().isPoolAdmin(msg.sender), Errors.CALLER_NOT_POOL_ADMIN);
        _;
    }

    /// @notice Binds the pool to the provider that made it, once.
    function initialize(PoolAddressesProvider provider) external {
        require(address(_provider) == address(0), "Contract instance has already been initialized");
        require(provider.getPool() == address(this), Errors.INVALID_ADDRESSES_PROVIDER);
        _provider = provider;
    }

    /// @notice Lists a reserve, under the first free id. Configurator only.
    function initReserve(
        address asset,
        address xToken,
        address variableDebtToken,
        address interestRateStrategy,
        address auctionStrategy
    ) external onlyConfigurator {
        require(asset == SAPE || asset.code.length != 0, Errors.NOT_CONTRACT);
        ReserveData storage reserve = _reserves[asset];
        require(reserve.xTokenAddress == address(0), Errors.RESERVE_ALREADY_INITIALIZED);
        uint16 id;
        while (id < _assets.length && _assets[id] != address(0)) ++id;
        require(id < MAX_NUMBER_RESERVES, Errors.NO_MORE_RESERVES_ALLOWED);
        if (id == _assets.length) _assets.push();
        _assets[id] = asset;
        (reserve.id, reserve.liquidityIndex, reserve.variableBorrowIndex) = (id, uint128(RAY), uint128(RAY));
        (reserve.xTokenAddress, reserve.variableDebtTokenAddress) = (xToken, variableDebtToken);
        (reserve.interestRateStrategyAddress, reserve.auctionStrategyAddress) = (interestRateStrategy, auctionStrategy);
    }

    /// @notice Removes a reserve that nobody supplies or owes. Configurator only.
    function dropReserve(address asset) external onlyConfigurator {
        uint16 id = _listed(asset).id;
        require(_debtToken(asset).totalSupply() == 0, Errors.VARIABLE_DEBT_SUPPLY_NOT_ZERO);
        require(_pToken(asset).totalSupply() == 0, Errors.XTOKEN_SUPPLY_NOT_ZERO);
        delete _assets[id];
        delete _reserves[asset];
    }

    /// @notice Sets a reserve's settings. Configurator only.
    function setConfiguration(address asset, ReserveConfigurationMap calldata configuration) external onlyConfigurator {
        _listed(asset).configuration = configuration;
    }

    /// @notice Sets a reserve's rate curve. Configurator only.
    function setReserveInterestRateStrategyAddress(address asset, address strategy) external onlyConfigurator {
        _listed(asset).interestRateStrategyAddress = strategy;
    }

    /// @notice Sets a collection's auction curve. Configurator only.
    function setReserveAuctionStrategyAddress(address asset, address strategy) external onlyConfigurator {
        _listed(asset).auctionStrategyAddress = strategy;
    }

    /// @notice Sets the NFT health factor at which auctions can be ended: over 1, and at most 3. Configurator only.
    function setAuctionRecoveryHealthFactor(uint64 value) external onlyConfigurator {
        require(value > WAD && value <= 3 * WAD, Errors.INVALID_AMOUNT);
        _recoveryHealth = value;
    }

    /// @notice Turns the treasury's interest in active reserves into pTokens.
    function mintToTreasury(address[] calldata assets) external nonReentrant {
        for (uint256 i = 0; i < assets.length; ++i) {
            uint256 accrued = _reserves[assets[i]].accruedToTreasury;
            if (accrued == 0 || _setting(assets[i], ReserveSettings.ACTIVE) == 0) continue;
            delete _reserves[assets[i]].accruedToTreasury;
            uint256 index = _supplyIndex(assets[i]);
            uint256 amount = HalfUp.rayMul(accrued, index);
            _pToken(assets[i]).mintToTreasury(amount, index);
            emit MintedToTreasury(assets[i], amount);
        }
    }

    /// @notice Sends away tokens, or an NFT, that the pool holds. Pool admin only.
    function rescueTokens(AssetType assetType, address token, address to, uint256 amountOrTokenId) external onlyPoolAdmin {
        if (assetType == AssetType.ERC20) SafeERC20.safeTransfer(IERC20(token), to, amountOrTokenId);
        else IERC721(token).safeTransferFrom(address(this), to, amountOrTokenId);
    }

    /// @notice Lets a contract spend the pool's tokens, as compounding needs. Pool admin only.
    function unlimitedApproveTo(address token, address to) external onlyPoolAdmin {
        SafeERC20.forceApprove(IERC20(token), to, type(uint256).max);
    }

    /// @notice Takes that back. Pool admin only.
    function revokeUnlimitedApprove(address token, address to) external onlyPoolAdmin {
        SafeERC20.forceApprove(IERC20(token), to, 0);
    }

    /// @notice Sets the part of compounded rewards that the caller gets, under half. Pool admin only.
    function setClaimApeForCompoundFee(uint256 fee) external onlyPoolAdmin {
        require(fee < BASIS / 2, "Value Too High");
        if (fee != _compoundFee) emit ClaimApeForYieldIncentiveUpdated(_compoundFee, fee);
        _compoundFee = uint16(fee);
    }

    /// @notice Sets the part of the caller's compounded rewards that is swapped to USDC.
    function setApeCompoundStrategy(ApeCompoundStrategy calldata strategy) external {
        require(strategy.swapPercent <= BASIS, "Invalid swap percent");
        _compoundStrategies[msg.sender] = strategy;
    }

    function _listed(address asset) private view returns (ReserveData storage reserve) {
        require(asset != address(0), Errors.ZERO_ADDRESS_NOT_VALID);
        reserve = _reserves[asset];
        require(reserve.xTokenAddress != address(0), Errors.ASSET_NOT_LISTED);
    }
}
