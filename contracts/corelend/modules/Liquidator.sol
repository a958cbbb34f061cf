// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {PoolCore} from "../pool/PoolCore.sol";

/// @title Decides how much of an unhealthy loan is repaid, and for how much collateral
/// @notice It has no storage, and holds no tokens between calls. Ratios are scaled by 1e18.
contract Liquidator {
    using SafeERC20 for IERC20;
    using WadMath for uint256;

    /// @notice The part of a debt that one liquidation may repay, while the collateral covers all of it with the bonus.
    uint256 public immutable closeFactor;

    /// @notice What a liquidator gets on top of what it pays.
    uint256 public immutable bonus;

    /// @notice The close factor is 0 or over 1, or the bonus is over 1.
    error InvalidTerms();

    /// @notice Creates the module.
    constructor(uint256 closeFactor_, uint256 bonus_) {
        require(closeFactor_ > 0 && closeFactor_ <= WAD && bonus_ <= WAD, InvalidTerms());
        (closeFactor, bonus) = (closeFactor_, bonus_);
    }

    /// @notice Repays up to `maxRepay` from the caller's tokens, and pays the caller in collateral.
    function liquidate(PoolCore pool, address borrower, uint256 maxRepay) external returns (uint256 repaid, uint256 seized) {
        (repaid, seized) = quote(pool, borrower, maxRepay);
        IERC20 asset = pool.loanAsset();
        asset.safeTransferFrom(msg.sender, address(this), repaid);
        asset.forceApprove(address(pool), repaid);
        pool.executeLiquidation(borrower, repaid, seized, msg.sender);
    }

    /// @notice Reads what `liquidate` would repay and seize, if the loan is unhealthy. Both round against the caller.
    function quote(PoolCore pool, address borrower, uint256 maxRepay) public view returns (uint256 repaid, uint256 seized) {
        (uint256 debt, uint256 collateral) = (pool.debtOf(borrower), pool.collateralOf(borrower));
        (uint256 loanPrice, uint256 collateralPrice) = pool.unitPrices();
        uint256 costOfAll = Math.mulDiv(collateral, collateralPrice * WAD, loanPrice * (WAD + bonus), Math.Rounding.Ceil);

        // Halving a loan that its collateral cannot cover would only leave smaller and smaller rests.
        repaid = Math.min(maxRepay, costOfAll <= debt ? costOfAll : Math.max(debt.mulWadDown(closeFactor), 1));
        seized = repaid >= costOfAll ? collateral : Math.mulDiv(repaid, loanPrice * (WAD + bonus), collateralPrice * WAD);
    }
}
