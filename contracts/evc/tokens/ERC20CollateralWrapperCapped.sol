// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";
import {IVault} from "../connector/IVault.sol";
import {ERC20CollateralWrapper} from "./ERC20CollateralWrapper.sol";

/// @title A collateral wrapper with a supply cap
/// @notice The cap holds at the end of a batch.
contract ERC20CollateralWrapperCapped is ERC20CollateralWrapper {
    /// @notice The most that may be wrapped; 0 for no cap.
    uint256 public immutable getSupplyCap;

    /// @notice The supply grew, and is above its cap.
    error ERC20CollateralWrapperCapped_SupplyCapExceeded();

    /// @notice Creates the wrapper.
    constructor(
        EthereumVaultConnector evc,
        IERC20Metadata underlying_,
        string memory name_,
        string memory symbol_,
        uint256 supplyCap
    ) ERC20CollateralWrapper(evc, underlying_, name_, symbol_) {
        getSupplyCap = supplyCap;
    }

    /// @notice Checks the cap. Connector only.
    function checkVaultStatus() external view onlyEVCWithChecksInProgress returns (bytes4 magicValue) {
        // The cap never changes, so a supply above it has grown, and no snapshot is needed to tell.
        require(getSupplyCap == 0 || totalSupply() <= getSupplyCap, ERC20CollateralWrapperCapped_SupplyCapExceeded());
        return IVault.checkVaultStatus.selector;
    }

    function _update(address from, address to, uint256 value) internal override {
        super._update(from, to, value);
        if (from == address(0)) EVC.requireVaultStatusCheck();
    }
}
