// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {IAccessControlManager} from "../../access/IAccessControlManager.sol";
import {IResilientOracle} from "../../oracles/IResilientOracle.sol";
import {IHasUnderlying} from "../../oracles/OracleAssets.sol";
import {ComptrollerLens} from "../lenses/ComptrollerLens.sol";
import {Check, Code} from "./ComptrollerTypes.sol";
import {GuardSetters} from "./GuardSetters.sol";
import {IBoundedOracle, IPrime, IVAIController} from "./Peers.sol";
import {TermSetters} from "./TermSetters.sol";
import {XVSRewards} from "./XVSRewards.sol";

/// @title Every setter
/// @notice A facet of the Diamond. Those in this file are the admin's, and most refuse zero and an unchanged value.
contract SetterFacet is TermSetters, GuardSetters, XVSRewards {
    uint256 private constant MIN_CLOSE_FACTOR = 0.05e18;
    uint256 private constant MAX_CLOSE_FACTOR = 0.9e18;

    /// @notice The oracle changed.
    event NewPriceOracle(address oldPriceOracle, address newPriceOracle);
    /// @notice The bounded oracle changed.
    event NewDeviationBoundedOracle(address oldDeviationBoundedOracle, address newDeviationBoundedOracle);
    /// @notice The close factor changed.
    event NewCloseFactor(uint256 oldCloseFactorMantissa, uint256 newCloseFactorMantissa);
    /// @notice The access control manager changed.
    event NewAccessControl(address oldAccessControlAddress, address newAccessControlAddress);
    /// @notice The lens changed.
    event NewComptrollerLens(address oldComptrollerLens, address newComptrollerLens);
    /// @notice The sole liquidator changed.
    event NewLiquidatorContract(address oldLiquidatorContract, address newLiquidatorContract);
    /// @notice The pause guardian changed.
    event NewPauseGuardian(address oldPauseGuardian, address newPauseGuardian);
    /// @notice Prime changed.
    event NewPrimeToken(address oldPrimeToken, address newPrimeToken);
    /// @notice The treasury guardian was set.
    event NewTreasuryGuardian(address oldTreasuryGuardian, address newTreasuryGuardian);
    /// @notice The treasury was set.
    event NewTreasuryAddress(address oldTreasuryAddress, address newTreasuryAddress);
    /// @notice The redeem fee was set.
    event NewTreasuryPercent(uint256 oldTreasuryPercent, uint256 newTreasuryPercent);
    /// @notice The VAI controller changed.
    event NewVAIController(address oldVAIController, address newVAIController);
    /// @notice The VAI mint rate changed.
    event NewVAIMintRate(uint256 oldVAIMintRate, uint256 newVAIMintRate);
    /// @notice The VAI vault was set. Despite its name, the last field is the least release.
    event NewVAIVaultInfo(address indexed vault_, uint256 releaseStartBlock_, uint256 releaseInterval_);
    /// @notice The VAI vault's XVS per block changed.
    event NewVenusVAIVaultRate(uint256 oldVenusVAIVaultRate, uint256 newVenusVAIVaultRate);
    /// @notice The reward token was set.
    event NewXVSToken(address indexed oldXVS, address indexed newXVS);
    /// @notice The XVS market was set.
    event NewXVSVToken(address indexed oldXVSVToken, address indexed newXVSVToken);

    /// @notice The same as `_setPriceOracle`.
    function setPriceOracle(address newOracle) external returns (uint256 errorCode) {
        return _setPriceOracle(newOracle);
    }

    /// @notice The same as `_setCloseFactor`.
    function setCloseFactor(uint256 newCloseFactorMantissa) external returns (uint256 errorCode) {
        return _setCloseFactor(newCloseFactorMantissa);
    }

    /// @notice The same as `_setPrimeToken`.
    function setPrimeToken(address _prime) external returns (uint256 errorCode) {
        return _setPrimeToken(_prime);
    }

    /// @notice Sets the source of the prices that limit new debt. Guarded by the access control manager.
    function setDeviationBoundedOracle(address newDeviationBoundedOracle) external returns (uint256 errorCode) {
        require(address(deviationBoundedOracle) != newDeviationBoundedOracle, "old address is same as new address");
        _requireAllowed("setDeviationBoundedOracle(address)");
        Checks.nonzeroByText(newDeviationBoundedOracle);
        emit NewDeviationBoundedOracle(address(deviationBoundedOracle), newDeviationBoundedOracle);
        deviationBoundedOracle = IBoundedOracle(newDeviationBoundedOracle);
        return Code.NO_ERROR;
    }

    /// @notice Sets the access control manager.
    function _setAccessControl(address newAccessControlAddress) external returns (uint256 errorCode) {
        _requireAdminChanges(address(_accessControl), newAccessControlAddress);
        emit NewAccessControl(address(_accessControl), newAccessControlAddress);
        _accessControl = IAccessControlManager(newAccessControlAddress);
        return Code.NO_ERROR;
    }

    /// @notice Sets the contract that sums up liquidity.
    function _setComptrollerLens(address comptrollerLens_) external returns (uint256 errorCode) {
        _requireAdminChanges(address(comptrollerLens), comptrollerLens_);
        emit NewComptrollerLens(address(comptrollerLens), comptrollerLens_);
        comptrollerLens = ComptrollerLens(comptrollerLens_);
        return Code.NO_ERROR;
    }

    /// @notice Makes one contract the only liquidator.
    function _setLiquidatorContract(address newLiquidatorContract_) external {
        _requireAdminChanges(liquidatorContract, newLiquidatorContract_);
        emit NewLiquidatorContract(liquidatorContract, newLiquidatorContract_);
        liquidatorContract = newLiquidatorContract_;
    }

    /// @notice Sets the pause guardian.
    function _setPauseGuardian(address newPauseGuardian) external returns (uint256 errorCode) {
        _requireAdminChanges(pauseGuardian, newPauseGuardian);
        emit NewPauseGuardian(pauseGuardian, newPauseGuardian);
        pauseGuardian = newPauseGuardian;
        return Code.NO_ERROR;
    }

    /// @notice Sets the VAI controller.
    function _setVAIController(address vaiController_) external returns (uint256 errorCode) {
        _requireAdminChanges(address(vaiController), vaiController_);
        emit NewVAIController(address(vaiController), vaiController_);
        vaiController = IVAIController(vaiController_);
        return Code.NO_ERROR;
    }

    /// @notice Sets the part of borrowing power that can be minted as VAI, in basis points.
    function _setVAIMintRate(uint256 newVAIMintRate) external returns (uint256 errorCode) {
        _requireNewValue(vaiMintRate, newVAIMintRate);
        _requireAdmin();
        emit NewVAIMintRate(vaiMintRate, newVAIMintRate);
        vaiMintRate = newVAIMintRate;
        return Code.NO_ERROR;
    }

    /// @notice Books an account's minted VAI. For the VAI controller only.
    function setMintedVAIOf(address owner, uint256 amount) external returns (uint256 errorCode) {
        _requireRunning();
        if (msg.sender != address(vaiController)) return _fail(Code.REJECTION, Check.MINTED_VAI_CALLER);
        mintedVAIs[owner] = amount;
        return Code.NO_ERROR;
    }

    /// @notice Sets the VAI vault's XVS per block, after paying at the old rate.
    function _setVenusVAIVaultRate(uint256 venusVAIVaultRate_) external {
        _requireNewValue(venusVAIVaultRate, venusVAIVaultRate_);
        _requireAdmin();
        _feedVAIVault();
        emit NewVenusVAIVaultRate(venusVAIVaultRate, venusVAIVaultRate_);
        venusVAIVaultRate = venusVAIVaultRate_;
    }

    /// @notice Sets another VAI vault, after paying the old one.
    function _setVAIVaultInfo(address vault_, uint256 releaseStartBlock_, uint256 minReleaseAmount_) external {
        _requireAdminChanges(vaiVaultAddress, vault_);
        _feedVAIVault();
        (vaiVaultAddress, releaseStartBlock, minReleaseAmount) = (vault_, releaseStartBlock_, minReleaseAmount_);
        emit NewVAIVaultInfo(vault_, releaseStartBlock_, minReleaseAmount_);
    }

    /// @notice Sets the redeem fee and who gets it. The treasury guardian may too.
    function _setTreasuryData(address newTreasuryGuardian, address newTreasuryAddress, uint256 newTreasuryPercent) external returns (uint256 errorCode) {
        require(msg.sender == admin || msg.sender == treasuryGuardian, "access denied");
        require(newTreasuryPercent < WAD, "percent >= 100%");
        emit NewTreasuryGuardian(treasuryGuardian, Checks.nonzeroByText(newTreasuryGuardian));
        emit NewTreasuryAddress(treasuryAddress, Checks.nonzeroByText(newTreasuryAddress));
        emit NewTreasuryPercent(treasuryPercent, newTreasuryPercent);
        (treasuryGuardian, treasuryAddress, treasuryPercent) = (newTreasuryGuardian, newTreasuryAddress, newTreasuryPercent);
        return Code.NO_ERROR;
    }

    /// @notice Sets the reward token.
    function _setXVSToken(address xvs_) external {
        _requireAdmin();
        emit NewXVSToken(_xvs, Checks.nonzeroByText(xvs_));
        _xvs = xvs_;
    }

    /// @notice Sets the market that lends the reward token.
    function _setXVSVToken(address xvsVToken_) external {
        _requireAdmin();
        require(IHasUnderlying(Checks.nonzeroByText(xvsVToken_)).underlying() == _xvs, "invalid xvs vtoken address");
        emit NewXVSVToken(_xvsMarket, xvsVToken_);
        _xvsMarket = xvsVToken_;
    }

    /// @notice Sets the source of spot prices.
    function _setPriceOracle(address newOracle) public returns (uint256 errorCode) {
        _requireAdminChanges(address(oracle), newOracle);
        emit NewPriceOracle(address(oracle), newOracle);
        oracle = IResilientOracle(newOracle);
        return Code.NO_ERROR;
    }

    /// @notice Sets the part of a debt that one liquidation may repay, from 5% to 90%.
    function _setCloseFactor(uint256 newCloseFactorMantissa) public returns (uint256 errorCode) {
        _requireNewValue(closeFactorMantissa, newCloseFactorMantissa);
        _requireAdmin();
        if (newCloseFactorMantissa < MIN_CLOSE_FACTOR || newCloseFactorMantissa > MAX_CLOSE_FACTOR) {
            return _fail(Code.INVALID_CLOSE_FACTOR, Check.CLOSE_FACTOR_BOUND);
        }
        emit NewCloseFactor(closeFactorMantissa, newCloseFactorMantissa);
        closeFactorMantissa = newCloseFactorMantissa;
        return Code.NO_ERROR;
    }

    /// @notice Sets who is told of each change of a position.
    function _setPrimeToken(address _prime) public returns (uint256 errorCode) {
        _requireAdmin();
        emit NewPrimeToken(address(prime), Checks.nonzeroByText(_prime));
        prime = IPrime(_prime);
        return Code.NO_ERROR;
    }

    function _requireAdminChanges(address current, address next) private view {
        require(current != next, "old address is same as new address");
        _requireAdmin();
        Checks.nonzeroByText(next);
    }
}
