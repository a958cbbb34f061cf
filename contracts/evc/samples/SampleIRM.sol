// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IIRM} from "../vaults/IIRM.sol";
import {RAY} from "../vaults/RayMath.sol";
import {VaultOwned} from "../vaults/VaultOwned.sol";

/// @title A rate that ignores utilization
/// @notice It starts at zero.
contract SampleIRM is IIRM, VaultOwned {
    uint256 private _rateRay;

    /// @notice Sets the rate, in whole percent a year. Owner only.
    function setInterestRate(uint256 percent) external onlyOwner {
        _rateRay = (RAY * percent) / 100 / 365 days;
    }

    /// @notice Gives the rate.
    function computeInterestRate(address, uint256, uint256) external view returns (uint256) {
        return _rateRay;
    }

    /// @notice Gives the rate.
    function computeInterestRateView(address, uint256, uint256) external view returns (uint256) {
        return _rateRay;
    }
}
