// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ComptrollerCode as Code} from "./ComptrollerCode.sol";
import {ComptrollerMarkets} from "./ComptrollerMarkets.sol";
import {FailedCheck} from "./FailedCheck.sol";

/// @title Pauses and borrow caps
/// @notice A guardian may pause, but only the admin may resume. Redeeming and repaying cannot be paused.
abstract contract ComptrollerGuardians is ComptrollerMarkets {
    /// @notice The account that may pause, besides the admin.
    address public pauseGuardian;

    /// @notice Whether transfers of shares are paused.
    bool public transferGuardianPaused;

    /// @notice Whether seizures, and so liquidations, are paused.
    bool public seizeGuardianPaused;

    /// @notice Whether supplying to a market is paused.
    mapping(address cToken => bool isPaused) public mintGuardianPaused;

    /// @notice Whether borrowing from a market is paused.
    mapping(address cToken => bool isPaused) public borrowGuardianPaused;

    /// @notice The account that may set borrow caps, besides the admin.
    address public borrowCapGuardian;

    /// @notice What a market's debts must stay strictly below; 0 for no cap.
    mapping(address cToken => uint256 assets) public borrowCaps;

    /// @notice The pause guardian changed.
    /// @param oldPauseGuardian The previous guardian.
    /// @param newPauseGuardian The new guardian.
    event NewPauseGuardian(address oldPauseGuardian, address newPauseGuardian);

    /// @notice An action was paused or resumed everywhere.
    /// @param action "Transfer" or "Seize".
    /// @param pauseState Whether it is paused now.
    event ActionPaused(string action, bool pauseState);

    /// @notice An action was paused or resumed in one market.
    /// @param cToken The market.
    /// @param action "Mint" or "Borrow".
    /// @param pauseState Whether it is paused now.
    event ActionPaused(address cToken, string action, bool pauseState);

    /// @notice A borrow cap was set.
    /// @param cToken The market.
    /// @param newBorrowCap The cap in assets; 0 for none.
    event NewBorrowCap(address indexed cToken, uint256 newBorrowCap);

    /// @notice The borrow cap guardian changed.
    /// @param oldBorrowCapGuardian The previous guardian.
    /// @param newBorrowCapGuardian The new guardian.
    event NewBorrowCapGuardian(address oldBorrowCapGuardian, address newBorrowCapGuardian);

    /// @notice Names the pause guardian. Admin only.
    /// @param newPauseGuardian The guardian.
    /// @return errorCode 0, or 1 for another caller.
    function _setPauseGuardian(address newPauseGuardian) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(Code.UNAUTHORIZED, FailedCheck.PAUSE_GUARDIAN_CALLER);
        emit NewPauseGuardian(pauseGuardian, newPauseGuardian);
        pauseGuardian = newPauseGuardian;
        return Code.NO_ERROR;
    }

    /// @notice Pauses or resumes supplying to a market.
    /// @param cToken A listed market.
    /// @param state True to pause.
    /// @return isPaused The new state.
    function _setMintPaused(address cToken, bool state) external returns (bool isPaused) {
        _checkMayPauseMarket(cToken, state);
        emit ActionPaused(cToken, "Mint", state);
        return mintGuardianPaused[cToken] = state;
    }

    /// @notice Pauses or resumes borrowing from a market.
    /// @param cToken A listed market.
    /// @param state True to pause.
    /// @return isPaused The new state.
    function _setBorrowPaused(address cToken, bool state) external returns (bool isPaused) {
        _checkMayPauseMarket(cToken, state);
        emit ActionPaused(cToken, "Borrow", state);
        return borrowGuardianPaused[cToken] = state;
    }

    /// @notice Pauses or resumes all transfers of shares.
    /// @param state True to pause.
    /// @return isPaused The new state.
    function _setTransferPaused(bool state) external returns (bool isPaused) {
        _checkMayPause(state);
        emit ActionPaused("Transfer", state);
        return transferGuardianPaused = state;
    }

    /// @notice Pauses or resumes all seizures.
    /// @param state True to pause.
    /// @return isPaused The new state.
    function _setSeizePaused(bool state) external returns (bool isPaused) {
        _checkMayPause(state);
        emit ActionPaused("Seize", state);
        return seizeGuardianPaused = state;
    }

    /// @notice Names the borrow cap guardian. Admin only.
    /// @param newBorrowCapGuardian The guardian.
    function _setBorrowCapGuardian(address newBorrowCapGuardian) external {
        require(msg.sender == admin, "only admin can set borrow cap guardian");
        emit NewBorrowCapGuardian(borrowCapGuardian, newBorrowCapGuardian);
        borrowCapGuardian = newBorrowCapGuardian;
    }

    /// @notice Sets borrow caps. For the admin and the borrow cap guardian.
    /// @param cTokens The markets.
    /// @param newBorrowCaps For each market the cap in assets; 0 for none.
    function _setMarketBorrowCaps(address[] calldata cTokens, uint256[] calldata newBorrowCaps) external {
        require(
            msg.sender == admin || msg.sender == borrowCapGuardian,
            "only admin or borrow cap guardian can set borrow caps"
        );
        require(cTokens.length != 0 && cTokens.length == newBorrowCaps.length, "invalid input");

        for (uint256 i = 0; i < cTokens.length; ++i) {
            borrowCaps[cTokens[i]] = newBorrowCaps[i];
            emit NewBorrowCap(cTokens[i], newBorrowCaps[i]);
        }
    }

    function _checkMayPauseMarket(address market, bool pausing) private view {
        require(markets[market].isListed, "cannot pause a market that is not listed");
        _checkMayPause(pausing);
    }

    function _checkMayPause(bool pausing) private view {
        if (msg.sender == admin) return;
        require(msg.sender == pauseGuardian, "only pause guardian and admin can pause");
        require(pausing, "only admin can unpause");
    }
}
