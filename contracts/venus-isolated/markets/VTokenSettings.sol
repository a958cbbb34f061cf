// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {IProtocolShareReserve} from "../../venus/income/IProtocolShareReserve.sol";
import {InterestRateModel} from "../rates/InterestRateModel.sol";
import {TokenMoves} from "./TokenMoves.sol";
import {VTokenInterest} from "./VTokenInterest.sol";

/// @title A market's settings
/// @notice Risk parameters are guarded, and addresses are the owner's.
abstract contract VTokenSettings is VTokenInterest {
    struct RiskManagementInit {
        address shortfall;
        address protocolShareReserve;
    }

    /// @notice Marks the contract as a market.
    bool public constant isVToken = true;

    /// @notice The part of a liquidation's repaid value that the protocol takes, scaled by 1e18.
    uint256 public protocolSeizeShareMantissa;
    /// @notice Auctions the bad debt.
    address public shortfall;

    /// @notice The market joined a pool.
    event NewComptroller(address indexed oldComptroller, address indexed newComptroller);
    /// @notice The rate model changed.
    event NewMarketInterestRateModel(address indexed oldInterestRateModel, address indexed newInterestRateModel);
    /// @notice The protocol's part of liquidations changed.
    event NewProtocolSeizeShare(uint256 oldProtocolSeizeShareMantissa, uint256 newProtocolSeizeShareMantissa);
    /// @notice The receiver of income changed.
    event NewProtocolShareReserve(address indexed oldProtocolShareReserve, address indexed newProtocolShareReserve);
    /// @notice The time between sweeps changed.
    event NewReduceReservesBlockDelta(uint256 oldReduceReservesBlockOrTimestampDelta, uint256 newReduceReservesBlockOrTimestampDelta);
    /// @notice The reserve factor changed.
    event NewReserveFactor(uint256 oldReserveFactorMantissa, uint256 newReserveFactorMantissa);
    /// @notice The auctioneer changed.
    event NewShortfallContract(address indexed oldShortfall, address indexed newShortfall);
    /// @notice A stray token went to the owner.
    event SweepToken(address indexed token);

    error ProtocolSeizeShareTooBig();
    error SetReserveFactorBoundsCheck();

    /// @notice Sets a proxy up.
    function initialize(
        address underlying_,
        address comptroller_,
        address interestRateModel_,
        uint256 initialExchangeRateMantissa_,
        string memory name_,
        string memory symbol_,
        uint8 decimals_,
        address admin_,
        address accessControlManager_,
        RiskManagementInit memory riskManagement,
        uint256 reserveFactorMantissa_
    ) external initializer(1) {
        Checks.nonzero(admin_);
        _initializeAccess(accessControlManager_);
        require(initialExchangeRateMantissa_ != 0, "initial exchange rate must be greater than zero.");
        initialExchangeRateMantissa = initialExchangeRateMantissa_;
        _join(comptroller_);
        _setRateModel(interestRateModel_);
        _setReserveFactor(reserveFactorMantissa_);
        name = name_;
        symbol = symbol_;
        decimals = decimals_;
        _setShortfall(riskManagement.shortfall);
        _setShareReserve(riskManagement.protocolShareReserve);
        underlying = underlying_;
        IERC20(underlying).totalSupply();
        _setOwner(admin_);
    }

    /// @notice Changes the protocol's part of liquidations, which must fit in the pool's incentive. Guarded.
    function setProtocolSeizeShare(uint256 shareMantissa) external {
        _checkAllowed("setProtocolSeizeShare(uint256)");
        require(shareMantissa + WAD <= comptroller.liquidationIncentiveMantissa(), ProtocolSeizeShareTooBig());
        emit NewProtocolSeizeShare(protocolSeizeShareMantissa, shareMantissa);
        protocolSeizeShareMantissa = shareMantissa;
    }

    /// @notice Accrues, and changes the reserve factor. Guarded.
    function setReserveFactor(uint256 newReserveFactorMantissa) external nonReentrant {
        _checkAllowed("setReserveFactor(uint256)");
        accrueInterest();
        _setReserveFactor(newReserveFactorMantissa);
    }

    /// @notice Accrues, and changes the rate model. Guarded.
    function setInterestRateModel(address newInterestRateModel) external {
        _checkAllowed("setInterestRateModel(address)");
        accrueInterest();
        _setRateModel(newInterestRateModel);
    }

    /// @notice Changes the periods between sweeps of the reserves. Guarded.
    function setReduceReservesBlockDelta(uint256 periods) external {
        _checkAllowed("setReduceReservesBlockDelta(uint256)");
        require(periods != 0, "Invalid Input");
        emit NewReduceReservesBlockDelta(reduceReservesBlockDelta, periods);
        reduceReservesBlockDelta = periods;
    }

    /// @notice Changes the receiver of income. Owner only.
    function setProtocolShareReserve(address protocolShareReserve_) external onlyOwner {
        _setShareReserve(protocolShareReserve_);
    }

    /// @notice Changes the auctioneer. Owner only.
    function setShortfallContract(address shortfall_) external onlyOwner {
        _setShortfall(shortfall_);
    }

    /// @notice Sends the owner a token that came here by mistake. Owner only.
    function sweepToken(address token) external {
        require(msg.sender == owner, "VToken::sweepToken: only admin can sweep tokens");
        require(token != underlying, "VToken::sweepToken: can not sweep underlying token");
        TokenMoves.push(token, owner, TokenMoves.held(token));
        emit SweepToken(token);
    }

    function _join(address pool) private {
        comptroller = Comptroller(pool);
        require(comptroller.isComptroller(), "marker method returned false");
        emit NewComptroller(address(0), pool);
        accrualBlockNumber = getBlockNumberOrTimestamp();
        borrowIndex = WAD;
        protocolSeizeShareMantissa = 0.05e18;
    }

    function _setRateModel(address model) private {
        require(InterestRateModel(model).isInterestRateModel(), "marker method returned false");
        emit NewMarketInterestRateModel(address(interestRateModel), model);
        interestRateModel = InterestRateModel(model);
    }

    function _setReserveFactor(uint256 factorWad) private {
        require(factorWad <= WAD, SetReserveFactorBoundsCheck());
        emit NewReserveFactor(reserveFactorMantissa, factorWad);
        reserveFactorMantissa = factorWad;
    }

    function _setShortfall(address auctioneer) private {
        emit NewShortfallContract(shortfall, Checks.nonzero(auctioneer));
        shortfall = auctioneer;
    }

    function _setShareReserve(address receiver) private {
        emit NewProtocolShareReserve(address(protocolShareReserve), Checks.nonzero(receiver));
        protocolShareReserve = IProtocolShareReserve(receiver);
    }
}
