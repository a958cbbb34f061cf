// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextERC20} from "../../common/legacy/TextERC20.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {DoubleSlopeIRM} from "./DoubleSlopeIRM.sol";

/// @title A lending pool's totals, its interest and its conversions
/// @notice What ends in Current accrues first; the rest uses the stored totals.
abstract contract PoolBooks is TextERC20 {
    using WadMath for uint256;

    uint8 internal constant SHARE_PLACES = 8;
    uint256 private constant VIRTUAL_SHARES = 10 ** SHARE_PLACES;

    /// @notice The tokens that the pool knows it has.
    uint256 public cash;

    /// @notice What is owed to it.
    uint256 public totalDebt;

    /// @notice The shares of that debt.
    uint256 public totalDebtShares;

    /// @notice The rate model.
    DoubleSlopeIRM public irm;

    /// @notice When interest was last accrued.
    uint256 public lastAccruedTime;

    /// @notice The treasury's part of the interest.
    uint256 public reserveFactor_e18;

    /// @notice Who gets that part, as shares.
    address public treasury;

    modifier accrues() {
        accrueInterest();
        _;
    }

    constructor() ERC20("", "") {}

    /// @notice Converts tokens to shares, rounding down.
    function toSharesCurrent(uint256 amount) external accrues returns (uint256) {
        return toShares(amount);
    }

    /// @notice Converts shares to tokens, rounding down.
    function toAmtCurrent(uint256 shares) external accrues returns (uint256) {
        return toAmt(shares);
    }

    /// @notice Converts a debt to its shares, rounding up.
    function debtAmtToShareCurrent(uint256 amount) external accrues returns (uint256) {
        return debtAmtToShareStored(amount);
    }

    /// @notice Converts debt shares to tokens, rounding up.
    function debtShareToAmtCurrent(uint256 shares) external accrues returns (uint256) {
        return debtShareToAmtStored(shares);
    }

    /// @notice Reads what suppliers earn per second.
    function getSupplyRate_e18() external view returns (uint256) {
        if (totalAssets() == 0) return 0;
        return (getBorrowRate_e18() * (WAD - reserveFactor_e18) * totalDebt) / (totalAssets() * WAD);
    }

    /// @notice Adds the interest since the last time. Open to all.
    function accrueInterest() public {
        if (lastAccruedTime == block.timestamp) return;
        uint256 interest = (getBorrowRate_e18() * (block.timestamp - lastAccruedTime)).mulWadDown(totalDebt);
        uint256 reserve = interest.mulWadDown(reserveFactor_e18);
        if (reserve > 0) _issue(treasury, _sharesDown(reserve, totalAssets() + interest - reserve));
        totalDebt += interest;
        lastAccruedTime = block.timestamp;
    }

    /// @notice Reads what borrowers pay per second.
    function getBorrowRate_e18() public view returns (uint256) {
        return irm.getBorrowRate_e18(cash, totalDebt);
    }

    /// @notice Reads cash and debt together.
    function totalAssets() public view returns (uint256) {
        return cash + totalDebt;
    }

    /// @notice Converts tokens to shares, rounding down.
    function toShares(uint256 amount) public view returns (uint256) {
        return _sharesDown(amount, totalAssets());
    }

    /// @notice Converts shares to tokens, rounding down.
    function toAmt(uint256 shares) public view returns (uint256) {
        return Math.mulDiv(shares, totalAssets() + 1, totalSupply() + VIRTUAL_SHARES);
    }

    /// @notice Converts a debt to its shares, rounding up.
    function debtAmtToShareStored(uint256 amount) public view returns (uint256) {
        return totalDebt == 0 ? amount : Math.mulDiv(amount, totalDebtShares, totalDebt, Math.Rounding.Ceil);
    }

    /// @notice Converts debt shares to tokens, rounding up.
    function debtShareToAmtStored(uint256 shares) public view returns (uint256) {
        return totalDebtShares == 0 ? 0 : _debtUp(shares);
    }

    function _debtUp(uint256 shares) internal view returns (uint256) {
        return Math.mulDiv(shares, totalDebt, totalDebtShares, Math.Rounding.Ceil);
    }

    function _sharesDown(uint256 amount, uint256 assets) private view returns (uint256) {
        return Math.mulDiv(amount, totalSupply() + VIRTUAL_SHARES, assets + 1);
    }
}
