// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {RATE_ONE, RATIO_ONE} from "../pair/PairMath.sol";
import {IRateCalculator} from "./IRateCalculator.sol";

/// @title A rate that drifts until utilisation is between 75% and 85%
/// @notice At either extreme it halves or doubles in twelve hours. It has no settings.
contract VariableInterestRate is IRateCalculator {
    uint256 private constant LOW_UTILIZATION = 75_000;
    uint256 private constant HIGH_UTILIZATION = 85_000;

    // 0.25% and 10,000% a year.
    uint256 private constant MIN_RATE = 79_123_523;
    uint256 private constant MAX_RATE = 146_248_508_681;
    uint256 private constant HALF_LIFE = 12 hours * RATE_ONE * RATE_ONE;

    /// @inheritdoc IRateCalculator
    function name() external pure returns (string memory) {
        return "Variable Time-Weighted Interest Rate";
    }

    /// @inheritdoc IRateCalculator
    function getConstants() external pure returns (bytes memory) {
        return abi.encode(LOW_UTILIZATION, HIGH_UTILIZATION, RATIO_ONE, MIN_RATE, MAX_RATE, HALF_LIFE);
    }

    /// @inheritdoc IRateCalculator
    function requireValidInitData(bytes calldata) external pure {} // solhint-disable-line no-empty-blocks

    /// @inheritdoc IRateCalculator
    function getNewRate(bytes calldata data, bytes calldata) external pure returns (uint64) {
        (uint64 rate, uint256 elapsed, uint256 utilization, ) = abi.decode(data, (uint64, uint256, uint256, uint256));
        if (utilization < LOW_UTILIZATION) {
            uint256 slowed = _stretchedHalfLife(LOW_UTILIZATION - utilization, LOW_UTILIZATION, elapsed);
            return uint64(Math.max(MIN_RATE, (rate * HALF_LIFE) / slowed));
        }
        if (utilization > HIGH_UTILIZATION) {
            uint256 hastened = _stretchedHalfLife(utilization - HIGH_UTILIZATION, RATIO_ONE - HIGH_UTILIZATION, elapsed);
            // The result is cut to 64 bits before it is capped.
            return uint64(Math.min(MAX_RATE, uint64((rate * hastened) / HALF_LIFE)));
        }
        return rate;
    }

    function _stretchedHalfLife(uint256 distance, uint256 span, uint256 elapsed) private pure returns (uint256) {
        uint256 pull = (distance * RATE_ONE) / span;
        return HALF_LIFE + pull * pull * elapsed;
    }
}
