// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccruingMarket} from "../../../common/market/AccruingMarket.sol";
import {WAD} from "../../../common/math/WadMath.sol";
import {AdminSlots} from "../../../common/proxy/AdminSlots.sol";
import {IInterestRateModel} from "../../../common/rates/IInterestRateModel.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {MarketCheck as Check, MarketCode as Code} from "./MarketCodes.sol";

/// @title A core market's set-up and parameters
/// @notice Who may change them is the deriving market's business.
abstract contract VTokenSetup is AdminSlots, AccruingMarket {
    /// @notice Marks the contract as a market.
    bool public constant isVToken = true;

    /// @notice The contract that allows or refuses each action.
    Comptroller public comptroller;

    /// @notice A call was refused. Its transaction still succeeds.
    event Failure(uint256 errorCode, uint256 info, uint256 detail);
    /// @notice The Comptroller changed.
    event NewComptroller(Comptroller oldComptroller, Comptroller newComptroller);
    /// @notice The rate model changed.
    event NewMarketInterestRateModel(IInterestRateModel oldInterestRateModel, IInterestRateModel newInterestRateModel);
    /// @notice The reserve factor changed.
    event NewReserveFactor(uint256 oldReserveFactorMantissa, uint256 newReserveFactorMantissa);
    /// @notice The reserves got a gift.
    event ReservesAdded(address benefactor, uint256 addAmount, uint256 newTotalReserves);
    /// @notice Reserves were paid out: to the protocol share reserve, or by vBNB to its admin.
    event ReservesReduced(address receiver, uint256 reduceAmount, uint256 newTotalReserves);

    /// @notice Offers the admin role. Admin only.
    function _setPendingAdmin(address newPendingAdmin) external returns (uint256 errorCode) {
        if (!_isAdmin()) return _fail(Code.UNAUTHORIZED, Check.PENDING_ADMIN_CALLER, 0);
        _offerAdminRole(newPendingAdmin);
        return Code.NO_ERROR;
    }

    /// @notice Takes the admin role that was offered to the caller.
    function _acceptAdmin() external returns (uint256 errorCode) {
        if (!_isCalledByPendingAdmin()) return _fail(Code.UNAUTHORIZED, Check.ACCEPT_ADMIN_CALLER, 0);
        _handOverAdminRole();
        return Code.NO_ERROR;
    }

    /// @notice Replaces the Comptroller. Admin only.
    function _setComptroller(Comptroller newComptroller) external returns (uint256 errorCode) {
        if (!_isAdmin()) return _fail(Code.UNAUTHORIZED, Check.COMPTROLLER_CALLER, 0);
        _useComptroller(newComptroller);
        return Code.NO_ERROR;
    }

    /// @notice Accrues, then sets the part of interest that goes to the reserves. Guarded.
    function _setReserveFactor(uint256 newReserveFactorMantissa) external nonReentrant returns (uint256 errorCode) {
        bool mayCall = _mayCall("_setReserveFactor(uint256)");
        accrueInterest();
        if (!mayCall) return _fail(Code.UNAUTHORIZED, Check.RESERVE_FACTOR_CALLER, 0);
        if (newReserveFactorMantissa > WAD) return _fail(Code.BAD_INPUT, Check.RESERVE_FACTOR_BOUND, 0);

        emit NewReserveFactor(reserveFactorMantissa, newReserveFactorMantissa);
        reserveFactorMantissa = newReserveFactorMantissa;
        return Code.NO_ERROR;
    }

    /// @notice Accrues under the old rate model, then replaces it. Guarded.
    function _setInterestRateModel(IInterestRateModel newInterestRateModel) external returns (uint256 errorCode) {
        bool mayCall = _mayCall("_setInterestRateModel(address)");
        accrueInterest();
        if (!mayCall) return _fail(Code.UNAUTHORIZED, Check.RATE_MODEL_CALLER, 0);
        _useRateModel(newInterestRateModel);
        return Code.NO_ERROR;
    }

    /// @notice Accrues, then pays reserves out. Guarded.
    function _reduceReserves(uint256 reduceAmount) external nonReentrant returns (uint256 errorCode) {
        bool mayCall = _mayCall("_reduceReserves(uint256)");
        accrueInterest();
        if (!mayCall) return _fail(Code.UNAUTHORIZED, Check.RESERVES_CALLER, 0);
        if (_skipsReduction(reduceAmount)) return Code.NO_ERROR;
        if (reduceAmount > _cash()) return _fail(Code.TOKEN_INSUFFICIENT_CASH, Check.RESERVES_CASH, 0);
        if (reduceAmount > totalReserves) return _fail(Code.BAD_INPUT, Check.RESERVES_BOUND, 0);
        _payReserves(reduceAmount);
        return Code.NO_ERROR;
    }

    /// @notice Opens the market, once. Admin only; deployment does it.
    function initialize(
        Comptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_
    ) public {
        require(_isAdmin(), "only admin may initialize the market");
        require(borrowIndex == 0, "market may only be initialized once");
        require(initialExchangeRateMantissa_ != 0, "initial exchange rate must be greater than zero.");

        (initialExchangeRateMantissa, name, symbol, decimals) = (initialExchangeRateMantissa_, name_, symbol_, decimals_);
        _startAccruing();
        _useComptroller(comptroller_);
        _useRateModel(interestRateModel_);
    }

    function _fail(uint256 code, uint256 check, uint256 detail) internal returns (uint256) {
        emit Failure(code, check, detail);
        return code;
    }

    function _payReserves(uint256 assets) internal virtual;

    function _skipsReduction(uint256 assets) internal view virtual returns (bool);

    /// This and `_mayCall` may revert in place of answering no.
    function _isAdmin() internal view virtual returns (bool);

    function _mayCall(string memory signature) internal view virtual returns (bool);

    function _useComptroller(Comptroller next) private {
        require(next.isComptroller(), "marker method returned false");
        emit NewComptroller(comptroller, next);
        comptroller = next;
    }

    function _useRateModel(IInterestRateModel model) private {
        require(model.isInterestRateModel(), "marker method returned false");
        emit NewMarketInterestRateModel(interestRateModel, model);
        interestRateModel = model;
    }
}
