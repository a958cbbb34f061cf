// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";
import {IIRM} from "./IIRM.sol";
import {IPriceOracle} from "./IPriceOracle.sol";
import {RAY, RayMath} from "./RayMath.sol";
import {VaultSimpleBorrowable} from "./VaultSimpleBorrowable.sol";

/// @title A vault that lends at interest, against the shares of other vaults
/// @notice A liquidator pays nothing: it takes over debt, and collateral with it.
contract VaultRegularBorrowable is VaultSimpleBorrowable {
    uint256 private constant MAX_RATE_RAY = (5 * RAY) / 31_556_952;
    uint256 private constant PERCENT = 100;
    uint256 private constant MAX_INCENTIVE_PERCENT = 20;
    uint256 private constant TARGET_HEALTH_PERCENT = 125;

    /// @notice The rate model.
    IIRM public irm;
    /// @notice The oracle.
    IPriceOracle public oracle;
    /// @notice What debts and collaterals are valued in.
    address public referenceAsset;
    /// @notice The whole percent of a collateral's value that counts.
    mapping(address vault => uint256) public getCollateralFactor;

    uint256 private _accumulatorRay = RAY;
    uint256 private _accruedAt = block.timestamp;
    uint256 private _rateRay;

    /// @notice The factor is above 100.
    error InvalidCollateralFactor();
    /// @notice An account cannot liquidate itself.
    error SelfLiquidation();
    /// @notice The violator's own batch is still running.
    error ViolatorStatusCheckDeferred();
    /// @notice The account is healthy.
    error NoLiquidationOpportunity();
    /// @notice The amount would seize nothing.
    error RepayAssetsInsufficient();
    /// @notice The amount is more than the debt, or than health needs.
    error RepayAssetsExceeded();
    /// @notice The vault is no collateral of this loan.
    error CollateralDisabled();

    /// @notice Creates the vault, owned by the deployer.
    constructor(
        EthereumVaultConnector evc,
        IERC20Metadata asset_,
        IIRM irm_,
        IPriceOracle oracle_,
        address referenceAsset_,
        string memory name_,
        string memory symbol_
    ) VaultSimpleBorrowable(evc, asset_, name_, symbol_) {
        (irm, oracle, referenceAsset) = (irm_, oracle_, referenceAsset_);
    }

    /// @notice Replaces the model, from the next vault check on. Owner only.
    function setIRM(IIRM irm_) external onlyOwner {
        irm = irm_;
    }

    /// @notice Replaces the oracle. Owner only.
    function setOracle(IPriceOracle oracle_) external onlyOwner {
        oracle = oracle_;
    }

    /// @notice Replaces the unit of account. Owner only.
    function setReferenceAsset(address referenceAsset_) external onlyOwner {
        referenceAsset = referenceAsset_;
    }

    /// @notice Sets a collateral's factor, in whole percent. Owner only.
    function setCollateralFactor(address vault, uint256 collateralFactor) external onlyOwner {
        require(collateralFactor <= PERCENT, InvalidCollateralFactor());
        getCollateralFactor[vault] = collateralFactor;
    }

    /// @notice Takes over part of an unhealthy account's debt, and collateral worth up to 20% more.
    function liquidate(address violator, address collateral, uint256 repayAssets) external callThroughEVC {
        _requireUnlocked();
        address liquidator = _borrowingCaller();
        require(liquidator != violator, SelfLiquidation());
        require(repayAssets != 0, RepayAssetsInsufficient());
        require(!EVC.isAccountStatusCheckDeferred(violator), ViolatorStatusCheckDeferred());
        _requireControlOf(violator);
        _ensureSnapshot();
        // Valued before the lock, since the oracle must ask this vault what its own shares are worth.
        _takeOver(liquidator, violator, collateral, repayAssets, _sharesToSeize(violator, collateral, repayAssets));
    }

    /// @notice Reads the rate per second, with 27 decimals. In a batch it is the one that the batch would end with.
    function getInterestRate() external view returns (uint256) {
        if (!EVC.isVaultStatusCheckDeferred(address(this))) return _rateRay;
        return Math.min(irm.computeInterestRateView(address(this), totalAssets, totalBorrowed()), MAX_RATE_RAY);
    }

    /// @notice Reads what a unit of debt has grown to, with 27 decimals.
    function interestAccumulator() public view override returns (uint256) {
        return (RayMath.powHalfUp(RAY + _rateRay, block.timestamp - _accruedAt) * _accumulatorRay) / RAY;
    }

    function _takeSnapshot() internal override {
        (_accumulatorRay, _accruedAt) = (interestAccumulator(), block.timestamp);
        super._takeSnapshot();
    }

    function _checkVault() internal override {
        _rateRay = Math.min(irm.computeInterestRate(address(this), totalAssets, totalBorrowed()), MAX_RATE_RAY);
        super._checkVault();
    }

    function _value(
        address account,
        address[] memory collaterals
    ) internal view override returns (uint256 liabilityValue, uint256 collateralValue) {
        uint256 debt = debtOf(account);
        if (debt != 0) liabilityValue = _quote(debt, address(asset));
        for (uint256 i = 0; i < collaterals.length; ++i) {
            uint256 factor = getCollateralFactor[collaterals[i]];
            uint256 shares = factor == 0 ? 0 : IERC20Metadata(collaterals[i]).balanceOf(account);
            if (shares != 0) collateralValue += (_quote(shares, collaterals[i]) * factor) / PERCENT;
        }
    }

    function _takeOver(address liquidator, address violator, address collateral, uint256 assets, uint256 shares) private nonReentrant {
        _moveDebt(violator, liquidator, assets);
        if (collateral == address(this)) {
            require(EVC.isCollateralEnabled(violator, collateral), CollateralDisabled());
            _move(violator, liquidator, shares);
        } else {
            _seizeShares(collateral, violator, liquidator, shares);
            // The violator may well be unhealthy still.
            EVC.forgiveAccountStatusCheck(violator);
        }
    }

    function _sharesToSeize(address violator, address collateral, uint256 assets) private view returns (uint256 shares) {
        uint256 factor = getCollateralFactor[collateral];
        require(factor != 0, CollateralDisabled());
        require(assets <= debtOf(violator), RepayAssetsExceeded());
        (uint256 liability, uint256 cover) = getAccountLiabilityStatus(violator);
        require(cover < liability, NoLiquidationOpportunity());

        uint256 rewardPercent = PERCENT + Math.min(MAX_INCENTIVE_PERCENT, PERCENT - (PERCENT * cover) / liability);
        uint256 valueToHeal =
            (TARGET_HEALTH_PERCENT * liability - PERCENT * cover) / (TARGET_HEALTH_PERCENT - (factor * rewardPercent) / PERCENT);
        uint256 value = _quote(assets, address(asset));
        // Where healing takes half of the debt or more, all of it may go.
        require(value <= valueToHeal || valueToHeal >= liability / 2, RepayAssetsExceeded());

        uint256 unit = 10 ** IERC20Metadata(collateral).decimals();
        shares = (((value * rewardPercent) / PERCENT) * unit) / _quote(unit, collateral);
        require(shares != 0, RepayAssetsInsufficient());
    }

    function _quote(uint256 amount, address token) private view returns (uint256) {
        return oracle.getQuote(amount, token, referenceAsset);
    }
}
