// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../math/WadMath.sol";

/// @title The shapes of interest rate curves
/// @notice Each product is rounded down by itself, and the order of the products is part of the result.
library RateCurves {
    using WadMath for uint256;

    /// Exceeds one when reserves have been lent out.
    function utilizationDown(uint256 cash, uint256 borrows, uint256 reserves) internal pure returns (uint256) {
        return borrows == 0 ? 0 : borrows.divWadDown(cash + borrows - reserves);
    }

    function linearDown(uint256 utilizationWad, uint256 baseWad, uint256 slopeWad) internal pure returns (uint256) {
        return utilizationWad.mulWadDown(slopeWad) + baseWad;
    }

    function kinkedDown(
        uint256 utilizationWad,
        uint256 baseWad,
        uint256 slopeWad,
        uint256 kinkWad,
        uint256 jumpSlopeWad
    ) internal pure returns (uint256) {
        if (utilizationWad <= kinkWad) return linearDown(utilizationWad, baseWad, slopeWad);
        return linearDown(utilizationWad - kinkWad, linearDown(kinkWad, baseWad, slopeWad), jumpSlopeWad);
    }

    function supplyRateDown(
        uint256 utilizationWad,
        uint256 borrowRateWad,
        uint256 reserveFactorWad
    ) internal pure returns (uint256) {
        return utilizationWad.mulWadDown(borrowRateWad.mulWadDown(WAD - reserveFactorWad));
    }
}
