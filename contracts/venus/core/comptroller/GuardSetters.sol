// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../access/Checks.sol";
import {Action} from "./ComptrollerTypes.sol";
import {FacetBase} from "./FacetBase.sol";

/// @title Setting caps, pauses, forced liquidation and the flash loan whitelist
/// @notice All are guarded by the access control manager. An alias asks for the permission of the underscored name.
abstract contract GuardSetters is FacetBase {
    /// @notice A borrow cap was set.
    event NewBorrowCap(address indexed vToken, uint256 newBorrowCap);
    /// @notice A supply cap was set.
    event NewSupplyCap(address indexed vToken, uint256 newSupplyCap);
    /// @notice An action was paused or resumed.
    event ActionPausedMarket(address indexed vToken, Action indexed action, bool pauseState);
    /// @notice Everything was paused or resumed.
    event ActionProtocolPaused(bool state);
    /// @notice Forced liquidation was switched for a market.
    event IsForcedLiquidationEnabledUpdated(address indexed vToken, bool enable);
    /// @notice Forced liquidation was switched for one borrower.
    event IsForcedLiquidationEnabledForUserUpdated(address indexed borrower, address indexed vToken, bool enable);
    /// @notice An account gained or lost the right to flash loans.
    event IsAccountFlashLoanWhitelisted(address indexed account, bool indexed isWhitelisted);
    /// @notice Flash loans were paused or resumed.
    event FlashLoanPauseChanged(bool oldPaused, bool newPaused);

    /// @notice The same as `_setMarketBorrowCaps`.
    function setMarketBorrowCaps(address[] calldata vTokens, uint256[] calldata newBorrowCaps) external {
        _setMarketBorrowCaps(vTokens, newBorrowCaps);
    }

    /// @notice The same as `_setMarketSupplyCaps`.
    function setMarketSupplyCaps(address[] calldata vTokens, uint256[] calldata newSupplyCaps) external {
        _setMarketSupplyCaps(vTokens, newSupplyCaps);
    }

    /// @notice The same as `_setActionsPaused`.
    function setActionsPaused(address[] calldata markets_, uint8[] calldata actions_, bool paused_) external {
        _setActionsPaused(markets_, actions_, paused_);
    }

    /// @notice The same as `_setForcedLiquidation`.
    function setForcedLiquidation(address vTokenBorrowed, bool enable) external {
        _setForcedLiquidation(vTokenBorrowed, enable);
    }

    /// @notice Lets one borrower's whole debt in a market be liquidated while it is healthy.
    function _setForcedLiquidationForUser(address borrower, address vTokenBorrowed, bool enable) external {
        _requireAllowed("_setForcedLiquidationForUser(address,address,bool)");
        _requireDebtMarket(vTokenBorrowed);
        isForcedLiquidationEnabledForUser[borrower][vTokenBorrowed] = enable;
        emit IsForcedLiquidationEnabledForUserUpdated(borrower, vTokenBorrowed, enable);
    }

    /// @notice Pauses or resumes every action in every market.
    function _setProtocolPaused(bool state) external returns (bool) {
        _requireAllowed("_setProtocolPaused(bool)");
        protocolPaused = state;
        emit ActionProtocolPaused(state);
        return state;
    }

    /// @notice Gives or takes the right to flash loans.
    function setWhiteListFlashLoanAccount(address account, bool isWhiteListed) external {
        _requireAllowed("setWhiteListFlashLoanAccount(address,bool)");
        if (authorizedFlashLoan[Checks.nonzeroByText(account)] == isWhiteListed) return;
        authorizedFlashLoan[account] = isWhiteListed;
        emit IsAccountFlashLoanWhitelisted(account, isWhiteListed);
    }

    /// @notice Pauses or resumes all flash loans.
    function setFlashLoanPaused(bool paused) external {
        _requireAllowed("setFlashLoanPaused(bool)");
        if (flashLoanPaused == paused) return;
        flashLoanPaused = paused;
        emit FlashLoanPauseChanged(!paused, paused);
    }

    /// @notice Sets the most that each market may lend.
    function _setMarketBorrowCaps(address[] calldata vTokens, uint256[] calldata newBorrowCaps) public {
        _requireAllowed("_setMarketBorrowCaps(address[],uint256[])");
        require(vTokens.length != 0 && vTokens.length == newBorrowCaps.length, "invalid input");
        for (uint256 i = 0; i < vTokens.length; ++i) {
            borrowCaps[vTokens[i]] = newBorrowCaps[i];
            emit NewBorrowCap(vTokens[i], newBorrowCaps[i]);
        }
    }

    /// @notice Sets the most that each market may hold.
    function _setMarketSupplyCaps(address[] calldata vTokens, uint256[] calldata newSupplyCaps) public {
        _requireAllowed("_setMarketSupplyCaps(address[],uint256[])");
        require(vTokens.length != 0 && vTokens.length == newSupplyCaps.length, "invalid input");
        for (uint256 i = 0; i < vTokens.length; ++i) {
            supplyCaps[vTokens[i]] = newSupplyCaps[i];
            emit NewSupplyCap(vTokens[i], newSupplyCaps[i]);
        }
    }

    /// @notice Pauses or resumes each of the actions in each of the markets.
    function _setActionsPaused(address[] calldata markets_, uint8[] calldata actions_, bool paused_) public {
        _requireAllowed("_setActionsPaused(address[],uint8[],bool)");
        for (uint256 i = 0; i < markets_.length; ++i) {
            for (uint256 j = 0; j < actions_.length; ++j) {
                _requireListed(markets_[i]);
                Action action = Action(actions_[j]);
                _isPaused[markets_[i]][action] = paused_;
                emit ActionPausedMarket(markets_[i], action, paused_);
            }
        }
    }

    /// @notice Lets every debt in a market be liquidated whole while it is healthy.
    function _setForcedLiquidation(address vTokenBorrowed, bool enable) public {
        _requireAllowed("_setForcedLiquidation(address,bool)");
        _requireDebtMarket(vTokenBorrowed);
        isForcedLiquidationEnabled[vTokenBorrowed] = enable;
        emit IsForcedLiquidationEnabledUpdated(vTokenBorrowed, enable);
    }

    function _requireDebtMarket(address market) private view {
        if (market != address(vaiController)) _requireListed(market);
    }
}
