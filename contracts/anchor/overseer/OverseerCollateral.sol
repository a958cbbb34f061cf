// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Panic} from "@openzeppelin/contracts/utils/Panic.sol";
import {EnumerableMap} from "@openzeppelin/contracts/utils/structs/EnumerableMap.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {TokenAmount} from "../liquidation/ILiquidation.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {Pages} from "../platform/Pages.sol";
import {requireOr} from "../platform/Refusals.sol";
import {OverseerSettings} from "./OverseerSettings.sol";

/// @title Locked collateral, and the borrow limit that it gives
/// @notice The same limit governs borrowing and liquidation.
abstract contract OverseerCollateral is OverseerSettings {
    using WadMath for uint256;
    using EnumerableMap for EnumerableMap.AddressToUintMap;
    using EnumerableSet for EnumerableSet.AddressSet;

    struct CollateralsResponse {
        address borrower;
        TokenAmount[] collaterals;
    }

    mapping(address borrower => EnumerableMap.AddressToUintMap) private _locked;
    EnumerableSet.AddressSet private _borrowers;

    /// @notice Collateral was locked.
    event LockCollateral(address indexed borrower, TokenAmount[] collaterals);
    /// @notice Collateral was unlocked.
    event UnlockCollateral(address indexed borrower, TokenAmount[] collaterals);
    /// @notice Collateral was sold to repay a loan.
    event LiquidateCollateral(address indexed liquidator, address indexed borrower, TokenAmount[] collaterals);

    /// @notice Locks tokens that the caller has in custody. No price is read.
    function lockCollateral(TokenAmount[] calldata amounts) external {
        _requireDistinct(amounts);
        for (uint256 i = 0; i < amounts.length; ++i) {
            _setLocked(msg.sender, amounts[i].token, _lockedOf(msg.sender, amounts[i].token) + amounts[i].amount);
            _termsOf(amounts[i].token).custodyContract.lockCollateral(msg.sender, amounts[i].amount);
        }
        emit LockCollateral(msg.sender, amounts);
    }

    /// @notice Unlocks tokens, if the rest covers the caller's loan at fresh prices.
    function unlockCollateral(TokenAmount[] calldata amounts) external {
        _requireDistinct(amounts);
        _subtract(msg.sender, amounts, "Unlock amount cannot exceed locked amount");
        uint256 limit = borrowLimit(msg.sender, block.timestamp);
        requireOr(_loanOf(msg.sender) <= limit, "Unlock amount too high; Loan liability becomes greater than borrow limit: ", limit);
        for (uint256 i = 0; i < amounts.length; ++i) _termsOf(amounts[i].token).custodyContract.unlockCollateral(msg.sender, amounts[i].amount);
        emit UnlockCollateral(msg.sender, amounts);
    }

    /// @notice Has collateral sold for a loan that is above its limit. Debt that is left without collateral stays.
    function liquidateCollateral(address borrower) external {
        TokenAmount[] memory locked = collaterals(borrower).collaterals;
        (uint256 limit, uint256[] memory prices) = _value(locked, block.timestamp);
        uint256 loan = _loanOf(borrower);
        require(loan > limit, "Cannot liquidate safely collateralized loan");

        TokenAmount[] memory sold = _config.liquidationContract.liquidationAmount(loan, limit, locked, prices);
        _subtract(borrower, sold, "Subtraction underflow");
        uint256 balanceBefore = _stable.balanceOf(address(_config.marketContract));
        for (uint256 i = 0; i < sold.length; ++i) _termsOf(sold[i].token).custodyContract.liquidateCollateral(msg.sender, borrower, sold[i].amount);
        _config.marketContract.repayStableFromLiquidation(borrower, balanceBefore);
        emit LiquidateCollateral(msg.sender, borrower, sold);
    }

    /// @notice Lists a page of the borrowers that have something locked.
    function allCollaterals(address startAfter, uint32 limit) external view returns (CollateralsResponse[] memory all) {
        address[] memory borrowers = Pages.page(_borrowers.values(), startAfter, limit);
        all = new CollateralsResponse[](borrowers.length);
        for (uint256 i = 0; i < borrowers.length; ++i) all[i] = collaterals(borrowers[i]);
    }

    /// @notice Lists a borrower's locked tokens, by rising address.
    function collaterals(address borrower) public view returns (CollateralsResponse memory response) {
        address[] memory tokens = Arrays.sort(_locked[borrower].keys());
        response = CollateralsResponse(borrower, new TokenAmount[](tokens.length));
        for (uint256 i = 0; i < tokens.length; ++i) response.collaterals[i] = TokenAmount(tokens[i], _lockedOf(borrower, tokens[i]));
    }

    /// @notice Gives the most that a borrower may owe. Prices must be fresh at the time given, unless that is 0.
    function borrowLimit(address borrower, uint256 blockTime) public view returns (uint256 limit) {
        (limit, ) = _value(collaterals(borrower).collaterals, blockTime);
    }

    function _subtract(address borrower, TokenAmount[] memory amounts, string memory refusal) private {
        for (uint256 i = 0; i < amounts.length; ++i) {
            uint256 locked = _lockedOf(borrower, amounts[i].token);
            require(amounts[i].amount <= locked, refusal);
            _setLocked(borrower, amounts[i].token, locked - amounts[i].amount);
        }
    }

    function _setLocked(address borrower, address token, uint256 amount) private {
        if (amount == 0) _locked[borrower].remove(token);
        else _locked[borrower].set(token, amount);
        if (_locked[borrower].length() == 0) _borrowers.remove(borrower);
        else _borrowers.add(borrower);
    }

    function _lockedOf(address borrower, address token) private view returns (uint256 amount) {
        (, amount) = _locked[borrower].tryGet(token);
    }

    function _loanOf(address borrower) private view returns (uint256) {
        return _config.marketContract.borrowerInfo(borrower, block.number).loanAmount;
    }

    function _value(TokenAmount[] memory locked, uint256 time) private view returns (uint256 limit, uint256[] memory prices) {
        prices = new uint256[](locked.length);
        for (uint256 i = 0; i < locked.length; ++i) {
            prices[i] = _config.oracleContract.freshPrice(locked[i].token, address(_stable), time, _config.priceTimeframe);
            limit += locked[i].amount.mulWadDown(prices[i]).mulWadDown(_termsOf(locked[i].token).maxLtv);
        }
    }

    function _requireDistinct(TokenAmount[] calldata amounts) private pure {
        for (uint256 i = 0; i < amounts.length; ++i) {
            for (uint256 j = 0; j < i; ++j) if (amounts[i].token == amounts[j].token) Panic.panic(Panic.ASSERT);
        }
    }
}
