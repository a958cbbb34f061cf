// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {VToken} from "../markets/VToken.sol";
import {Action} from "./ComptrollerMarkets.sol";
import {ComptrollerSettings} from "./ComptrollerSettings.sol";

/// @title What each account has entered, and what that is worth
/// @notice Dollars are scaled by 1e18.
abstract contract ComptrollerAccounts is ComptrollerSettings {
    using WadMath for uint256;

    /// A redemption or a loan that is being considered.
    struct Change {
        address vToken;
        uint256 redeemedShares;
        uint256 borrowedAssets;
    }

    struct Standing {
        uint256 collateralUsd;
        uint256 limitUsd;
        uint256 owedUsd;
    }

    /// @notice The markets that an account has entered, unlisted ones included.
    mapping(address account => address[]) public accountAssets;
    /// @notice Whether an account has entered a market.
    mapping(address account => mapping(address vToken => bool)) public checkMembership;
    /// @notice Whether a delegate may borrow and redeem for an account.
    mapping(address account => mapping(address delegate => bool)) public approvedDelegates;

    /// @notice An account entered a market.
    event MarketEntered(address indexed vToken, address indexed account);
    /// @notice An account left a market.
    event MarketExited(address indexed vToken, address indexed account);
    /// @notice A delegate was approved or dismissed.
    event DelegateUpdated(address indexed approver, address indexed delegate, bool approved);

    error DelegationStatusUnchanged();
    error InsufficientLiquidity();
    error NonzeroBorrowBalance();
    error SnapshotError(address vToken, address user);

    /// @notice Counts the caller's shares of these markets as collateral.
    function enterMarkets(address[] calldata vTokens) external returns (uint256[] memory) {
        for (uint256 i = 0; i < vTokens.length; ++i) _enter(vTokens[i], msg.sender);
        return new uint256[](vTokens.length);
    }

    /// @notice Leaves a market in which the caller owes nothing, if its loans stay covered.
    function exitMarket(address vToken) external returns (uint256) {
        _checkNotPaused(vToken, Action.EXIT_MARKET);
        (uint256 shares, uint256 debtAssets, ) = _holding(vToken, msg.sender);
        require(debtAssets == 0, NonzeroBorrowBalance());
        _checkRelease(vToken, msg.sender, shares);
        if (!checkMembership[msg.sender][vToken]) return 0;

        delete checkMembership[msg.sender][vToken];
        address[] storage entered = accountAssets[msg.sender];
        uint256 place = 0;
        while (entered[place] != vToken) ++place;
        entered[place] = entered[entered.length - 1];
        entered.pop();
        emit MarketExited(vToken, msg.sender);
        return 0;
    }

    /// @notice Lets another account borrow and redeem for the caller, and receive the funds.
    function updateDelegate(address delegate, bool approved) external {
        require(approvedDelegates[msg.sender][Checks.nonzero(delegate)] != approved, DelegationStatusUnchanged());
        approvedDelegates[msg.sender][delegate] = approved;
        emit DelegateUpdated(msg.sender, delegate, approved);
    }

    /// @notice How far an account is from liquidation.
    function getAccountLiquidity(address account) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _margins(_liquidationStanding(account));
    }

    /// @notice How much more an account can borrow.
    function getBorrowingPower(address account) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _margins(_standing(account, Change(address(0), 0, 0), false));
    }

    /// @notice How much more it could borrow after a redemption and a loan.
    function getHypotheticalAccountLiquidity(
        address account,
        address vTokenModify,
        uint256 redeemTokens,
        uint256 borrowAmount
    ) external view returns (uint256 errorCode, uint256 liquidity, uint256 shortfall) {
        return _margins(_standing(account, Change(vTokenModify, redeemTokens, borrowAmount), false));
    }

    /// @notice Refreshes the prices of an account's markets.
    function updatePrices(address account) public {
        address[] memory entered = getAssetsIn(account);
        for (uint256 i = 0; i < entered.length; ++i) oracle.updatePrice(entered[i]);
    }

    /// @notice The listed markets that an account has entered.
    function getAssetsIn(address account) public view returns (address[] memory listed) {
        listed = accountAssets[account];
        uint256 count = 0;
        for (uint256 i = 0; i < listed.length; ++i) {
            if (!markets[listed[i]].isListed) continue;
            listed[count] = listed[i];
            ++count;
        }
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            mstore(listed, count)
        }
    }

    function _enter(address vToken, address account) internal {
        _checkOpen(vToken, Action.ENTER_MARKET);
        if (checkMembership[account][vToken]) return;
        checkMembership[account][vToken] = true;
        accountAssets[account].push(vToken);
        emit MarketEntered(vToken, account);
    }

    /// The account must be able to do without these shares.
    function _checkRelease(address vToken, address account, uint256 shares) internal {
        _checkListed(vToken);
        if (!checkMembership[account][vToken]) return;
        updatePrices(account);
        _checkCovered(account, Change(vToken, shares, 0));
    }

    function _checkCovered(address account, Change memory change) internal view {
        Standing memory standing = _standing(account, change, false);
        require(standing.owedUsd <= standing.limitUsd, InsufficientLiquidity());
    }

    function _liquidationStanding(address account) internal view returns (Standing memory) {
        return _standing(account, Change(address(0), 0, 0), true);
    }

    function _holding(address vToken, address account) internal view returns (uint256 shares, uint256 debtAssets, uint256 rateWad) {
        uint256 code;
        (code, shares, debtAssets, rateWad) = VToken(vToken).getAccountSnapshot(account);
        require(code == 0, SnapshotError(vToken, account));
    }

    function _standing(address account, Change memory change, bool forLiquidation) private view returns (Standing memory standing) {
        address[] memory entered = getAssetsIn(account);
        for (uint256 i = 0; i < entered.length; ++i) {
            Market storage market = markets[entered[i]];
            _count(standing, entered[i], account, forLiquidation ? market.liquidationThresholdMantissa : market.collateralFactorMantissa, change);
        }
    }

    /// The order of the products is part of the result.
    function _count(Standing memory standing, address vToken, address account, uint256 weightWad, Change memory change) private view {
        (uint256 shares, uint256 debtAssets, uint256 rateWad) = _holding(vToken, account);
        uint256 price = _priceOf(vToken);
        uint256 sharePrice = rateWad.mulWadDown(price);
        uint256 weightedPrice = weightWad.mulWadDown(sharePrice);
        standing.limitUsd += weightedPrice.mulWadDown(shares);
        standing.collateralUsd += sharePrice.mulWadDown(shares);
        standing.owedUsd += price.mulWadDown(debtAssets);
        if (vToken != change.vToken) return;
        standing.owedUsd += weightedPrice.mulWadDown(change.redeemedShares);
        standing.owedUsd += price.mulWadDown(change.borrowedAssets);
    }

    function _margins(Standing memory standing) private pure returns (uint256, uint256, uint256) {
        return (0, Math.saturatingSub(standing.limitUsd, standing.owedUsd), Math.saturatingSub(standing.owedUsd, standing.limitUsd));
    }
}
