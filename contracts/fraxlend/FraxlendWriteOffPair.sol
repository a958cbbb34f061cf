// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FraxlendPairCore} from "./pair/FraxlendPairCore.sol";
import {PairTerms} from "./pair/PairConfig.sol";
import {RATIO_ONE, withFeeDown} from "./pair/PairMath.sol";
import {PairSetup} from "./pair/PairSetup.sol";

/// @title The pair as it went on chain
/// @notice A liquidation that takes all of the collateral writes the rest of the debt off, at the lenders' cost.
contract FraxlendWriteOffPair is FraxlendPairCore {
    uint256 private constant DIRTY_PART = 90_000;

    /// @notice The bonus that decides whether a liquidation takes all of the collateral, scaled by 1e5.
    uint256 public immutable cleanLiquidationFee;

    /// @notice The bonus of a liquidation that leaves collateral, scaled by 1e5.
    uint256 public immutable dirtyLiquidationFee;

    /// @notice A borrower was liquidated. The last two fields are what was written off.
    event Liquidate(
        address indexed _borrower,
        uint256 _collateralForLiquidator,
        uint256 _sharesToLiquidate,
        uint256 _amountLiquidatorToRepay,
        uint256 _sharesToAdjust,
        uint256 _amountToAdjust
    );

    /// @notice The time lock changed.
    event SetTimeLock(address _oldAddress, address _newAddress);

    error PastDeadline(uint256 _blockTimestamp, uint256 _deadline);

    /// @notice Creates the pair, with the arguments of a FraxlendPair.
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
        cleanLiquidationFee = _liquidationFee;
        dirtyLiquidationFee = (_liquidationFee * DIRTY_PART) / RATIO_ONE;
    }

    /// @notice Repays any part of an insolvent borrower's debt, for its worth in collateral plus a fee.
    function liquidate(
        uint128 _sharesToLiquidate,
        uint256 _deadline,
        address _borrower
    ) external whenNotPaused nonReentrant returns (uint256 _collateralForLiquidator) {
        _requireLender(msg.sender);
        require(block.timestamp <= _deadline, PastDeadline(block.timestamp, _deadline));
        uint256 worth = _startLiquidation(_borrower, _sharesToLiquidate);
        uint256 payment = totalBorrow.toAmount(_sharesToLiquidate, true);

        (uint256 lostShares, uint128 lost) = (0, 0);
        if (withFeeDown(worth, cleanLiquidationFee) < userCollateralBalance[_borrower]) {
            _collateralForLiquidator = withFeeDown(worth, dirtyLiquidationFee);
        } else {
            _collateralForLiquidator = userCollateralBalance[_borrower];
            lostShares = userBorrowShares[_borrower] - _sharesToLiquidate;
            lost = uint128(totalBorrow.toAmount(lostShares, false));
            totalBorrow.amount -= lost;
            totalAsset.amount -= lost;
        }

        emit Liquidate(_borrower, _collateralForLiquidator, _sharesToLiquidate, payment, lostShares, lost);
        _settle(payment, _sharesToLiquidate + lostShares, msg.sender, _borrower);
        _releaseCollateral(_collateralForLiquidator, msg.sender, _borrower);
    }

    /// @notice Names the account that may change the fee. Owner only.
    function setTimeLock(address _newAddress) external onlyOwner {
        emit SetTimeLock(TIME_LOCK_ADDRESS, _newAddress);
        TIME_LOCK_ADDRESS = _newAddress;
    }

    function _namedAsRepayer(address payer) internal pure override returns (address) {
        return payer;
    }
}
