// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {IComptroller} from "../comptroller/IComptroller.sol";
import {CErc20} from "./CErc20.sol";

/// @title An ERC-20 market with no proxy
/// @notice Its code can never change.
contract CErc20Immutable is CErc20 {
    /// @notice Opens the market.
    /// @param underlying_ The token to lend.
    /// @param comptroller_ The Comptroller.
    /// @param interestRateModel_ The rate model.
    /// @param initialExchangeRateMantissa_ Assets per share while no shares exist, scaled by 1e18.
    /// @param name_ The share token's name.
    /// @param symbol_ The share token's symbol.
    /// @param decimals_ The share token's decimals.
    /// @param admin_ The admin.
    constructor(
        address underlying_,
        IComptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        address admin_
    ) {
        admin = msg.sender;
        initialize(underlying_, comptroller_, interestRateModel_, initialExchangeRateMantissa_, name_, symbol_, decimals_);
        admin = admin_;
    }
}
