// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FraxlendPairCore} from "./pair/FraxlendPairCore.sol";
import {PairTerms} from "./pair/PairConfig.sol";
import {RATE_ONE, withFeeDown} from "./pair/PairMath.sol";
import {PairSetup} from "./pair/PairSetup.sol";

/// @title The pair as its document has it
/// @notice It is an ERC-4626 vault whose views use the last accrual's totals. Bad debt is never written off.
contract FraxlendPair is FraxlendPairCore {
    address private constant FRAXSWAP_ROUTER = 0xE52D0337904D4D0519EF7487e707268E1DB6495F;

    /// @notice A liquidator's bonus, scaled by 1e5.
    uint256 public immutable liquidationFee;

    /// @notice A borrower was liquidated.
    event Liquidate(address indexed _borrower, uint256 _collateralForLiquidator, uint256 _shares);

    /// @notice The time lock changed.
    event SetTimeLock(address _newAddress);

    /// @notice Creates the pair, which its deployer must then initialize.
    /// @param _configData The asset, collateral, two feeds, normalization, rate calculator and its settings, ABI-encoded.
    /// @param _immutables The circuit breaker, comptroller, time lock and whitelist, ABI-encoded.
    constructor(
        bytes memory _configData,
        bytes memory _immutables,
        uint256 _maxLTV,
        uint256 _liquidationFee,
        uint256 _maturityDate,
        uint256 _penaltyRate,
        bool _isBorrowerWhitelistActive,
        bool _isLenderWhitelistActive
    )
        PairSetup(
            _configData,
            _immutables,
            PairTerms(_maxLTV, _maturityDate, _penaltyRate, _isBorrowerWhitelistActive, _isLenderWhitelistActive)
        )
    {
        liquidationFee = _liquidationFee;
        swappers[FRAXSWAP_ROUTER] = true;
    }

    /// @notice Buys shares, for an amount that is rounded up.
    function mint(
        uint256 _shares,
        address _receiver
    ) external nonReentrant beforeMaturity whenNotPaused returns (uint256 _amountReceived) {
        _requireLender(_receiver);
        _accrue();
        _amountReceived = totalAsset.toAmount(_shares, true);
        _takeDeposit(_amountReceived, _shares, _receiver);
    }

    /// @notice Takes an amount back, for shares that are rounded up.
    function withdraw(uint256 _amount, address _receiver, address _owner) external nonReentrant returns (uint256 _shares) {
        _accrue();
        _shares = totalAsset.toShares(_amount, true);
        _payOut(_amount, _shares, _receiver, _owner);
    }

    /// @notice Repays any part of an insolvent borrower's debt, for its worth in collateral plus the fee.
    /// @dev A reward above the borrower's collateral panics.
    function liquidate(
        uint256 _shares,
        address _borrower
    ) external whenNotPaused nonReentrant returns (uint256 _collateralForLiquidator) {
        _requireLender(msg.sender);
        _collateralForLiquidator = withFeeDown(_startLiquidation(_borrower, _shares), liquidationFee);
        _settle(totalBorrow.toAmount(_shares, true), _shares, msg.sender, _borrower);
        _releaseCollateral(_collateralForLiquidator, msg.sender, _borrower);
        emit Liquidate(_borrower, _collateralForLiquidator, _shares);
    }

    /// @notice Names the account that may change the fee. Owner only.
    function setTimeLock(address _newAddress) external onlyOwner {
        TIME_LOCK_ADDRESS = _newAddress;
        emit SetTimeLock(_newAddress);
    }

    /// @notice Reads what lenders own.
    function totalAssets() external view returns (uint256) {
        return totalAsset.amount;
    }

    /// @notice Reads the worth of 1e18 shares.
    function assetsPerShare() external view returns (uint256) {
        return convertToAssets(RATE_ONE);
    }

    /// @notice Reads the worth of a lender's shares.
    function assetsOf(address _depositor) external view returns (uint256) {
        return maxWithdraw(_depositor);
    }

    /// @notice Reads what `deposit` would give.
    function previewDeposit(uint256 _amount) external view returns (uint256) {
        return convertToShares(_amount);
    }

    /// @notice Reads what `mint` would cost.
    function previewMint(uint256 _shares) external view returns (uint256) {
        return totalAsset.toAmount(_shares, true);
    }

    /// @notice Reads what `withdraw` would burn.
    function previewWithdraw(uint256 _amount) external view returns (uint256) {
        return totalAsset.toShares(_amount, true);
    }

    /// @notice Reads what `redeem` would pay.
    function previewRedeem(uint256 _shares) external view returns (uint256) {
        return convertToAssets(_shares);
    }

    /// @notice Reads a lender's shares, whether or not there is cash for them.
    function maxRedeem(address _owner) external view returns (uint256) {
        return balanceOf(_owner);
    }

    /// @notice Gives the largest amount that the totals can hold, whatever the gates say.
    function maxDeposit(address) external pure returns (uint256) {
        return type(uint128).max;
    }

    /// @notice Gives the most shares that the totals can hold, whatever the gates say.
    function maxMint(address) external pure returns (uint256) {
        return type(uint128).max;
    }

    /// @notice Converts an amount to shares, rounding down.
    function convertToShares(uint256 _amount) public view returns (uint256) {
        return totalAsset.toShares(_amount, false);
    }

    /// @notice Converts shares to an amount, rounding down.
    function convertToAssets(uint256 _shares) public view returns (uint256) {
        return totalAsset.toAmount(_shares, false);
    }

    /// @notice Reads the worth of a lender's shares, whether or not there is cash for it.
    function maxWithdraw(address _owner) public view returns (uint256) {
        return convertToAssets(balanceOf(_owner));
    }

    function _namedAsRepayer(address) internal view override returns (address) {
        return msg.sender;
    }
}
