// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {TokenMoves} from "../markets/TokenMoves.sol";
import {VToken} from "../markets/VToken.sol";

/// @title The list of isolated pools and their markets
/// @notice It deploys nothing, and needs the right to call each Comptroller's setters.
contract PoolRegistry is AccessControlled {
    struct VenusPool {
        string name;
        address creator;
        Comptroller comptroller;
        uint256 blockPosted;
        uint256 timestampPosted;
    }

    struct VenusPoolMetaData {
        string category;
        string logoURL;
        string description;
    }

    struct AddMarketInput {
        VToken vToken;
        uint256 collateralFactor;
        uint256 liquidationThreshold;
        uint256 initialSupply;
        address vTokenReceiver;
        uint256 supplyCap;
        uint256 borrowCap;
    }

    uint256 private constant MAX_NAME_BYTES = 100;

    /// @notice What is shown of a pool.
    mapping(Comptroller comptroller => VenusPoolMetaData) public metadata;
    /// @notice A pool's market for an asset, or zero.
    mapping(Comptroller comptroller => mapping(address asset => address)) public getVTokenForAsset;

    Comptroller[] private _comptrollers;
    mapping(Comptroller comptroller => VenusPool) private _pools;
    mapping(address asset => Comptroller[]) private _poolsOfAsset;

    /// @notice A pool was added.
    event PoolRegistered(Comptroller indexed comptroller, VenusPool pool);
    /// @notice A pool was renamed.
    event PoolNameSet(Comptroller indexed comptroller, string oldName, string newName);
    /// @notice What is shown of a pool changed.
    event PoolMetadataUpdated(Comptroller indexed comptroller, VenusPoolMetaData oldMetadata, VenusPoolMetaData newMetadata);
    /// @notice A market was added.
    event MarketAdded(Comptroller indexed comptroller, address indexed vTokenAddress);

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Adds a pool whose Comptroller has an oracle, and gives its number, from 1. Guarded.
    function addPool(
        string calldata name,
        Comptroller comptroller,
        uint256 closeFactor,
        uint256 liquidationIncentive,
        uint256 minLiquidatableCollateral
    ) external returns (uint256 index) {
        _checkAllowed("addPool(string,address,uint256,uint256,uint256)");
        Checks.nonzero(address(comptroller));
        Checks.nonzero(address(comptroller.oracle()));
        require(_pools[comptroller].creator == address(0), "PoolRegistry: Pool already exists in the directory.");
        _checkName(name);
        _comptrollers.push(comptroller);
        _pools[comptroller] = VenusPool(name, msg.sender, comptroller, block.number, block.timestamp);
        emit PoolRegistered(comptroller, _pools[comptroller]);
        comptroller.setCloseFactor(closeFactor);
        comptroller.setLiquidationIncentive(liquidationIncentive);
        comptroller.setMinLiquidatableCollateral(minLiquidatableCollateral);
        return _comptrollers.length;
    }

    /// @notice Lists a market, and supplies the caller's assets to it so that it is never empty. Guarded.
    function addMarket(AddMarketInput calldata input) external {
        _checkAllowed("addMarket(AddMarketInput)");
        address vToken = Checks.nonzero(address(input.vToken));
        Checks.nonzero(input.vTokenReceiver);
        require(input.initialSupply != 0, "PoolRegistry: initialSupply is zero");
        (Comptroller comptroller, address asset) = (input.vToken.comptroller(), input.vToken.underlying());
        require(_pools[comptroller].creator != address(0), "PoolRegistry: Pool not registered");
        require(getVTokenForAsset[comptroller][asset] == address(0), "PoolRegistry: Market already added for asset comptroller combination");
        getVTokenForAsset[comptroller][asset] = vToken;
        _poolsOfAsset[asset].push(comptroller);
        _list(comptroller, input);

        uint256 assets = TokenMoves.pull(asset, msg.sender, input.initialSupply);
        SafeERC20.forceApprove(IERC20(asset), vToken, 0);
        SafeERC20.forceApprove(IERC20(asset), vToken, assets);
        input.vToken.mintBehalf(input.vTokenReceiver, assets);
        emit MarketAdded(comptroller, vToken);
    }

    /// @notice Renames a pool. Guarded.
    function setPoolName(Comptroller comptroller, string calldata name) external {
        _checkAllowed("setPoolName(address,string)");
        _checkName(name);
        emit PoolNameSet(comptroller, _pools[comptroller].name, name);
        _pools[comptroller].name = name;
    }

    /// @notice Changes what is shown of a pool. Guarded.
    function updatePoolMetadata(Comptroller comptroller, VenusPoolMetaData memory shown) external {
        _checkAllowed("updatePoolMetadata(address,VenusPoolMetaData)");
        emit PoolMetadataUpdated(comptroller, metadata[comptroller], shown);
        metadata[comptroller] = shown;
    }

    /// @notice Every pool.
    function getAllPools() external view returns (VenusPool[] memory pools) {
        pools = new VenusPool[](_comptrollers.length);
        for (uint256 i = 0; i < pools.length; ++i) pools[i] = _pools[_comptrollers[i]];
    }

    /// @notice One pool.
    function getPoolByComptroller(Comptroller comptroller) external view returns (VenusPool memory) {
        return _pools[comptroller];
    }

    /// @notice What is shown of a pool.
    function getVenusPoolMetadata(Comptroller comptroller) external view returns (VenusPoolMetaData memory) {
        return metadata[comptroller];
    }

    /// @notice The pools that have a market for an asset.
    function getPoolsSupportedByAsset(address asset) external view returns (Comptroller[] memory) {
        return _poolsOfAsset[asset];
    }

    function _list(Comptroller comptroller, AddMarketInput calldata input) private {
        (address[] memory market, uint256[] memory cap) = (new address[](1), new uint256[](1));
        market[0] = address(input.vToken);
        comptroller.supportMarket(input.vToken);
        comptroller.setCollateralFactor(market[0], input.collateralFactor, input.liquidationThreshold);
        cap[0] = input.supplyCap;
        comptroller.setMarketSupplyCaps(market, cap);
        cap[0] = input.borrowCap;
        comptroller.setMarketBorrowCaps(market, cap);
    }

    function _checkName(string calldata name) private pure {
        require(bytes(name).length <= MAX_NAME_BYTES, "Pool's name is too large");
    }
}
