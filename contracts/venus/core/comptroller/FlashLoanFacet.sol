// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Checks} from "../../access/Checks.sol";
import {IFlashLoanReceiver} from "../flash/IFlashLoanReceiver.sol";
import {VBep20Delegate} from "../markets/VBep20Delegate.sol";
import {FacetBase} from "./FacetBase.sol";

/// @title Flash loans
/// @notice A facet of the Diamond. The fee must come back at once; what else is missing becomes an ordinary loan.
contract FlashLoanFacet is FacetBase, ReentrancyGuardTransient {
    struct FlashLoan {
        address onBehalf;
        address receiver;
        address[] vTokens;
        uint256[] amounts;
        uint256[] fees;
        uint256[] protocolFees;
    }

    /// @notice The most markets in one flash loan.
    uint256 public constant MAX_FLASHLOAN_ASSETS = 200;

    /// @notice A flash loan is over.
    event FlashLoanExecuted(address indexed receiver, address[] assets, uint256[] amounts);
    /// @notice One market's part was settled; `remainingDebt` became a loan.
    event FlashLoanRepaid(address indexed receiver, address indexed onBehalf, address indexed asset, uint256 repaidAmount, uint256 remainingDebt);

    error ExecuteFlashLoanFailed();
    error FailedToCreateDebtPosition();
    error FlashLoanNotEnabled();
    error FlashLoanPausedSystemWide();
    error InvalidAmount();
    error InvalidFlashLoanParams();
    error MarketNotListed(address vToken);
    error NoAssetsRequested();
    error NotEnoughRepayment(uint256 repaid, uint256 required);
    error SenderNotAuthorizedForFlashLoan(address sender);
    error TooManyAssetsRequested(uint256 requested, uint256 maximum);

    /// @notice Lends to a receiver for the length of its `executeOperation`. For whitelisted callers.
    /// @param onBehalf Who owes what is not repaid: the caller, or an account whose delegate he is.
    function executeFlashLoan(address onBehalf, address receiver, address[] memory vTokens, uint256[] memory underlyingAmounts, bytes memory param)
        external
        nonReentrant
    {
        FlashLoan memory loan = FlashLoan(onBehalf, receiver, vTokens, underlyingAmounts, new uint256[](vTokens.length), new uint256[](vTokens.length));
        _checkFlashLoan(loan);
        for (uint256 i = 0; i < vTokens.length; ++i) {
            (loan.fees[i], loan.protocolFees[i]) = VBep20Delegate(vTokens[i]).calculateFlashLoanFee(underlyingAmounts[i]);
            VBep20Delegate(vTokens[i]).transferOutUnderlyingFlashLoan(receiver, underlyingAmounts[i]);
        }

        uint256[] memory offers = _callReceiver(loan, param);
        for (uint256 i = 0; i < vTokens.length; ++i) _settleFlashLoan(loan, i, offers[i]);
        emit FlashLoanExecuted(receiver, vTokens, underlyingAmounts);
    }

    function _callReceiver(FlashLoan memory loan, bytes memory param) private returns (uint256[] memory offers) {
        bool succeeded;
        (succeeded, offers) = IFlashLoanReceiver(loan.receiver).executeOperation(loan.vTokens, loan.amounts, loan.fees, msg.sender, loan.onBehalf, param);
        require(succeeded, ExecuteFlashLoanFailed());
    }

    function _settleFlashLoan(FlashLoan memory loan, uint256 i, uint256 offeredAssets) private {
        VBep20Delegate market = VBep20Delegate(loan.vTokens[i]);
        uint256 owedAssets = loan.amounts[i] + loan.fees[i];
        uint256 paidAssets = Math.min(offeredAssets, owedAssets);
        require(paidAssets >= loan.fees[i], NotEnoughRepayment(paidAssets, loan.fees[i]));

        paidAssets = market.transferInUnderlyingFlashLoan(loan.receiver, paidAssets, loan.fees[i], loan.protocolFees[i]);
        uint256 debtAssets = Math.saturatingSub(owedAssets, paidAssets);
        if (debtAssets != 0) require(market.flashLoanDebtPosition(loan.onBehalf, debtAssets) == 0, FailedToCreateDebtPosition());
        emit FlashLoanRepaid(loan.receiver, loan.onBehalf, market.underlying(), paidAssets, debtAssets);
    }

    function _checkFlashLoan(FlashLoan memory loan) private view {
        uint256 count = loan.vTokens.length;
        require(!flashLoanPaused, FlashLoanPausedSystemWide());
        Checks.nonzeroByText(loan.onBehalf);
        require(count != 0, NoAssetsRequested());
        require(count <= MAX_FLASHLOAN_ASSETS, TooManyAssetsRequested(count, MAX_FLASHLOAN_ASSETS));
        require(count == loan.amounts.length, InvalidFlashLoanParams());
        for (uint256 i = 0; i < count; ++i) {
            require(_isListed(loan.vTokens[i]), MarketNotListed(loan.vTokens[i]));
            require(VBep20Delegate(loan.vTokens[i]).isFlashLoanEnabled(), FlashLoanNotEnabled());
            require(loan.amounts[i] != 0, InvalidAmount());
        }
        Checks.nonzeroByText(loan.receiver);
        require(authorizedFlashLoan[msg.sender], SenderNotAuthorizedForFlashLoan(msg.sender));
        _requireDelegateOf(loan.onBehalf);
    }
}
