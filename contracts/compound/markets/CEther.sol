// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AssetTransfers} from "../../common/market/AssetTransfers.sol";
import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {IComptroller} from "../comptroller/IComptroller.sol";
import {CToken} from "./CToken.sol";

/// @title The Compound market for ether
/// @notice Amounts come in as the call's value. Ether leaves with a stipend of 2,300 gas.
contract CEther is CToken {
    /// @notice Opens the market.
    /// @param comptroller_ The Comptroller.
    /// @param interestRateModel_ The rate model.
    /// @param initialExchangeRateMantissa_ Wei per share while no shares exist, scaled by 1e18.
    /// @param name_ The share token's name.
    /// @param symbol_ The share token's symbol; the oracle and the lens expect "cETH".
    /// @param decimals_ The share token's decimals.
    /// @param admin_ The admin.
    constructor(
        IComptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        address admin_
    ) {
        admin = msg.sender;
        initialize(comptroller_, interestRateModel_, initialExchangeRateMantissa_, name_, symbol_, decimals_);
        admin = admin_;
    }

    /// @notice Plain ether is supplied for shares.
    receive() external payable {
        _supply(msg.value);
    }

    /// @notice Supplies the ether sent for shares. Does not enter the market.
    function mint() external payable {
        _supply(msg.value);
    }

    /// @notice Repays the caller's debt with the ether sent. Paying too much panics; Maximillion gives change.
    function repayBorrow() external payable {
        _repay(msg.sender, msg.value);
    }

    /// @notice Repays another account's debt with the ether sent.
    /// @param borrower The borrower.
    function repayBorrowBehalf(address borrower) external payable {
        _repay(borrower, msg.value);
    }

    /// @notice Repays part of an unhealthy debt with the ether sent, and takes the borrower's shares at a discount.
    /// @param borrower The borrower.
    /// @param cTokenCollateral The market whose shares are seized.
    function liquidateBorrow(address borrower, address cTokenCollateral) external payable {
        _liquidate(borrower, msg.value, cTokenCollateral);
    }

    /// @notice Gives the ether sent to the reserves. Open to all.
    /// @return errorCode Always 0.
    function _addReserves() external payable returns (uint256 errorCode) {
        _donateReserves(msg.value);
        return NO_ERROR;
    }

    function _pushAssets(address to, uint256 assets) internal override {
        AssetTransfers.pushEther(to, assets);
    }

    /// The ether came with the call.
    function _pullAssets(address, uint256) internal view override returns (uint256) {
        return msg.value;
    }

    function _cash() internal view override returns (uint256) {
        return address(this).balance - msg.value;
    }
}
