// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {VToken} from "../markets/VToken.sol";
import {RewardsDistributor} from "../rewards/RewardsDistributor.sol";

enum Action {
    MINT,
    REDEEM,
    BORROW,
    REPAY,
    SEIZE,
    LIQUIDATE,
    TRANSFER,
    ENTER_MARKET,
    EXIT_MARKET
}

/// @title A pool's markets
/// @notice Listing, weights, caps and pauses.
abstract contract ComptrollerMarkets is AccessControlled, LoopLimited {
    struct Market {
        bool isListed;
        uint256 collateralFactorMantissa;
        uint256 liquidationThresholdMantissa;
    }

    /// @notice The only one who lists markets.
    address public immutable poolRegistry;

    /// @notice Gives the prices.
    IResilientOracle public oracle;
    /// @notice Each market's weights for borrowing and for liquidation, scaled by 1e18.
    mapping(address vToken => Market) public markets;
    /// @notice Every market that was ever listed.
    VToken[] public allMarkets;
    /// @notice The most that may be supplied. Zero forbids; the largest number is no limit.
    mapping(address vToken => uint256) public supplyCaps;
    /// @notice The most that may be owed, bad debt included.
    mapping(address vToken => uint256) public borrowCaps;
    /// @notice Whether an action is paused in a market.
    mapping(address vToken => mapping(Action => bool)) public actionPaused;
    /// @notice Whether every loan of a market can be liquidated in full.
    mapping(address vToken => bool) public isForcedLiquidationEnabled;

    RewardsDistributor[] internal _distributors;

    /// @notice A market was listed.
    event MarketSupported(address vToken);
    /// @notice A market was unlisted.
    event MarketUnlisted(address indexed vToken);
    /// @notice A weight for borrowing changed.
    event NewCollateralFactor(address vToken, uint256 oldCollateralFactorMantissa, uint256 newCollateralFactorMantissa);
    /// @notice A weight for liquidation changed.
    event NewLiquidationThreshold(address vToken, uint256 oldLiquidationThresholdMantissa, uint256 newLiquidationThresholdMantissa);
    /// @notice A supply cap was set.
    event NewSupplyCap(address indexed vToken, uint256 newSupplyCap);
    /// @notice A borrow cap was set.
    event NewBorrowCap(address indexed vToken, uint256 newBorrowCap);
    /// @notice An action was paused or resumed.
    event ActionPausedMarket(address vToken, Action action, bool pauseState);
    /// @notice Forced liquidation was switched.
    event IsForcedLiquidationEnabledUpdated(address indexed vToken, bool enable);

    error ActionPaused(address market, Action action);
    error BorrowActionNotPaused();
    error BorrowCapIsNotZero();
    error CollateralFactorIsNotZero();
    error EnterMarketActionNotPaused();
    error ExitMarketActionNotPaused();
    error InvalidCollateralFactor();
    error InvalidLiquidationThreshold();
    error LiquidateActionNotPaused();
    error MarketAlreadyListed(address market);
    error MarketNotListed(address market);
    error MintActionNotPaused();
    error PriceError(address vToken);
    error RedeemActionNotPaused();
    error RepayActionNotPaused();
    error SeizeActionNotPaused();
    error SupplyCapIsNotZero();
    error TransferActionNotPaused();
    error UnexpectedSender(address expectedSender, address actualSender);

    constructor(address registry) {
        poolRegistry = Checks.nonzero(registry);
    }

    /// @notice Lists a market. Registry only.
    function supportMarket(VToken vToken) external {
        _checkSender(poolRegistry);
        for (uint256 i = 0; i < allMarkets.length; ++i) require(address(allMarkets[i]) != address(vToken), MarketAlreadyListed(address(vToken)));
        require(vToken.isVToken(), "Comptroller: Invalid vToken");
        markets[address(vToken)].isListed = true;
        allMarkets.push(vToken);
        _checkLoops(allMarkets.length);
        for (uint256 i = 0; i < _distributors.length; ++i) _distributors[i].initializeMarket(address(vToken));
        emit MarketSupported(address(vToken));
    }

    /// @notice Unlists a market that is wholly paused, and has no caps and no collateral factor. Guarded.
    function unlistMarket(address market) external returns (uint256) {
        _checkAllowed("unlistMarket(address)");
        _checkListed(market);
        mapping(Action => bool) storage paused = actionPaused[market];
        require(paused[Action.BORROW], BorrowActionNotPaused());
        require(paused[Action.MINT], MintActionNotPaused());
        require(paused[Action.REDEEM], RedeemActionNotPaused());
        require(paused[Action.REPAY], RepayActionNotPaused());
        require(paused[Action.SEIZE], SeizeActionNotPaused());
        require(paused[Action.ENTER_MARKET], EnterMarketActionNotPaused());
        require(paused[Action.LIQUIDATE], LiquidateActionNotPaused());
        require(paused[Action.TRANSFER], TransferActionNotPaused());
        require(paused[Action.EXIT_MARKET], ExitMarketActionNotPaused());
        require(borrowCaps[market] == 0, BorrowCapIsNotZero());
        require(supplyCaps[market] == 0, SupplyCapIsNotZero());
        require(markets[market].collateralFactorMantissa == 0, CollateralFactorIsNotZero());
        markets[market].isListed = false;
        emit MarketUnlisted(market);
        return 0;
    }

    /// @notice Sets a market's two weights. Guarded.
    function setCollateralFactor(address vToken, uint256 factorMantissa, uint256 thresholdMantissa) external {
        _checkAllowed("setCollateralFactor(address,uint256,uint256)");
        _checkListed(vToken);
        require(factorMantissa <= 0.95e18, InvalidCollateralFactor());
        require(factorMantissa <= thresholdMantissa && thresholdMantissa <= WAD, InvalidLiquidationThreshold());
        if (factorMantissa != 0) _priceOf(vToken);

        Market storage market = markets[vToken];
        (uint256 oldFactor, uint256 oldThreshold) = (market.collateralFactorMantissa, market.liquidationThresholdMantissa);
        (market.collateralFactorMantissa, market.liquidationThresholdMantissa) = (factorMantissa, thresholdMantissa);
        if (factorMantissa != oldFactor) emit NewCollateralFactor(vToken, oldFactor, factorMantissa);
        if (thresholdMantissa != oldThreshold) emit NewLiquidationThreshold(vToken, oldThreshold, thresholdMantissa);
    }

    /// @notice Sets supply caps. Guarded.
    function setMarketSupplyCaps(address[] calldata vTokens, uint256[] calldata newSupplyCaps) external {
        _checkAllowed("setMarketSupplyCaps(address[],uint256[])");
        require(vTokens.length != 0 && vTokens.length == newSupplyCaps.length, "invalid number of markets");
        _checkLoops(vTokens.length);
        for (uint256 i = 0; i < vTokens.length; ++i) emit NewSupplyCap(vTokens[i], supplyCaps[vTokens[i]] = newSupplyCaps[i]);
    }

    /// @notice Sets borrow caps. Guarded.
    function setMarketBorrowCaps(address[] calldata vTokens, uint256[] calldata newBorrowCaps) external {
        _checkAllowed("setMarketBorrowCaps(address[],uint256[])");
        require(vTokens.length != 0 && vTokens.length == newBorrowCaps.length, "invalid input");
        _checkLoops(vTokens.length);
        for (uint256 i = 0; i < vTokens.length; ++i) emit NewBorrowCap(vTokens[i], borrowCaps[vTokens[i]] = newBorrowCaps[i]);
    }

    /// @notice Pauses or resumes each action in each market. Guarded.
    function setActionsPaused(address[] calldata marketsList, Action[] calldata actionsList, bool paused) external {
        _checkAllowed("setActionsPaused(address[],uint256[],bool)");
        uint256 count = marketsList.length * actionsList.length;
        _checkLoops(count);
        for (uint256 i = 0; i < count; ++i) {
            (address market, Action action) = (marketsList[i / actionsList.length], actionsList[i % actionsList.length]);
            require(markets[market].isListed, "cannot pause a market that is not listed");
            actionPaused[market][action] = paused;
            emit ActionPausedMarket(market, action, paused);
        }
    }

    /// @notice Switches forced liquidation of a market's loans. Guarded.
    function setForcedLiquidation(address vTokenBorrowed, bool enable) external {
        _checkAllowed("setForcedLiquidation(address,bool)");
        _checkListed(Checks.nonzero(vTokenBorrowed));
        isForcedLiquidationEnabled[vTokenBorrowed] = enable;
        emit IsForcedLiquidationEnabledUpdated(vTokenBorrowed, enable);
    }

    /// @notice Every market that was ever listed.
    function getAllMarkets() external view returns (VToken[] memory) {
        return allMarkets;
    }

    /// @notice Whether a market is listed.
    function isMarketListed(address vToken) external view returns (bool) {
        return markets[vToken].isListed;
    }

    function _checkSender(address expected) internal view {
        require(msg.sender == expected, UnexpectedSender(expected, msg.sender));
    }

    function _checkListed(address vToken) internal view {
        require(markets[vToken].isListed, MarketNotListed(vToken));
    }

    function _checkNotPaused(address vToken, Action action) internal view {
        require(!actionPaused[vToken][action], ActionPaused(vToken, action));
    }

    function _checkOpen(address vToken, Action action) internal view {
        _checkNotPaused(vToken, action);
        _checkListed(vToken);
    }

    function _priceOf(address vToken) internal view returns (uint256 price) {
        price = oracle.getUnderlyingPrice(vToken);
        require(price != 0, PriceError(vToken));
    }
}
