// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {NONE} from "../platform/Optional.sol";
import {Owned} from "../platform/Owned.sol";
import {Pages} from "../platform/Pages.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {Treasury} from "../platform/Treasury.sol";
import {BidPool, BidPools, Snapshot} from "./BidPools.sol";
import {ILiquidation, TokenAmount, withoutZeros} from "./ILiquidation.sol";
import {QueueBids} from "./QueueBids.sol";
import {QueueSettings} from "./QueueSettings.sol";

/// @title Anchor's liquidation queue
/// @notice Collateral goes to the bids with the lowest premium first, and within a slot to all alike.
contract LiquidationQueue is ILiquidation, QueueBids {
    using BidPools for BidPool;
    using WadMath for uint256;

    struct BidPoolResponse {
        uint256 premiumRate;
        uint256 totalBidAmount;
        Snapshot snapshot;
    }

    // What the sale of one collateral must achieve. The gap is an integer, and the rest are decimals.
    struct Aim {
        uint256 price;
        uint256 safeLtv;
        uint256 keptAfterFees;
        uint256 gap;
    }

    /// @notice Collateral was sold.
    event ExecuteBid(address indexed collateralToken, uint256 collateralAmount, uint256 repayAmount, uint256 bidFee, uint256 liquidatorFee);

    /// @notice Creates the queue.
    constructor(address owner_, Treasury treasury_, Config memory config_) Owned(owner_) QueueSettings(config_) StableHolder(treasury_) {}

    /// @notice Sells the caller's tokens to the bids. The token's custody only.
    function executeBid(IERC20 token, uint256 amount, address liquidator, address feeAddress, address repayAddress) external {
        (address custody, ) = _config.overseer.collateralTerms(address(token));
        require(msg.sender == custody, "Unauthorized: only custody contract can execute liquidations");
        SafeERC20.safeTransferFrom(token, msg.sender, address(this), amount);

        uint256 proceeds = _sell(collateralInfo(address(token)), amount);
        (uint256 bidFee, uint256 liquidatorFee) = (proceeds.mulWadDown(_config.bidFee), proceeds.mulWadDown(_config.liquidatorFee));
        proceeds -= bidFee + liquidatorFee;
        _payLessTax(repayAddress, proceeds);
        _payLessTax(feeAddress, bidFee);
        _payLessTax(liquidator, liquidatorFee);
        emit ExecuteBid(address(token), amount, proceeds, bidFee, liquidatorFee);
    }

    /// @notice Says how much of each collateral the bids must take to bring the loan down to the safe ratio.
    function liquidationAmount(
        uint256 borrowAmount,
        uint256 borrowLimit,
        TokenAmount[] memory collaterals,
        uint256[] memory collateralPrices
    ) external view returns (TokenAmount[] memory) {
        if (borrowAmount <= borrowLimit) return new TokenAmount[](0);
        (uint256[] memory parts, uint256 safeRatio) = _weigh(collaterals, collateralPrices);
        for (uint256 i = 0; i < collaterals.length; ++i) {
            Aim memory aim = _feesOn(borrowAmount);
            aim.price = collateralPrices[i];
            aim.safeLtv = safeRatio.mulWadDown(_ltvOf(collaterals[i].token));
            aim.gap += borrowAmount.mulWadDown(parts[i]) - borrowLimit.mulWadDown(parts[i]).mulWadDown(safeRatio);
            collaterals[i].amount = Math.min(collaterals[i].amount, _tokensToReach(aim, collateralInfo(collaterals[i].token)));
        }
        return withoutZeros(collaterals);
    }

    /// @notice Lists a page of a token's slots. The largest number starts at slot 0.
    function bidPoolsByCollateral(address collateralToken, uint256 startAfter, uint8 limit) external view returns (BidPoolResponse[] memory pools) {
        uint256 first = startAfter == NONE ? 0 : startAfter + 1;
        uint256 left = Math.saturatingSub(collateralInfo(collateralToken).maxSlot + 1, first);
        pools = new BidPoolResponse[](Math.min(left, Pages.size(limit, MAX_SLOT + 1)));
        for (uint256 i = 0; i < pools.length; ++i) pools[i] = bidPool(collateralToken, first + i);
    }

    /// @notice Gives one slot.
    function bidPool(address collateralToken, uint256 bidSlot) public view returns (BidPoolResponse memory) {
        BidPool storage pool = _pools[collateralToken][bidSlot];
        return BidPoolResponse(bidSlot * collateralInfo(collateralToken).premiumRatePerSlot, pool.total, pool.standing());
    }

    function _sell(CollateralInfo memory info, uint256 tokens) private returns (uint256 proceeds) {
        uint256 price = _config.oracleContract.freshPrice(info.collateralToken, address(_stable), block.timestamp, _config.priceTimeframe);
        for (uint256 slot = 0; slot <= info.maxSlot && tokens != 0; ++slot) {
            BidPool storage pool = _pools[info.collateralToken][slot];
            if (pool.total == 0) continue;
            uint256 bidPrice = price.mulWadDown(WAD - slot * info.premiumRatePerSlot);
            (uint256 sold, uint256 coins) = (tokens, tokens.mulWadDown(bidPrice));
            if (coins > pool.total) (sold, coins) = (pool.total.divWadDown(bidPrice), pool.total);
            pool.fill(sold, coins);
            tokens -= sold;
            proceeds += coins;
        }
        require(tokens == 0, "Not enough bids to execute this liquidation");
        totalBids[info.collateralToken] -= proceeds;
    }

    // A collateral bears more of the loan the more of it can be sold, and the less it was trusted.
    function _weigh(TokenAmount[] memory collaterals, uint256[] memory prices) private view returns (uint256[] memory parts, uint256 safeRatio) {
        parts = new uint256[](collaterals.length);
        (uint256 totalValue, uint256 totalWeight) = (0, 0);
        for (uint256 i = 0; i < parts.length; ++i) {
            uint256 value = collaterals[i].amount.mulWadDown(prices[i]);
            parts[i] = Math.min(value, totalBids[collaterals[i].token]).divWadDown(_ltvOf(collaterals[i].token));
            totalValue += value;
            totalWeight += parts[i];
        }
        for (uint256 i = 0; i < parts.length; ++i) parts[i] = parts[i].divWadDown(totalWeight);
        safeRatio = totalValue <= _config.liquidationThreshold ? 0 : _config.safeRatio;
    }

    // A tax at its cap is a fixed sum, and otherwise a rate with one unit for its rounding.
    function _feesOn(uint256 loan) private view returns (Aim memory aim) {
        (uint256 taxRate, uint256 taxCap) = (treasury.taxRate(), treasury.taxCap());
        if (loan.mulWadDown(taxRate) > taxCap) (taxRate, aim.gap) = (0, taxCap);
        else aim.gap = 1;
        aim.keptAfterFees = (WAD - _config.bidFee).mulWadDown(WAD - _config.liquidatorFee).mulWadDown(WAD - taxRate);
    }

    function _tokensToReach(Aim memory aim, CollateralInfo memory info) private view returns (uint256 tokens) {
        uint256 coins = 0;
        for (uint256 slot = 0; slot <= info.maxSlot; ++slot) {
            uint256 total = _pools[info.collateralToken][slot].total;
            if (total == 0) continue;
            uint256 paidPart = WAD - slot * info.premiumRatePerSlot;
            uint256 netPrice = aim.price.mulWadDown(paidPart).mulWadDown(aim.keptAfterFees);
            uint256 withSlot = tokens + total.divWadDown(netPrice);
            if (coins + total > withSlot.mulWadDown(aim.safeLtv.mulWadDown(aim.price)) + aim.gap) {
                uint256 gainPerToken = aim.price.mulWadDown(paidPart.mulWadDown(aim.keptAfterFees) - aim.safeLtv);
                return 1 + (aim.gap + tokens.mulWadDown(netPrice) - coins).divWadDown(gainPerToken);
            }
            (tokens, coins) = (withSlot, coins + total);
        }
    }

    function _ltvOf(address token) private view returns (uint256 maxLtv) {
        (, maxLtv) = _config.overseer.collateralTerms(token);
    }
}
