// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {orElse} from "../platform/Optional.sol";
import {Owned} from "../platform/Owned.sol";

/// @title The borrow rate
/// @notice A straight line over utilization, per block.
contract InterestModel is Owned {
    using WadMath for uint256;

    /// @notice The rate when nothing is lent.
    uint256 public baseRate;
    /// @notice What is added when all is lent.
    uint256 public interestMultiplier;

    /// @notice Creates the model.
    constructor(address owner_, uint256 baseRate_, uint256 interestMultiplier_) Owned(owner_) {
        (baseRate, interestMultiplier) = (baseRate_, interestMultiplier_);
    }

    /// @notice Changes what is given. Owner only.
    function updateConfig(address newOwner, uint256 baseRate_, uint256 interestMultiplier_) external {
        _updateOwner(newOwner);
        (baseRate, interestMultiplier) = (orElse(baseRate_, baseRate), orElse(interestMultiplier_, interestMultiplier));
    }

    /// @notice Gives the rate. The balance is an integer; liabilities and reserves are decimals.
    function borrowRate(uint256 marketBalance, uint256 totalLiabilities, uint256 totalReserves) external view returns (uint256 rate) {
        uint256 totalValue = marketBalance * WAD + totalLiabilities - totalReserves;
        uint256 utilization = totalValue == 0 ? 0 : totalLiabilities.divWadDown(totalValue);
        return utilization.mulWadDown(interestMultiplier) + baseRate;
    }
}
