// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Errors} from "../Errors.sol";
import {AssetType, ReserveConfigurationMap} from "../Types.sol";
import {BASIS, HalfUp} from "../math/HalfUp.sol";
import {PoolParameters} from "../pool/PoolParameters.sol";
import {IPool} from "../tokens/IPool.sol";
import {NToken} from "../tokens/NToken.sol";
import {PToken} from "../tokens/PToken.sol";
import {VariableDebtToken} from "../tokens/VariableDebtToken.sol";
import {PoolAddressesProvider} from "./PoolAddressesProvider.sol";
import {ReserveSettings} from "./ReserveSettings.sol";

/// @title Lists reserves and changes their settings
/// @notice The only caller that the pool takes settings from.
contract PoolConfigurator {
    using ReserveSettings for uint256;

    struct InitReserveInput {
        address underlyingAsset;
        AssetType assetType;
        uint8 underlyingAssetDecimals;
        address xTokenImpl;
        address variableDebtTokenImpl;
        address interestRateStrategyAddress;
        address auctionStrategyAddress;
        address treasury;
        string symbol;
    }

    PoolAddressesProvider private immutable PROVIDER;
    PoolParameters private immutable POOL;

    /// @notice A reserve was listed.
    event ReserveInitialized(address indexed asset, address indexed xToken, address variableDebtToken);

    /// @notice A reserve has a new configuration word.
    event ReserveConfigured(address indexed asset, uint256 configuration);

    modifier onlyRiskAdmin() {
        _checkRole(keccak256("RISK_ADMIN"), Errors.CALLER_NOT_RISK_OR_POOL_ADMIN);
        _;
    }

    modifier onlyPoolAdmin() {
        _checkRole(keccak256("POOL_ADMIN"), Errors.CALLER_NOT_POOL_ADMIN);
        _;
    }

    /// @notice Binds the configurator to a market.
    constructor(PoolAddressesProvider provider) {
        PROVIDER = provider;
        POOL = PoolParameters(provider.getPool());
    }

    /// @notice Lists reserves, active and with no worth as collateral. Their tokens are clones of the given code.
    function initReserves(InitReserveInput[] calldata inputs) external {
        _checkRole(keccak256("ASSET_LISTING_ADMIN"), Errors.CALLER_NOT_ASSET_LISTING_OR_POOL_ADMIN);
        for (uint256 i = 0; i < inputs.length; ++i) _list(inputs[i]);
    }

    /// @notice Removes a reserve that nobody supplies or owes.
    function dropReserve(address asset) external onlyPoolAdmin {
        POOL.dropReserve(asset);
    }

    /// @notice Sets what an asset is worth as collateral, and a liquidator's bonus, in basis points.
    function configureReserveAsCollateral(
        address asset,
        uint256 ltv,
        uint256 liquidationThreshold,
        uint256 liquidationBonus
    ) external onlyRiskAdmin {
        _setRatios(asset, ltv, liquidationThreshold, liquidationBonus);
    }

    /// @notice Sets the loan-to-value ratio alone.
    function setLtv(address asset, uint256 ltv) external onlyRiskAdmin {
        uint256 word = _word(asset);
        _setRatios(asset, ltv, word.get(ReserveSettings.THRESHOLD), word.get(ReserveSettings.BONUS));
    }

    /// @notice Sets the liquidation threshold alone.
    function setLiquidationThreshold(address asset, uint256 threshold) external onlyRiskAdmin {
        uint256 word = _word(asset);
        _setRatios(asset, word.get(ReserveSettings.LTV), threshold, word.get(ReserveSettings.BONUS));
    }

    /// @notice Allows or forbids new loans.
    function setReserveBorrowing(address asset, bool enabled) external onlyRiskAdmin {
        _set(asset, ReserveSettings.BORROWING, enabled ? 1 : 0);
    }

    /// @notice Switches a reserve on, or one without suppliers off.
    function setReserveActive(address asset, bool active) external onlyPoolAdmin {
        require(
            active || IERC20(POOL.getReserveData(asset).xTokenAddress).totalSupply() == 0,
            Errors.RESERVE_LIQUIDITY_NOT_ZERO
        );
        _set(asset, ReserveSettings.ACTIVE, active ? 1 : 0);
    }

    /// @notice Stops or allows new supply and new loans.
    function setReserveFreeze(address asset, bool freeze) external onlyRiskAdmin {
        _set(asset, ReserveSettings.FROZEN, freeze ? 1 : 0);
    }

    /// @notice Stops or allows everything.
    function setReservePause(address asset, bool paused) external {
        _checkRole(keccak256("EMERGENCY_ADMIN"), Errors.CALLER_NOT_POOL_OR_EMERGENCY_ADMIN);
        _set(asset, ReserveSettings.PAUSED, paused ? 1 : 0);
    }

    /// @notice Sets the treasury's part of interest.
    function setReserveFactor(address asset, uint256 factor) external onlyRiskAdmin {
        require(factor <= BASIS, Errors.INVALID_RESERVE_FACTOR);
        _set(asset, ReserveSettings.RESERVE_FACTOR, factor);
    }

    /// @notice Limits the total debt, in whole tokens; 0 is no limit.
    function setBorrowCap(address asset, uint256 cap) external onlyRiskAdmin {
        require(cap <= ReserveSettings.BORROW_CAP.largest(), Errors.INVALID_BORROW_CAP);
        _set(asset, ReserveSettings.BORROW_CAP, cap);
    }

    /// @notice Limits the total supply, in whole tokens; 0 is no limit.
    function setSupplyCap(address asset, uint256 cap) external onlyRiskAdmin {
        require(cap <= ReserveSettings.SUPPLY_CAP.largest(), Errors.INVALID_SUPPLY_CAP);
        _set(asset, ReserveSettings.SUPPLY_CAP, cap);
    }

    /// @notice Sets the treasury's part of a liquidator's bonus.
    function setLiquidationProtocolFee(address asset, uint256 fee) external onlyRiskAdmin {
        require(fee <= BASIS, Errors.INVALID_LIQUIDATION_PROTOCOL_FEE);
        _set(asset, ReserveSettings.PROTOCOL_FEE, fee);
    }

    /// @notice Sets a reserve's rate curve.
    function setReserveInterestRateStrategyAddress(address asset, address strategy) external onlyRiskAdmin {
        POOL.setReserveInterestRateStrategyAddress(asset, strategy);
    }

    /// @notice Sets a collection's auction curve; with zero it is sold at a fixed discount.
    function setReserveAuctionStrategyAddress(address asset, address strategy) external onlyRiskAdmin {
        POOL.setReserveAuctionStrategyAddress(asset, strategy);
    }

    /// @notice Sets the NFT health factor at which auctions can be ended.
    function setAuctionRecoveryHealthFactor(uint64 value) external onlyRiskAdmin {
        POOL.setAuctionRecoveryHealthFactor(value);
    }

    function _list(InitReserveInput memory input) private {
        (address xToken, address debt) = (Clones.clone(input.xTokenImpl), Clones.clone(input.variableDebtTokenImpl));
        (address asset, uint8 decimals) = (input.underlyingAsset, input.underlyingAssetDecimals);
        _initializeXToken(xToken, input);
        string memory name = string.concat("vDebt", input.symbol);
        VariableDebtToken(debt).initialize(IPool(address(POOL)), asset, address(0), decimals, name, name, "");
        POOL.initReserve(asset, xToken, debt, input.interestRateStrategyAddress, input.auctionStrategyAddress);
        uint256 word = uint256(0).put(ReserveSettings.DECIMALS, decimals).put(ReserveSettings.ACTIVE, 1);
        _store(asset, word.put(ReserveSettings.ASSET_TYPE, uint256(input.assetType)));
        emit ReserveInitialized(asset, xToken, debt);
    }

    function _initializeXToken(address xToken, InitReserveInput memory input) private {
        bool isNft = input.assetType == AssetType.ERC721;
        string memory name = string.concat(isNft ? "n" : "p", input.symbol);
        if (isNft) {
            return NToken(xToken).initialize(IPool(address(POOL)), input.underlyingAsset, address(0), name, name, "");
        }
        PToken(xToken).initialize({
            initializingPool: IPool(address(POOL)),
            treasury: input.treasury,
            underlyingAsset: input.underlyingAsset,
            incentivesController: address(0),
            pTokenDecimals: input.underlyingAssetDecimals,
            pTokenName: name,
            pTokenSymbol: name,
            params: ""
        });
    }

    function _setRatios(address asset, uint256 ltv, uint256 threshold, uint256 bonus) private {
        require(
            ltv <= threshold &&
                bonus >= BASIS &&
                bonus <= type(uint16).max &&
                HalfUp.percentMul(threshold, bonus) <= BASIS,
            Errors.INVALID_RESERVE_PARAMS
        );
        uint256 word = _word(asset).put(ReserveSettings.LTV, ltv).put(ReserveSettings.BONUS, bonus);
        _store(asset, word.put(ReserveSettings.THRESHOLD, threshold));
    }

    function _set(address asset, uint256 field, uint256 value) private {
        _store(asset, _word(asset).put(field, value));
    }

    function _store(address asset, uint256 word) private {
        POOL.setConfiguration(asset, ReserveConfigurationMap(word));
        emit ReserveConfigured(asset, word);
    }

    function _word(address asset) private view returns (uint256) {
        return POOL.getConfiguration(asset).data;
    }

    function _checkRole(bytes32 role, string memory refusal) private view {
        require(PROVIDER.getACLManager().mayActAs(role, msg.sender), refusal);
    }
}
