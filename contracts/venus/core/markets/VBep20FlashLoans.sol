// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../../common/math/WadMath.sol";
import {IProtocolShareReserve} from "../../income/IProtocolShareReserve.sol";
import {MarketCode as Code} from "./MarketCodes.sol";
import {VBep20Treasury} from "./VBep20Treasury.sol";

/// @title A token market's side of flash loans
/// @notice What is out on loan still backs the shares and counts for the rates.
abstract contract VBep20FlashLoans is VBep20Treasury {
    /// @notice Whether the market gives flash loans.
    bool public isFlashLoanEnabled;
    /// @notice The fee on a flash loan, scaled by 1e18.
    uint256 public flashLoanFeeMantissa;
    /// @notice The protocol's part of the fee, scaled by 1e18.
    uint256 public flashLoanProtocolShareMantissa;
    /// @notice The assets that are out now.
    uint256 public flashLoanAmount;

    /// @notice Flash loans were switched on or off.
    event FlashLoanStatusChanged(bool previousStatus, bool newStatus);
    /// @notice The fee changed.
    event FlashLoanFeeUpdated(uint256 oldFlashLoanFeeMantissa, uint256 newFlashLoanFeeMantissa, uint256 oldFlashLoanProtocolShare, uint256 newFlashLoanProtocolShare);
    /// @notice A flash loan went out.
    event TransferOutUnderlyingFlashLoan(address asset, address receiver, uint256 amount);
    /// @notice A flash loan came back, in whole or in part.
    event TransferInUnderlyingFlashLoan(address indexed asset, address indexed sender, uint256 amount, uint256 totalFee, uint256 protocolFee);

    error FlashLoanAlreadyActive();
    error FlashLoanFeeTooHigh(uint256 fee, uint256 maxFee);
    error FlashLoanProtocolShareTooHigh(uint256 fee, uint256 maxFee);
    error InsufficientCash();
    error InsufficientRepayment(uint256 actualAmount, uint256 requiredTotalFee);
    error InvalidComptroller();

    /// @notice Switches flash loans. Guarded.
    function setFlashLoanEnabled(bool enabled) external returns (uint256 errorCode) {
        _mayCall("setFlashLoanEnabled(bool)");
        if (isFlashLoanEnabled != enabled) emit FlashLoanStatusChanged(!enabled, enabled);
        isFlashLoanEnabled = enabled;
        return Code.NO_ERROR;
    }

    /// @notice Sets the fee and the protocol's part of it, each at most one. Guarded.
    function setFlashLoanFeeMantissa(uint256 flashLoanFeeMantissa_, uint256 flashLoanProtocolShare_) external returns (uint256 errorCode) {
        _mayCall("setFlashLoanFeeMantissa(uint256,uint256)");
        require(flashLoanFeeMantissa_ <= WAD, FlashLoanFeeTooHigh(flashLoanFeeMantissa_, WAD));
        require(flashLoanProtocolShare_ <= WAD, FlashLoanProtocolShareTooHigh(flashLoanProtocolShare_, WAD));
        if (flashLoanFeeMantissa != flashLoanFeeMantissa_ || flashLoanProtocolShareMantissa != flashLoanProtocolShare_) {
            emit FlashLoanFeeUpdated(flashLoanFeeMantissa, flashLoanFeeMantissa_, flashLoanProtocolShareMantissa, flashLoanProtocolShare_);
            (flashLoanFeeMantissa, flashLoanProtocolShareMantissa) = (flashLoanFeeMantissa_, flashLoanProtocolShare_);
        }
        return Code.NO_ERROR;
    }

    /// @notice Pays a flash loan out. Comptroller only.
    function transferOutUnderlyingFlashLoan(address to, uint256 amount) external nonReentrant {
        _requireComptroller();
        require(flashLoanAmount == 0, FlashLoanAlreadyActive());
        accrueInterest();
        require(amount <= internalCash, InsufficientCash());

        flashLoanAmount = amount;
        _pushAssets(to, amount);
        emit TransferOutUnderlyingFlashLoan(underlying, to, amount);
    }

    /// @notice Takes a repayment, and passes the protocol's part of the fee on. Comptroller only.
    function transferInUnderlyingFlashLoan(address from, uint256 repaymentAmount, uint256 totalFee, uint256 protocolFee)
        external
        nonReentrant
        returns (uint256 receivedAssets)
    {
        _requireComptroller();
        receivedAssets = _pullAssets(from, repaymentAmount);
        require(receivedAssets >= totalFee, InsufficientRepayment(receivedAssets, totalFee));

        _payIncome(protocolFee, IProtocolShareReserve.IncomeType.FLASHLOAN);
        flashLoanAmount = 0;
        emit TransferInUnderlyingFlashLoan(underlying, from, receivedAssets, totalFee, protocolFee);
    }

    /// @notice Books what a flash loan left unpaid as an ordinary loan. Comptroller only.
    function flashLoanDebtPosition(address borrower, uint256 borrowAmount) external returns (uint256 errorCode) {
        _requireComptroller();
        return _borrow(borrower, borrowAmount, false);
    }

    /// @notice The fee on a flash loan, and the protocol's part of it.
    function calculateFlashLoanFee(uint256 amount) external view returns (uint256 totalFee, uint256 protocolFee) {
        totalFee = _partDown(amount, flashLoanFeeMantissa);
        protocolFee = _partDown(totalFee, flashLoanProtocolShareMantissa);
    }

    function _backingCash() internal view override returns (uint256) {
        return internalCash + flashLoanAmount;
    }

    function _requireComptroller() private view {
        require(msg.sender == address(comptroller), InvalidComptroller());
    }

    function _partDown(uint256 assets, uint256 partWad) private pure returns (uint256) {
        (bool fits, uint256 product) = Math.tryMul(assets, partWad);
        require(fits, "math error");
        return product / WAD;
    }
}
