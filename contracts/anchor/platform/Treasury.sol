// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Owned} from "./Owned.sol";

/// @title What Terra itself was to Anchor
/// @notice It names the stablecoin, sets the tax on payments, and receives that tax.
contract Treasury is Owned {
    /// @notice The token that stands for the native coin.
    IERC20 public immutable stable;
    /// @notice The coin's name in error texts, such as uusd.
    string public stableDenom;
    /// @notice The tax, as a decimal part of what arrives.
    uint256 public taxRate;
    /// @notice The most that one payment is taxed.
    uint256 public taxCap;

    /// @notice Starts without a tax.
    constructor(address owner_, IERC20 stable_, string memory stableDenom_) Owned(owner_) {
        (stable, stableDenom) = (stable_, stableDenom_);
    }

    /// @notice Sets the tax. Owner only.
    function setTax(uint256 rate, uint256 cap) external onlyOwner {
        (taxRate, taxCap) = (rate, cap);
    }

    /// @notice Gives the part of a payment that is tax.
    function computeTax(uint256 amount) external view returns (uint256) {
        return Math.min(amount - WadMath.divWadDown(amount, WAD + taxRate), taxCap);
    }
}
