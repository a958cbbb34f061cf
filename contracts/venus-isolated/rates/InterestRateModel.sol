// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {RateCurves} from "../../common/rates/RateCurves.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";

/// @title What the isolated pools' rate models have in common
/// @notice Bad debt counts as lent out, and earns nothing. Rates are per period, scaled by 1e18.
abstract contract InterestRateModel is PeriodClock {
    using WadMath for uint256;

    /// @notice Marks the contract as a rate model.
    bool public constant isInterestRateModel = true;

    /// @notice The rate that suppliers earn. It panics on an empty market.
    function getSupplyRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves,
        uint256 reserveFactorMantissa,
        uint256 badDebt
    ) external view returns (uint256) {
        uint256 suppliersPartWad = WAD - reserveFactorMantissa;
        uint256 incomeWad = borrows * getBorrowRate(cash, borrows, reserves, badDebt).mulWadDown(suppliersPartWad);
        return incomeWad / (cash + borrows + badDebt - reserves);
    }

    /// @notice The rate that borrowers pay.
    function getBorrowRate(uint256 cash, uint256 borrows, uint256 reserves, uint256 badDebt) public view returns (uint256) {
        return _borrowRateAt(utilizationRate(cash, borrows, reserves, badDebt));
    }

    /// @notice The part of suppliers' assets that is lent out or lost, scaled by 1e18, and one at most.
    function utilizationRate(uint256 cash, uint256 borrows, uint256 reserves, uint256 badDebt) public pure returns (uint256) {
        return Math.min(RateCurves.utilizationDown(cash, borrows + badDebt, reserves), WAD);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view virtual returns (uint256);
}
