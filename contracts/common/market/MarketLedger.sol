// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../math/WadMath.sol";
import {MarketShares} from "./MarketShares.sol";

/// @title The books of a pooled lending market
/// @notice Debts, reserves and the exchange rate, as of the last accrual. Every division rounds down.
/// @dev Refuses nothing: who may do what, and how a refusal is reported, is the deriving protocol's business.
abstract contract MarketLedger is MarketShares {
    using WadMath for uint256;

    struct DebtSnapshot {
        uint256 principalAssets;
        uint256 borrowIndexWad;
    }

    /// @notice The exchange rate that holds while no shares exist, scaled by 1e18.
    uint256 public initialExchangeRateMantissa;

    /// @notice The assets owed by all borrowers.
    uint256 public totalBorrows;

    /// @notice The assets that belong to the protocol and not to suppliers.
    uint256 public totalReserves;

    /// @notice What one unit borrowed at the market's birth has grown to, scaled by 1e18.
    uint256 public borrowIndex;

    mapping(address borrower => DebtSnapshot snapshot) private _debts;

    /// @notice Reads the assets that the market can pay out.
    /// @return assets The cash.
    function getCash() external view returns (uint256 assets) {
        return _cash();
    }

    /// @notice Reads an account's standing in one call, without accruing.
    /// @param account The account.
    /// @return errorCode Always 0.
    /// @return shares Its shares.
    /// @return debtAssets Its debt.
    /// @return exchangeRateMantissa Assets per share, scaled by 1e18.
    function getAccountSnapshot(
        address account
    ) external view returns (uint256 errorCode, uint256 shares, uint256 debtAssets, uint256 exchangeRateMantissa) {
        return (0, balanceOf[account], borrowBalanceStored(account), exchangeRateStored());
    }

    /// @notice Reads the exchange rate, without accruing.
    /// @return exchangeRateMantissa Assets per share, scaled by 1e18.
    function exchangeRateStored() public view returns (uint256 exchangeRateMantissa) {
        uint256 shares = totalSupply;
        if (shares == 0) return initialExchangeRateMantissa;
        return (_backingCash() + totalBorrows - totalReserves).divWadDown(shares);
    }

    /// @notice Reads an account's debt, without accruing.
    /// @param account The borrower.
    /// @return debtAssets The debt.
    function borrowBalanceStored(address account) public view returns (uint256 debtAssets) {
        DebtSnapshot storage debt = _debts[account];
        if (debt.principalAssets == 0) return 0;
        return (debt.principalAssets * borrowIndex) / debt.borrowIndexWad;
    }

    function _addDebt(address borrower, uint256 assets) internal returns (uint256 debtAssets) {
        debtAssets = borrowBalanceStored(borrower) + assets;
        _debts[borrower] = DebtSnapshot(debtAssets, borrowIndex);
        totalBorrows += assets;
    }

    function _removeDebt(address borrower, uint256 assets) internal returns (uint256 debtAssets) {
        debtAssets = borrowBalanceStored(borrower) - assets;
        _debts[borrower] = DebtSnapshot(debtAssets, borrowIndex);
        totalBorrows -= assets;
    }

    /// The assets at hand, leaving out any that came with the current call.
    function _cash() internal view virtual returns (uint256 assets);

    /// The cash that prices shares and sets rates. A market with flash loans adds what is out on loan.
    function _backingCash() internal view virtual returns (uint256 assets) {
        return _cash();
    }

    function _pullAssets(address from, uint256 assets) internal virtual returns (uint256 receivedAssets);

    function _pushAssets(address to, uint256 assets) internal virtual;
}
