// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MarketDelegator} from "../../common/proxy/MarketDelegator.sol";

/// @title The proxy of an upgradeable ERC-20 market
/// @notice Holds the market's state and cash, and passes every other call to a CErc20Delegate.
contract CErc20Delegator is MarketDelegator {
    /// @notice Opens the market.
    /// @param underlying_ The token to lend.
    /// @param comptroller_ The Comptroller.
    /// @param interestRateModel_ The rate model.
    /// @param initialExchangeRateMantissa_ Assets per share while no shares exist, scaled by 1e18.
    /// @param name_ The share token's name.
    /// @param symbol_ The share token's symbol.
    /// @param decimals_ The share token's decimals.
    /// @param admin_ The admin.
    /// @param implementation_ The delegate.
    /// @param becomeImplementationData The delegate's settings.
    constructor(
        address underlying_,
        address comptroller_,
        address interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        address admin_,
        address implementation_,
        bytes memory becomeImplementationData
    ) {
        bytes memory arguments = abi.encode(underlying_, comptroller_, interestRateModel_, initialExchangeRateMantissa_, name_, symbol_, decimals_);
        _open(arguments, admin_, implementation_, becomeImplementationData);
    }

    function _requireAdmin() internal view override {
        require(msg.sender == admin, "CErc20Delegator::_setImplementation: Caller must be admin");
    }
}
