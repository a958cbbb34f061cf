// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";

/// @title A rate with one slope up to a utilization, and another beyond it
/// @notice Rates are per second, scaled by 1e18.
contract DoubleSlopeIRM {
    using WadMath for uint256;

    /// @notice The rate when nothing is borrowed.
    uint256 public immutable BASE_BORR_RATE_E18;

    /// @notice The utilization at which the slope changes.
    uint256 public immutable JUMP_UTIL_E18;

    /// @notice The first slope.
    uint256 public immutable BORR_RATE_MULTIPLIER_E18;

    /// @notice The second slope.
    uint256 public immutable JUMP_MULTIPLIER_E18;

    /// @notice Creates the model.
    constructor(uint256 baseRate, uint256 jumpUtilization, uint256 firstSlope, uint256 secondSlope) {
        (BASE_BORR_RATE_E18, JUMP_UTIL_E18) = (baseRate, jumpUtilization);
        (BORR_RATE_MULTIPLIER_E18, JUMP_MULTIPLIER_E18) = (firstSlope, secondSlope);
    }

    /// @notice Gives the rate for a pool's cash and debt.
    function getBorrowRate_e18(uint256 cash, uint256 debt) external view returns (uint256) {
        uint256 utilization = cash + debt == 0 ? 0 : debt.divWadDown(cash + debt);
        uint256 gentle = Math.min(utilization, JUMP_UTIL_E18).mulWadDown(BORR_RATE_MULTIPLIER_E18);
        return BASE_BORR_RATE_E18 + gentle + Math.saturatingSub(utilization, JUMP_UTIL_E18).mulWadDown(JUMP_MULTIPLIER_E18);
    }
}
