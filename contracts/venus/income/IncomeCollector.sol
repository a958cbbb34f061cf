// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {TwoStepOwned} from "../access/TwoStepOwned.sol";
import {IProtocolShareReserve} from "./IProtocolShareReserve.sol";

/// @title The simplest receiver of a pool's income
/// @notice It keeps what arrives until its owner takes it.
contract IncomeCollector is IProtocolShareReserve, TwoStepOwned {
    /// @notice Someone reported income; `held` is all that is here of the asset.
    event IncomeReported(address indexed comptroller, address indexed asset, IncomeType incomeType, uint256 held);

    /// @inheritdoc IProtocolShareReserve
    function updateAssetsState(address comptroller, address asset, IncomeType incomeType) external {
        emit IncomeReported(comptroller, asset, incomeType, IERC20(asset).balanceOf(address(this)));
    }

    /// @notice Pays income out. Owner only.
    function release(IERC20 asset, address to, uint256 amount) external onlyOwner {
        SafeERC20.safeTransfer(asset, to, amount);
    }
}
