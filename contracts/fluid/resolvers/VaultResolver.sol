// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {DEAD} from "../base/Units.sol";
import {SmartVault, VaultConstants} from "../smart/SmartVault.sol";
import {FluidVaultT1} from "../vault/FluidVaultT1.sol";
import {IVaultQuotes} from "../vault/IVaultQuotes.sol";
import {VaultCore} from "../vault/VaultCore.sol";
import {VaultFactory} from "../vault/VaultFactory.sol";
import {VaultReader} from "../vault/VaultReader.sol";
import {Estimates} from "./Estimates.sol";
import {LiquidityResolver} from "./LiquidityResolver.sol";
import {VaultLens} from "./VaultLens.sol";
import {AbsorbStruct, LiquidationStruct, VaultEntireData, VaultPosition, VaultState} from "./VaultViews.sol";
import {VaultWordViews} from "./VaultWordViews.sol";

/// @title The views of all four types of vault
/// @notice Functions that are no views only ask for quotes: call them without sending a transaction.
contract VaultResolver is VaultWordViews {
    /// @notice The Liquidity layer's resolver.
    LiquidityResolver public immutable LIQUIDITY_RESOLVER;
    VaultLens private immutable LENS;

    /// @notice Creates the resolver.
    constructor(VaultFactory factory, LiquidityResolver liquidityResolver) VaultWordViews(factory) {
        (LIQUIDITY_RESOLVER, LENS) = (liquidityResolver, new VaultLens(liquidityResolver));
    }

    /// @notice The most that can be liquidated in each vault.
    function getAllVaultsLiquidation() external returns (LiquidationStruct[] memory liquidationsData) {
        return getMultipleVaultsLiquidation(getAllVaultsAddresses(), new uint256[](getTotalVaults()));
    }

    /// @notice Absorbs in all vaults, and says where there was something to absorb.
    function getVaultsAbsorb() external returns (AbsorbStruct[] memory absorbData) {
        return getVaultsAbsorb(getAllVaultsAddresses());
    }

    /// @notice A vault's top, branch and raw totals. The least int256 stands for no tick.
    function getVaultState(address vault) external view returns (VaultState memory vaultState) {
        return LENS.state(vault);
    }

    /// @notice All that there is to know of all vaults.
    function getVaultsEntireData() external view returns (VaultEntireData[] memory vaultsData) {
        return getVaultsEntireData(getAllVaultsAddresses());
    }

    /// @notice A user's positions, with their vaults.
    function positionsByUser(address user) external view returns (VaultPosition[] memory userPositions, VaultEntireData[] memory vaultsData) {
        uint256[] memory nftIds = positionsNftIdOfUser(user);
        (userPositions, vaultsData) = (new VaultPosition[](nftIds.length), new VaultEntireData[](nftIds.length));
        for (uint256 i = 0; i < nftIds.length; ++i) (userPositions[i], vaultsData[i]) = positionByNftId(nftIds[i]);
    }

    /// @notice What an amount of debt, or with 0 the most, liquidates. A smart vault always quotes the most.
    function getVaultLiquidation(address vault, uint256 tokenInAmt) public returns (LiquidationStruct memory data) {
        VaultConstants memory wiring = LENS.constants(vault);
        (data.vault, data.token0In, data.token1In) = (vault, wiring.borrowToken.token0, wiring.borrowToken.token1);
        (data.token0Out, data.token1Out) = (wiring.supplyToken.token0, wiring.supplyToken.token1);
        (data.outAmt, data.inAmt) = _quote(vault, wiring.vaultType, tokenInAmt, false);
        (data.outAmtWithAbsorb, data.inAmtWithAbsorb) = _quote(vault, wiring.vaultType, tokenInAmt, true);
        data.absorbAvailable = data.inAmtWithAbsorb > data.inAmt || data.outAmtWithAbsorb > data.outAmt;
    }

    /// @notice The same for several vaults.
    function getMultipleVaultsLiquidation(address[] memory vaults, uint256[] memory tokensInAmt) public returns (LiquidationStruct[] memory liquidationsData) {
        liquidationsData = new LiquidationStruct[](vaults.length);
        for (uint256 i = 0; i < vaults.length; ++i) liquidationsData[i] = getVaultLiquidation(vaults[i], tokensInAmt[i]);
    }

    /// @notice Absorbs, and says whether there was something to absorb.
    function getVaultAbsorb(address vault) public returns (AbsorbStruct memory absorbData) {
        uint256 before = getAbsorbedLiquidityRaw(vault);
        bool hasTop = LowLevelCall.callNoReturn(vault, abi.encodeCall(VaultCore.absorb, ()));
        return AbsorbStruct(vault, hasTop && getAbsorbedLiquidityRaw(vault) != before);
    }

    /// @notice The same for several vaults.
    function getVaultsAbsorb(address[] memory vaults) public returns (AbsorbStruct[] memory absorbData) {
        absorbData = new AbsorbStruct[](vaults.length);
        for (uint256 i = 0; i < vaults.length; ++i) absorbData[i] = getVaultAbsorb(vaults[i]);
    }

    /// @notice All that there is to know of a vault. A smart side counts in shares.
    function getVaultEntireData(address vault) public view returns (VaultEntireData memory vaultData) {
        return LENS.entireData(vault);
    }

    /// @notice The same for several vaults.
    function getVaultsEntireData(address[] memory vaults) public view returns (VaultEntireData[] memory vaultsData) {
        vaultsData = new VaultEntireData[](vaults.length);
        for (uint256 i = 0; i < vaults.length; ++i) vaultsData[i] = getVaultEntireData(vaults[i]);
    }

    /// @notice A position as liquidations have left it, with its vault; zeros if there is none.
    function positionByNftId(uint256 nftId) public view returns (VaultPosition memory userPosition, VaultEntireData memory vaultData) {
        address vault = vaultByNftId(nftId);
        if (vault == address(0)) return (userPosition, vaultData);
        (userPosition, vaultData) = (LENS.position(vault, nftId), getVaultEntireData(vault));
        userPosition.owner = FACTORY.ownerOf(nftId);
    }

    function _quote(address vault, uint256 vaultType, uint256 amount, bool buysAbsorbed) private returns (uint256 collateral, uint256 debt) {
        bytes memory call = vaultType == VaultReader.T1
            ? abi.encodeCall(FluidVaultT1.liquidate, (amount == 0 ? type(uint128).max : amount, 0, DEAD, buysAbsorbed))
            : abi.encodeCall(SmartVault.simulateLiquidate, (amount, buysAbsorbed));
        return abi.decode(Estimates.ask(vault, call, IVaultQuotes.FluidLiquidateResult.selector, 2), (uint256, uint256));
    }
}
