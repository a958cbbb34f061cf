// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {RateCurves} from "../../common/rates/RateCurves.sol";

/// @title What the core pool's rate models have in common
/// @notice The borrow rate is a curve over utilisation, and the supply rate follows from it.
abstract contract CoreRateModel is IInterestRateModel {
    /// @inheritdoc IInterestRateModel
    bool public constant isInterestRateModel = true;

    /// @inheritdoc IInterestRateModel
    function getBorrowRate(uint256 cash, uint256 borrows, uint256 reserves) external view returns (uint256 rateMantissa) {
        return _borrowRateAt(utilizationRate(cash, borrows, reserves));
    }

    /// @inheritdoc IInterestRateModel
    function getSupplyRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves,
        uint256 reserveFactorMantissa
    ) external view returns (uint256 rateMantissa) {
        uint256 utilizationWad = utilizationRate(cash, borrows, reserves);
        return RateCurves.supplyRateDown(utilizationWad, _borrowRateAt(utilizationWad), reserveFactorMantissa);
    }

    /// @notice The part of suppliers' assets that is lent out, scaled by 1e18.
    function utilizationRate(uint256 cash, uint256 borrows, uint256 reserves) public pure virtual returns (uint256) {
        return RateCurves.utilizationDown(cash, borrows, reserves);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view virtual returns (uint256);
}
