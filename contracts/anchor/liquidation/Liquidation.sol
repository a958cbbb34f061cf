// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Oracle} from "../oracle/Oracle.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {orElse} from "../platform/Optional.sol";
import {Owned} from "../platform/Owned.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {Treasury} from "../platform/Treasury.sol";
import {ILiquidation, TokenAmount, withoutZeros} from "./ILiquidation.sol";

/// @title Anchor's first liquidation contract
/// @notice Collateral is sold to the liquidator's own bid.
contract Liquidation is ILiquidation, StableHolder, Owned {
    using WadMath for uint256;

    struct Config {
        Oracle oracleContract;
        uint256 safeRatio;
        uint256 bidFee;
        uint256 maxPremiumRate;
        uint256 liquidationThreshold;
        uint256 priceTimeframe;
    }

    struct Bid {
        uint256 amount;
        uint256 premiumRate;
    }

    string private constant NO_BID = "No bids with the specified information exist";

    /// @notice The settings.
    Config public config;

    mapping(address token => mapping(address bidder => Bid)) private _bids;

    /// @notice A bid was placed.
    event SubmitBid(address indexed bidder, address indexed collateralToken, uint256 amount);
    /// @notice Coins left a bid.
    event RetractBid(address indexed bidder, address indexed collateralToken, uint256 amount);
    /// @notice Collateral was sold.
    event ExecuteBid(address indexed collateralToken, uint256 collateralAmount, uint256 repayAmount, uint256 bidFee);

    /// @notice The bidder has a bid for this token.
    error AlreadyBidForCollateral(address collateralToken);
    /// @notice The premium is above the most that is allowed.
    error PremiumExceedsMaxPremium(uint256 maxPremiumRate);
    /// @notice No coins were attached.
    error AssetNotProvided();
    /// @notice The bid holds less.
    error RetractExceedsBid(uint256 bidAmount);
    /// @notice The sale needs more than the bid holds.
    error InsufficientBidBalance(uint256 required);

    /// @notice Creates the contract.
    constructor(address owner_, Treasury treasury_, Config memory config_) StableHolder(treasury_) Owned(owner_) {
        config = config_;
    }

    /// @notice Changes what is given. Owner only.
    function updateConfig(address newOwner, Config calldata update) external {
        _updateOwner(newOwner);
        if (address(update.oracleContract) != address(0)) config.oracleContract = update.oracleContract;
        config.safeRatio = orElse(update.safeRatio, config.safeRatio);
        config.bidFee = orElse(update.bidFee, config.bidFee);
        config.maxPremiumRate = orElse(update.maxPremiumRate, config.maxPremiumRate);
        config.liquidationThreshold = orElse(update.liquidationThreshold, config.liquidationThreshold);
        config.priceTimeframe = orElse(update.priceTimeframe, config.priceTimeframe);
    }

    /// @notice Offers coins for a token, at a discount.
    function submitBid(address collateralToken, uint256 premiumRate, uint256 attached) external {
        require(_bids[collateralToken][msg.sender].amount == 0, AlreadyBidForCollateral(collateralToken));
        require(premiumRate <= config.maxPremiumRate, PremiumExceedsMaxPremium(config.maxPremiumRate));
        require(attached != 0, AssetNotProvided());
        _bids[collateralToken][msg.sender] = Bid(attached, premiumRate);
        _attach(attached);
        emit SubmitBid(msg.sender, collateralToken, attached);
    }

    /// @notice Takes coins back; all of them, for the largest number.
    function retractBid(address collateralToken, uint256 amount) external {
        uint256 held = bid(collateralToken, msg.sender).amount;
        amount = orElse(amount, held);
        require(amount <= held, RetractExceedsBid(held));
        _bids[collateralToken][msg.sender].amount -= amount;
        _payLessTax(msg.sender, amount);
        emit RetractBid(msg.sender, collateralToken, amount);
    }

    /// @notice Sells the caller's tokens to the liquidator's bid.
    function executeBid(IERC20 token, uint256 amount, address liquidator, address feeAddress, address repayAddress) external {
        Bid memory offer = bid(address(token), liquidator);
        uint256 price = config.oracleContract.freshPrice(address(token), address(_stable), block.timestamp, config.priceTimeframe);
        uint256 cost = amount.mulWadDown(price).mulWadDown(WAD - Math.min(offer.premiumRate, config.maxPremiumRate));
        require(cost <= offer.amount, InsufficientBidBalance(cost));
        _bids[address(token)][liquidator].amount -= cost;

        uint256 fee = cost.mulWadDown(config.bidFee);
        SafeERC20.safeTransferFrom(token, msg.sender, liquidator, amount);
        _payLessTax(repayAddress, cost - fee);
        _payLessTax(feeAddress, fee);
        emit ExecuteBid(address(token), amount, cost - fee, fee);
    }

    /// @notice Says how much to sell: the same part of each collateral, enough to bring the loan down to the safe ratio.
    function liquidationAmount(
        uint256 borrowAmount,
        uint256 borrowLimit,
        TokenAmount[] memory collaterals,
        uint256[] calldata collateralPrices
    ) external view returns (TokenAmount[] memory) {
        uint256 value = 0;
        for (uint256 i = 0; i < collaterals.length; ++i) value += collaterals[i].amount.mulWadDown(collateralPrices[i]);
        uint256 part = borrowAmount <= borrowLimit ? 0 : _partToSell(borrowAmount, borrowLimit, value);
        for (uint256 i = 0; i < collaterals.length; ++i) collaterals[i].amount = collaterals[i].amount.mulWadDown(part);
        return withoutZeros(collaterals);
    }

    /// @notice Gives a bidder's bid for a token.
    function bid(address collateralToken, address bidder) public view returns (Bid memory found) {
        found = _bids[collateralToken][bidder];
        require(found.amount != 0, NO_BID);
    }

    function _partToSell(uint256 loan, uint256 limit, uint256 value) private view returns (uint256) {
        uint256 proceeds = value.mulWadDown((WAD - config.maxPremiumRate).mulWadDown(WAD - config.bidFee).mulWadDown(WAD - treasury.taxRate()));
        if (proceeds <= loan) return WAD;
        uint256 safeLoan = value < config.liquidationThreshold ? 0 : limit.mulWadDown(config.safeRatio);
        return Math.min((loan - safeLoan).divWadDown(proceeds - safeLoan), WAD);
    }
}
