// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IMarket} from "../Peers.sol";
import {VAIInterest} from "./VAIInterest.sol";

/// @title Lends VAI against the core pool's collateral
/// @notice The Comptroller keeps the debts, and counts them at par in every account's liquidity.
contract VAIController is VAIInterest {
    using WadMath for uint256;

    /// @notice The only E-mode pool whose members may mint.
    uint96 public constant CORE_POOL_ID = 0;

    uint256 private constant BPS = 10_000;
    uint256 private constant LIQUIDATION_REFUSED = 10;
    uint256 private constant REPAYS_MAXIMUM = 12;
    uint256 private constant REPAYS_NOTHING = 13;
    uint256 private constant LIQUIDATES_ITSELF = 15;

    /// @notice VAI was minted. The amount is without the fee.
    event MintVAI(address minter, uint256 mintVAIAmount);
    /// @notice The minting fee was paid.
    event MintFee(address minter, uint256 feeAmount);
    /// @notice A debt was repaid, principal and interest.
    event RepayVAI(address payer, address borrower, uint256 repayVAIAmount);
    /// @notice A debt was liquidated.
    event LiquidateVAI(address liquidator, address borrower, uint256 repayAmount, address vTokenCollateral, uint256 seizeTokens);

    /// @notice Borrows VAI.
    function mintVAI(uint256 mintVAIAmount) external nonReentrant returns (uint256 errorCode) {
        require(comptroller.userPoolId(msg.sender) == CORE_POOL_ID, "VAI mint only allowed in the core Pool");
        _begin(mintVAIAmount);
        require(_vai.totalSupply() + mintVAIAmount <= mintCap, "mint cap reached");
        address[] memory entered = comptroller.getAssetsIn(msg.sender);
        for (uint256 i = 0; i < entered.length; ++i) comptroller.deviationBoundedOracle().updateProtectionState(entered[i]);
        (uint256 code, uint256 mintable) = getMintableVAI(msg.sender);
        require(code == NO_ERROR, "could not compute mintable amount");
        require(mintVAIAmount <= mintable, "minting more than allowed");

        uint256 debt = getVAIRepayAmount(msg.sender);
        pastVAIInterest[msg.sender] += debt - comptroller.mintedVAIs(msg.sender);
        _indexAtLastMint[msg.sender] = vaiMintIndex;
        _book(msg.sender, debt + mintVAIAmount);

        uint256 fee = mintVAIAmount.mulWadDown(treasuryPercent);
        if (treasuryPercent != 0) {
            _vai.mint(treasuryAddress, fee);
            emit MintFee(msg.sender, fee);
        }
        _vai.mint(msg.sender, mintVAIAmount - fee);
        emit MintVAI(msg.sender, mintVAIAmount - fee);
        return NO_ERROR;
    }

    /// @notice Repays the caller's debt, or all of it if the amount is larger. It needs an allowance.
    function repayVAI(uint256 amount) external nonReentrant returns (uint256 errorCode, uint256 repaid) {
        _begin(amount);
        return (NO_ERROR, _repay(msg.sender, amount));
    }

    /// @notice Repays another's debt.
    function repayVAIBehalf(address borrower, uint256 amount) external nonReentrant returns (uint256 errorCode, uint256 repaid) {
        Checks.nonzeroByText(borrower);
        _begin(amount);
        return (NO_ERROR, _repay(borrower, amount));
    }

    /// @notice Repays an unsafe debt for shares of a collateral.
    function liquidateVAI(address borrower, uint256 repayAmount, IMarket vTokenCollateral) external nonReentrant returns (uint256 errorCode, uint256 repaid) {
        _requireRunning();
        vTokenCollateral.accrueInterest();
        accrueVAIInterest();
        uint256 refusal = comptroller.liquidateBorrowAllowed(address(this), address(vTokenCollateral), msg.sender, borrower, repayAmount);
        if (refusal != NO_ERROR) return (_fail(REJECTION, LIQUIDATION_REFUSED, refusal), 0);
        if (borrower == msg.sender) return (_fail(REJECTION, LIQUIDATES_ITSELF, 0), 0);
        if (repayAmount == 0) return (_fail(REJECTION, REPAYS_NOTHING, 0), 0);
        if (repayAmount == type(uint256).max) return (_fail(REJECTION, REPAYS_MAXIMUM, 0), 0);

        repaid = _repay(borrower, repayAmount);
        _seize(borrower, repaid, vTokenCollateral);
    }

    /// @notice What an account can still mint, by the bounded prices, the core pool's collateral factors and the Comptroller's mint rate.
    function getMintableVAI(address minter) public view returns (uint256 errorCode, uint256 mintable) {
        if (mintEnabledOnlyForPrimeHolder && address(prime) != address(0) && !prime.isUserPrimeHolder(minter)) return (REJECTION, 0);
        address[] memory entered = comptroller.getAssetsIn(minter);
        (uint256 powerUsd, uint256 debtUsd) = (0, getVAIRepayAmount(minter));
        for (uint256 i = 0; i < entered.length; ++i) {
            (uint256 collateralPrice, uint256 debtPrice) = comptroller.deviationBoundedOracle().getBoundedPricesView(entered[i]);
            if (collateralPrice == 0 || debtPrice == 0) return (PRICE_ERROR, 0);
            (uint256 power, uint256 debt) = _weigh(entered[i], minter, collateralPrice, debtPrice);
            (powerUsd, debtUsd) = (powerUsd + power, debtUsd + debt);
        }
        uint256 limitUsd = (powerUsd * comptroller.vaiMintRate()) / BPS;
        return debtUsd > limitUsd ? (REJECTION, 0) : (NO_ERROR, limitUsd - debtUsd);
    }

    function _begin(uint256 amount) private {
        require(amount != 0, "amount can't be zero");
        _requireRunning();
        accrueVAIInterest();
    }

    function _repay(address borrower, uint256 amount) private returns (uint256 repaid) {
        (uint256 principal, uint256 interest, uint256 pastInterest) = getVAICalculateRepayAmount(borrower, amount);
        _vai.burn(msg.sender, principal);
        require(_vai.transferFrom(msg.sender, receiver, interest), "failed to transfer VAI fee");
        pastVAIInterest[borrower] -= pastInterest;
        _book(borrower, comptroller.mintedVAIs(borrower) - principal - pastInterest);
        repaid = principal + interest;
        emit RepayVAI(msg.sender, borrower, repaid);
    }

    function _seize(address borrower, uint256 repaid, IMarket collateral) private {
        (uint256 code, uint256 shares) = comptroller.liquidateVAICalculateSeizeTokens(address(collateral), repaid);
        require(code == NO_ERROR, "VAI_LIQUIDATE_COMPTROLLER_CALCULATE_AMOUNT_SEIZE_FAILED");
        require(shares <= collateral.balanceOf(borrower), "VAI_LIQUIDATE_SEIZE_TOO_MUCH");
        require(collateral.seize(msg.sender, borrower, shares) == NO_ERROR, "token seizure failed");
        emit LiquidateVAI(msg.sender, borrower, repaid, address(collateral), shares);
        comptroller.liquidateBorrowVerify(address(this), address(collateral), msg.sender, borrower, repaid, shares);
    }

    function _book(address account, uint256 debt) private {
        require(comptroller.setMintedVAIOf(account, debt) == NO_ERROR, "comptroller rejection");
    }

    function _weigh(address market, address account, uint256 collateralPrice, uint256 debtPrice) private view returns (uint256 powerUsd, uint256 debtUsd) {
        (, uint256 shares, uint256 debtAssets, uint256 rateWad) = IMarket(market).getAccountSnapshot(account);

        // The one product that the original rounds to the nearest.
        uint256 sharePriceWad = (rateWad * collateralPrice + WAD / 2) / WAD;
        return (sharePriceWad.mulWadDown(shares).mulWadDown(comptroller.getCollateralFactor(market)), debtPrice.mulWadDown(debtAssets));
    }

    function _requireRunning() private view {
        require(!comptroller.protocolPaused(), "protocol is paused");
    }
}
