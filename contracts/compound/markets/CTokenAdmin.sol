// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccruingMarket} from "../../common/market/AccruingMarket.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {AdminSlots} from "../../common/proxy/AdminSlots.sol";
import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";
import {IComptroller} from "../comptroller/IComptroller.sol";
import {CTokenErrors} from "./CTokenErrors.sol";

/// @title A market's set-up, parameters and reserves
/// @notice A refusal reverts, so every returned code is 0.
abstract contract CTokenAdmin is AdminSlots, AccruingMarket, CTokenErrors {
    /// @notice The code of success.
    uint256 public constant NO_ERROR = 0;

    /// @notice The contract that allows or refuses each action.
    IComptroller public comptroller;

    /// @notice The market changed its Comptroller.
    /// @param oldComptroller The previous one.
    /// @param newComptroller The new one.
    event NewComptroller(IComptroller oldComptroller, IComptroller newComptroller);

    /// @notice The market changed its rate model.
    /// @param oldInterestRateModel The previous one.
    /// @param newInterestRateModel The new one.
    event NewMarketInterestRateModel(IInterestRateModel oldInterestRateModel, IInterestRateModel newInterestRateModel);

    /// @notice The reserve factor changed.
    /// @param oldReserveFactorMantissa The previous factor, scaled by 1e18.
    /// @param newReserveFactorMantissa The new factor, scaled by 1e18.
    event NewReserveFactor(uint256 oldReserveFactorMantissa, uint256 newReserveFactorMantissa);

    /// @notice The reserves grew by a gift or by the protocol's part of a seizure.
    /// @param benefactor The giver; the market itself for a seizure.
    /// @param addAmount The assets added.
    /// @param newTotalReserves The reserves afterwards.
    event ReservesAdded(address benefactor, uint256 addAmount, uint256 newTotalReserves);

    /// @notice Reserves were paid out.
    /// @param admin The receiver.
    /// @param reduceAmount The assets paid.
    /// @param newTotalReserves The reserves afterwards.
    event ReservesReduced(address admin, uint256 reduceAmount, uint256 newTotalReserves);

    /// @notice Offers the admin role. Admin only.
    /// @param newPendingAdmin The candidate.
    /// @return errorCode Always 0.
    function _setPendingAdmin(address newPendingAdmin) external returns (uint256 errorCode) {
        require(msg.sender == admin, SetPendingAdminOwnerCheck());
        _offerAdminRole(newPendingAdmin);
        return NO_ERROR;
    }

    /// @notice Takes the admin role that was offered to the caller.
    /// @return errorCode Always 0.
    function _acceptAdmin() external returns (uint256 errorCode) {
        require(_isCalledByPendingAdmin(), AcceptAdminPendingAdminCheck());
        _handOverAdminRole();
        return NO_ERROR;
    }

    /// @notice Accrues, then sets the part of interest that goes to the reserves. Admin only.
    /// @param newReserveFactorMantissa The factor, scaled by 1e18; at most one.
    /// @return errorCode Always 0.
    function _setReserveFactor(uint256 newReserveFactorMantissa) external nonReentrant returns (uint256 errorCode) {
        accrueInterest();
        require(msg.sender == admin, SetReserveFactorAdminCheck());
        require(newReserveFactorMantissa <= WAD, SetReserveFactorBoundsCheck());

        emit NewReserveFactor(reserveFactorMantissa, newReserveFactorMantissa);
        reserveFactorMantissa = newReserveFactorMantissa;
        return NO_ERROR;
    }

    /// @notice Accrues, then pays reserves to the admin. Admin only.
    /// @param reduceAmount The assets to pay.
    /// @return errorCode Always 0.
    function _reduceReserves(uint256 reduceAmount) external nonReentrant returns (uint256 errorCode) {
        accrueInterest();
        require(msg.sender == admin, ReduceReservesAdminCheck());
        require(reduceAmount <= _cash(), ReduceReservesCashNotAvailable());
        require(reduceAmount <= totalReserves, ReduceReservesCashValidation());

        totalReserves -= reduceAmount;
        _pushAssets(msg.sender, reduceAmount);
        emit ReservesReduced(msg.sender, reduceAmount, totalReserves);
        return NO_ERROR;
    }

    /// @notice Accrues under the old rate model, then replaces it. Admin only.
    /// @param newInterestRateModel The new model.
    /// @return errorCode Always 0.
    function _setInterestRateModel(IInterestRateModel newInterestRateModel) external returns (uint256 errorCode) {
        accrueInterest();
        require(msg.sender == admin, SetInterestRateModelOwnerCheck());
        _useRateModel(newInterestRateModel);
        return NO_ERROR;
    }

    /// @notice Replaces the Comptroller. Admin only.
    /// @param newComptroller The new Comptroller.
    /// @return errorCode Always 0.
    function _setComptroller(IComptroller newComptroller) public returns (uint256 errorCode) {
        require(msg.sender == admin, SetComptrollerOwnerCheck());
        require(newComptroller.isComptroller(), "marker method returned false");

        emit NewComptroller(comptroller, newComptroller);
        comptroller = newComptroller;
        return NO_ERROR;
    }

    // Constructors call this with strings in memory.
    // solhint-disable gas-calldata-parameters
    /// @notice Opens the market, once. Admin only; deployment does it.
    /// @param comptroller_ The Comptroller.
    /// @param interestRateModel_ The rate model.
    /// @param initialExchangeRateMantissa_ Assets per share while no shares exist, scaled by 1e18.
    /// @param name_ The share token's name.
    /// @param symbol_ The share token's symbol.
    /// @param decimals_ The share token's decimals.
    function initialize(
        IComptroller comptroller_,
        IInterestRateModel interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_
    ) public {
        require(msg.sender == admin, "only admin may initialize the market");
        require(borrowIndex == 0, "market may only be initialized once");
        require(initialExchangeRateMantissa_ != 0, "initial exchange rate must be greater than zero.");

        initialExchangeRateMantissa = initialExchangeRateMantissa_;
        (name, symbol, decimals) = (name_, symbol_, decimals_);
        _startAccruing();
        _setComptroller(comptroller_);
        _useRateModel(interestRateModel_);
    }
    // solhint-enable gas-calldata-parameters

    function _donateReserves(uint256 assets) internal nonReentrant {
        accrueInterest();
        _bookReserves(msg.sender, _pullAssets(msg.sender, assets));
    }

    function _bookReserves(address benefactor, uint256 assets) internal {
        totalReserves += assets;
        emit ReservesAdded(benefactor, assets, totalReserves);
    }

    function _useRateModel(IInterestRateModel model) private {
        require(model.isInterestRateModel(), "marker method returned false");
        emit NewMarketInterestRateModel(interestRateModel, model);
        interestRateModel = model;
    }
}
