// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RewardIndex, RewardIndexes} from "../../../common/rewards/RewardIndexes.sol";
import {Checks} from "../../access/Checks.sol";
import {VToken} from "../markets/VToken.sol";
import {Action, Check, Code} from "./ComptrollerTypes.sol";
import {EModePools} from "./EModePools.sol";

/// @title Listing markets, entering them, and delegates
/// @notice A facet of the Diamond.
contract MarketFacet is EModePools {
    using RewardIndexes for RewardIndex;

    /// @notice Marks the contract as a Comptroller.
    bool public constant isComptroller = true;

    /// @notice A market was listed, with zero terms and zero caps.
    event MarketListed(address indexed vToken);
    /// @notice A market was closed for good.
    event MarketUnlisted(address indexed vToken);
    /// @notice An account's shares in a market no longer count as collateral.
    event MarketExited(address indexed vToken, address indexed account);
    /// @notice An account gave or took the right to borrow and redeem for it.
    event DelegateUpdated(address indexed approver, address indexed delegate, bool approved);

    /// @notice Makes the caller's shares in these markets collateral. Each code is 0, since a refusal reverts.
    function enterMarkets(address[] calldata vTokens) external returns (uint256[] memory errorCodes) {
        for (uint256 i = 0; i < vTokens.length; ++i) _enter(vTokens[i], msg.sender);
        return new uint256[](vTokens.length);
    }

    /// @notice Enters a market for an account whose delegate the caller is.
    function enterMarketBehalf(address onBehalf, address vToken) external returns (uint256 errorCode) {
        _requireDelegateOf(onBehalf);
        _enter(vToken, onBehalf);
        return Code.NO_ERROR;
    }

    /// @notice Leaves a market in which the caller owes nothing, if his other collateral is enough.
    function exitMarket(address vTokenAddress) external returns (uint256 errorCode) {
        _requireUnpaused(vTokenAddress, Action.EXIT_MARKET);
        (uint256 code, uint256 shares, uint256 debtAssets, ) = VToken(vTokenAddress).getAccountSnapshot(msg.sender);
        require(code == Code.NO_ERROR, "getAccountSnapshot failed");
        if (debtAssets != 0) return _fail(Code.NONZERO_BORROW_BALANCE, Check.EXIT_MARKET_DEBT);

        code = _checkRelease(vTokenAddress, msg.sender, shares);
        if (code != Code.NO_ERROR) {
            emit Failure(Code.REJECTION, Check.EXIT_MARKET_LIQUIDITY, code);
            return Code.REJECTION;
        }
        if (_isMember[vTokenAddress][msg.sender]) {
            delete _isMember[vTokenAddress][msg.sender];
            _swapOut(accountAssets[msg.sender], vTokenAddress);
            emit MarketExited(vTokenAddress, msg.sender);
        }
        return Code.NO_ERROR;
    }

    /// @notice Lets another account borrow and redeem for the caller, and receive the funds.
    function updateDelegate(address delegate, bool approved) external {
        require(approvedDelegates[msg.sender][Checks.nonzeroByText(delegate)] != approved, "Delegation status unchanged");
        approvedDelegates[msg.sender][delegate] = approved;
        emit DelegateUpdated(msg.sender, delegate, approved);
    }

    /// @notice The same as `_supportMarket`.
    function supportMarket(address vToken) external returns (uint256 errorCode) {
        return _supportMarket(vToken);
    }

    /// @notice Closes a market whose actions are all paused, and whose caps and collateral factor are zero. Guarded.
    function unlistMarket(address market) external returns (uint256 errorCode) {
        _requireAllowed("unlistMarket(address)");
        if (!_isListed(market)) return _fail(Code.MARKET_NOT_LISTED, Check.UNLIST_MARKET_LISTING);

        mapping(Action => bool) storage isPaused = _isPaused[market];
        require(isPaused[Action.BORROW], "borrow action is not paused");
        require(isPaused[Action.MINT], "mint action is not paused");
        require(isPaused[Action.REDEEM], "redeem action is not paused");
        require(isPaused[Action.REPAY], "repay action is not paused");
        require(isPaused[Action.ENTER_MARKET], "enter market action is not paused");
        require(isPaused[Action.LIQUIDATE], "liquidate action is not paused");
        require(isPaused[Action.SEIZE], "seize action is not paused");
        require(isPaused[Action.TRANSFER], "transfer action is not paused");
        require(isPaused[Action.EXIT_MARKET], "exit market action is not paused");
        require(borrowCaps[market] == 0, "borrow cap is not 0");
        require(supplyCaps[market] == 0, "supply cap is not 0");
        require(_terms[corePoolId][market].collateralFactorMantissa == 0, "collateral factor is not 0");

        _terms[corePoolId][market].isListed = false;
        emit MarketUnlisted(market);
        return Code.NO_ERROR;
    }

    /// @notice The listed markets that an account has entered.
    function getAssetsIn(address account) external view returns (address[] memory listed) {
        address[] memory entered = accountAssets[account];
        uint256 count = 0;
        for (uint256 i = 0; i < entered.length; ++i) {
            if (!_isListed(entered[i])) continue;
            entered[count] = entered[i];
            ++count;
        }
        if (count == entered.length) return entered;
        listed = new address[](count);
        for (uint256 i = 0; i < count; ++i) listed[i] = entered[i];
    }

    /// @notice Every market, unlisted ones too.
    function getAllMarkets() external view returns (address[] memory) {
        return allMarkets;
    }

    /// @notice Whether an account has entered a market.
    function checkMembership(address account, address vToken) external view returns (bool) {
        return _isMember[vToken][account];
    }

    /// @notice Whether a market is listed.
    function isMarketListed(address vToken) external view returns (bool) {
        return _isListed(vToken);
    }

    /// @notice A market's terms in the core pool.
    function markets(address vToken)
        external
        view
        returns (
            bool isListed,
            uint256 collateralFactorMantissa,
            bool isVenus,
            uint256 liquidationThresholdMantissa,
            uint256 liquidationIncentiveMantissa,
            uint96 marketPoolId,
            bool isBorrowAllowed
        )
    {
        return poolMarkets(corePoolId, vToken);
    }

    /// @notice A market's collateral factor in the core pool.
    function getCollateralFactor(address vToken) external view returns (uint256) {
        return _terms[corePoolId][vToken].collateralFactorMantissa;
    }

    /// @notice A market's liquidation threshold in the core pool.
    function getLiquidationThreshold(address vToken) external view returns (uint256) {
        return _terms[corePoolId][vToken].liquidationThresholdMantissa;
    }

    /// @notice A market's liquidation incentive in the core pool.
    function getLiquidationIncentive(address vToken) external view returns (uint256) {
        return _terms[corePoolId][vToken].liquidationIncentiveMantissa;
    }

    /// @notice The shares that a repayment buys, at the core pool's incentive.
    function liquidateCalculateSeizeTokens(address vTokenBorrowed, address vTokenCollateral, uint256 actualRepayAmount)
        external
        view
        returns (uint256 errorCode, uint256 shares)
    {
        return comptrollerLens.liquidateCalculateSeizeTokens(address(this), vTokenBorrowed, vTokenCollateral, actualRepayAmount);
    }

    /// @notice The shares that a repayment buys, at the incentive that holds for the borrower.
    function liquidateCalculateSeizeTokens(address borrower, address vTokenBorrowed, address vTokenCollateral, uint256 actualRepayAmount)
        external
        view
        returns (uint256 errorCode, uint256 shares)
    {
        return comptrollerLens.liquidateCalculateSeizeTokens(borrower, address(this), vTokenBorrowed, vTokenCollateral, actualRepayAmount);
    }

    /// @notice The shares that a repayment of VAI buys.
    function liquidateVAICalculateSeizeTokens(address vTokenCollateral, uint256 actualRepayAmount) external view returns (uint256 errorCode, uint256 shares) {
        return comptrollerLens.liquidateVAICalculateSeizeTokens(address(this), vTokenCollateral, actualRepayAmount);
    }

    /// @notice Lists a market. Guarded.
    function _supportMarket(address vToken) public returns (uint256 errorCode) {
        _requireAllowed("_supportMarket(address)");
        if (_isListed(vToken)) return _fail(Code.MARKET_ALREADY_LISTED, Check.SUPPORT_MARKET_LISTING);
        VToken(vToken).isVToken();
        for (uint256 i = 0; i < allMarkets.length; ++i) require(allMarkets[i] != vToken, "already added");

        _terms[corePoolId][vToken].isListed = true;
        allMarkets.push(vToken);
        venusSupplyState[vToken].start();
        venusBorrowState[vToken].start();
        emit MarketListed(vToken);
        return Code.NO_ERROR;
    }
}
