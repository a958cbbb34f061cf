// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {ICToken} from "../markets/ICToken.sol";
import {CompDistribution} from "./CompDistribution.sol";
import {CompGrants} from "./CompGrants.sol";
import {ComptrollerCode as Code} from "./ComptrollerCode.sol";
import {ComptrollerGuardians} from "./ComptrollerGuardians.sol";
import {ComptrollerLeftovers} from "./ComptrollerLeftovers.sol";
import {ComptrollerParameters} from "./ComptrollerParameters.sol";
import {IComptroller} from "./IComptroller.sol";
import {Unitroller} from "./Unitroller.sol";

// The hooks have arguments that they do not look at, and the ABI keeps their names.
// solhint-disable no-unused-vars

/// @title Compound's risk manager
/// @notice Allows or refuses what markets do. Runs behind a Unitroller; use this ABI at the Unitroller's address.
contract Comptroller is ComptrollerGuardians, ComptrollerParameters, CompGrants, ComptrollerLeftovers, IComptroller {
    using WadMath for uint256;

    /// @inheritdoc IComptroller
    bool public constant isComptroller = true;

    /// @notice Creates the logic, with the deployer as admin of its own unused storage.
    /// @param comp The token in which rewards are paid.
    constructor(address comp) CompDistribution(comp) {
        admin = msg.sender;
    }

    /// @notice Takes over a Unitroller that has proposed this logic. For that Unitroller's admin.
    /// @param unitroller The proxy.
    function _become(Unitroller unitroller) external {
        require(msg.sender == unitroller.admin(), "only unitroller admin can change brains");
        require(unitroller._acceptImplementation() == Code.NO_ERROR, "change not authorized");
    }

    /// @inheritdoc IComptroller
    function mintAllowed(address cToken, address minter, uint256 mintAmount) external returns (uint256 errorCode) {
        (mintAmount);
        require(!mintGuardianPaused[cToken], "mint is paused");
        if (!markets[cToken].isListed) return Code.MARKET_NOT_LISTED;
        _rewardSupplier(cToken, minter);
    }

    /// @inheritdoc IComptroller
    function redeemAllowed(address cToken, address redeemer, uint256 redeemTokens) external returns (uint256 errorCode) {
        errorCode = _judgeRedeem(cToken, redeemer, redeemTokens);
        if (errorCode == Code.NO_ERROR) _rewardSupplier(cToken, redeemer);
    }

    /// @inheritdoc IComptroller
    function transferAllowed(
        address cToken,
        address src,
        address dst,
        uint256 transferTokens
    ) external returns (uint256 errorCode) {
        require(!transferGuardianPaused, "transfer is paused");
        errorCode = _judgeRedeem(cToken, src, transferTokens);
        if (errorCode != Code.NO_ERROR) return errorCode;

        _rewardSupplier(cToken, src);
        _rewardSupplier(cToken, dst);
    }

    /// @inheritdoc IComptroller
    function borrowAllowed(address cToken, address borrower, uint256 borrowAmount) external returns (uint256 errorCode) {
        require(!borrowGuardianPaused[cToken], "borrow is paused");
        if (!markets[cToken].isListed) return Code.MARKET_NOT_LISTED;
        if (!checkMembership[borrower][cToken]) {
            require(msg.sender == cToken, "sender must be cToken");
            _enter(cToken, borrower);
        }
        if (_price(cToken) == 0) return Code.PRICE_ERROR;

        uint256 capAssets = borrowCaps[cToken];
        require(capAssets == 0 || ICToken(cToken).totalBorrows() + borrowAmount < capAssets, "market borrow cap reached");

        errorCode = _judgeChange(borrower, Change(cToken, 0, borrowAmount));
        if (errorCode == Code.NO_ERROR) _rewardBorrower(cToken, borrower);
    }

    /// @inheritdoc IComptroller
    function repayBorrowAllowed(
        address cToken,
        address payer,
        address borrower,
        uint256 repayAmount
    ) external returns (uint256 errorCode) {
        (payer, repayAmount);
        if (!markets[cToken].isListed) return Code.MARKET_NOT_LISTED;
        _rewardBorrower(cToken, borrower);
    }

    /// @inheritdoc IComptroller
    function seizeAllowed(
        address cTokenCollateral,
        address cTokenBorrowed,
        address liquidator,
        address borrower,
        uint256 seizeTokens
    ) external returns (uint256 errorCode) {
        (seizeTokens);
        require(!seizeGuardianPaused, "seize is paused");
        if (!_areListed(cTokenCollateral, cTokenBorrowed)) return Code.MARKET_NOT_LISTED;
        if (ICToken(cTokenCollateral).comptroller() != ICToken(cTokenBorrowed).comptroller()) {
            return Code.COMPTROLLER_MISMATCH;
        }

        _rewardSupplier(cTokenCollateral, borrower);
        _rewardSupplier(cTokenCollateral, liquidator);
    }

    /// @inheritdoc IComptroller
    function liquidateBorrowAllowed(
        address cTokenBorrowed,
        address cTokenCollateral,
        address liquidator,
        address borrower,
        uint256 repayAmount
    ) external view returns (uint256 errorCode) {
        (liquidator);
        if (!_areListed(cTokenBorrowed, cTokenCollateral)) return Code.MARKET_NOT_LISTED;

        uint256 debtAssets = ICToken(cTokenBorrowed).borrowBalanceStored(borrower);
        if (isDeprecated(cTokenBorrowed)) {
            require(repayAmount <= debtAssets, "Can not repay more than the total borrow");
            return Code.NO_ERROR;
        }

        (uint256 code, , uint256 shortfallUsd) = _liquidity(borrower, Change(address(0), 0, 0));
        if (code != Code.NO_ERROR) return code;
        if (shortfallUsd == 0) return Code.INSUFFICIENT_SHORTFALL;
        if (repayAmount > closeFactorMantissa.mulWadDown(debtAssets)) return Code.TOO_MUCH_REPAY;
    }

    /// @inheritdoc IComptroller
    function liquidateCalculateSeizeTokens(
        address cTokenBorrowed,
        address cTokenCollateral,
        uint256 actualRepayAmount
    ) external view returns (uint256 errorCode, uint256 seizeTokens) {
        uint256 debtPriceWad = _price(cTokenBorrowed);
        uint256 collateralPriceWad = _price(cTokenCollateral);
        if (debtPriceWad == 0 || collateralPriceWad == 0) return (Code.PRICE_ERROR, 0);

        uint256 usdPerShareWad = collateralPriceWad.mulWadDown(ICToken(cTokenCollateral).exchangeRateStored());
        uint256 sharesPerAssetWad = liquidationIncentiveMantissa.mulWadDown(debtPriceWad).divWadDown(usdPerShareWad);
        return (Code.NO_ERROR, sharesPerAssetWad.mulWadDown(actualRepayAmount));
    }

    /// @notice Reads the block height that rewards are counted by.
    /// @return blockNumber The current block.
    function getBlockNumber() external view returns (uint256 blockNumber) {
        return block.number;
    }

    /// @inheritdoc IComptroller
    function redeemVerify(address cToken, address redeemer, uint256 redeemAmount, uint256 redeemTokens) external pure {
        (cToken, redeemer);
        require(redeemTokens != 0 || redeemAmount == 0, "redeemTokens zero");
    }

    /// @notice Tells whether a market is being wound up, so that its debts can be liquidated whole, healthy or not.
    /// @param cToken The market.
    /// @return deprecated True with a collateral factor of 0, borrowing paused and a reserve factor of one.
    function isDeprecated(address cToken) public view returns (bool deprecated) {
        return
            markets[cToken].collateralFactorMantissa == 0 &&
            borrowGuardianPaused[cToken] &&
            ICToken(cToken).reserveFactorMantissa() == WAD;
    }

    function _areListed(address first, address second) private view returns (bool) {
        return markets[first].isListed && markets[second].isListed;
    }
}
