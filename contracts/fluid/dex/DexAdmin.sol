// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Bits} from "../base/Bits.sol";
import {Account, Limits} from "../base/Limits.sol";
import {PPM, RAY} from "../base/Units.sol";
import {DexErrors} from "./DexErrors.sol";
import {DexFactory} from "./DexFactory.sol";
import {DexSettings} from "./DexSettings.sol";
import {DexWords} from "./DexWords.sol";

/// @title A pool's start, users and pause
/// @notice Call these at the pool's address, once the Liquidity layer has the pool as a user.
contract DexAdmin is DexSettings {
    using Limits for Account;

    struct InitializeVariables {
        bool smartCol;
        uint256 token0ColAmt;
        bool smartDebt;
        uint256 token0DebtAmt;
        uint256 centerPrice;
        uint256 fee;
        uint256 revenueCut;
        uint256 upperPercent;
        uint256 lowerPercent;
        uint256 upperShiftThreshold;
        uint256 lowerShiftThreshold;
        uint256 thresholdShiftTime;
        uint256 centerPriceAddress;
        uint256 maxCenterPrice;
        uint256 minCenterPrice;
    }

    struct SupplierConfig {
        address user;
        uint256 expandPercent;
        uint256 expandDuration;
        uint256 baseWithdrawalLimit;
    }

    struct BorrowerConfig {
        address user;
        uint256 expandPercent;
        uint256 expandDuration;
        uint256 baseDebtCeiling;
        uint256 maxDebtCeiling;
    }

    uint256 private constant MIN_SEED_SHARES = 1e9;

    address private immutable MODULE = address(this);

    /// @notice A side was seeded.
    event LogTurnOn(bool isDebt, uint256 token0Amt, uint256 token1Amt, uint256 shares);
    /// @notice Suppliers were allowed.
    event LogUpdateUserSupplyConfigs(SupplierConfig[] userSupplyConfigs);
    /// @notice Borrowers were allowed.
    event LogUpdateUserBorrowConfigs(BorrowerConfig[] userBorrowConfigs);
    /// @notice A user was stopped on these sides.
    event LogPauseUser(address user, bool pauseSupply, bool pauseBorrow);
    /// @notice A user may go on, on these sides.
    event LogUnpauseUser(address user, bool unpauseSupply, bool unpauseBorrow);
    /// @notice Trades and imperfect operations were stopped.
    event LogPauseSwapAndArbitrage();
    /// @notice They may go on.
    event LogUnpauseSwapAndArbitrage();
    /// @notice The cap on collateral shares changed.
    event LogUpdateMaxSupplyShares(uint256 maxSupplyShares);
    /// @notice The cap on debt shares changed.
    event LogUpdateMaxBorrowShares(uint256 maxBorrowShares);

    /// @notice Starts the pool. The caller pays the seed collateral, and the seed's shares belong to nobody.
    function initialize(InitializeVariables calldata start) external payable {
        DexErrors.ensure(address(this) != MODULE, DexErrors.NOT_DELEGATED);
        DexErrors.ensure(_config & 3 == 0 && (start.smartCol || start.smartDebt), DexErrors.BAD_ARGUMENT);
        _setBounds(start.centerPrice, start.maxCenterPrice, start.minCenterPrice);
        _setFee(start.fee, start.revenueCut);
        _setWidths(start.upperPercent, start.lowerPercent, 0);
        _setThresholds(start.upperShiftThreshold, start.lowerShiftThreshold, start.thresholdShiftTime, 0);
        _setSource(start.centerPriceAddress);
        _setUtilizationLimits(PPM, PPM);

        uint256 word = DexWords.withPrice(_prices, DexWords.PREVIOUS_PRICE_AT, start.centerPrice);
        word = DexWords.withPrice(DexWords.withPrice(word, DexWords.PRICE_AT, start.centerPrice), DexWords.CENTER_AT, start.centerPrice);
        _prices = Bits.set(word, DexWords.TIMESTAMP_AT, 33, block.timestamp);
        uint256[2] memory paid;
        if (start.smartCol) paid = _seed(false, start.token0ColAmt);
        if (start.smartDebt) _seed(true, start.token0DebtAmt);
        _refund(paid);
    }

    /// @notice Seeds the collateral side of a pool that started without it.
    function turnOnSmartCol(uint256 token0Amt) external payable whenInitialized {
        _refund(_seed(false, token0Amt));
    }

    /// @notice Seeds the debt side of a pool that started without it.
    function turnOnSmartDebt(uint256 token0Amt) external whenInitialized {
        _seed(true, token0Amt);
    }

    /// @notice Lets contracts hold collateral shares, within a withdrawal limit.
    function updateUserSupplyConfigs(SupplierConfig[] calldata userSupplyConfigs) external whenInitialized {
        for (uint256 i = 0; i < userSupplyConfigs.length; ++i) {
            SupplierConfig calldata config = userSupplyConfigs[i];
            _allow(false, BorrowerConfig(config.user, config.expandPercent, config.expandDuration, config.baseWithdrawalLimit, 0));
        }
        emit LogUpdateUserSupplyConfigs(userSupplyConfigs);
    }

    /// @notice Lets contracts hold debt shares, within a ceiling.
    function updateUserBorrowConfigs(BorrowerConfig[] calldata userBorrowConfigs) external whenInitialized {
        for (uint256 i = 0; i < userBorrowConfigs.length; ++i) _allow(true, userBorrowConfigs[i]);
        emit LogUpdateUserBorrowConfigs(userBorrowConfigs);
    }

    /// @notice Stops a user on either side.
    function pauseUser(address user, bool pauseSupply, bool pauseBorrow) external {
        if (pauseSupply) _switch(_suppliers, user, false);
        if (pauseBorrow) _switch(_borrowers, user, false);
        emit LogPauseUser(user, pauseSupply, pauseBorrow);
    }

    /// @notice Lets a user go on, on either side.
    function unpauseUser(address user, bool unpauseSupply, bool unpauseBorrow) external {
        if (unpauseSupply) _switch(_suppliers, user, true);
        if (unpauseBorrow) _switch(_borrowers, user, true);
        emit LogUnpauseUser(user, unpauseSupply, unpauseBorrow);
    }

    /// @notice Stops all but the perfect operations.
    function pauseSwapAndArbitrage() external whenInitialized {
        _config = Bits.flag(_config, DexWords.PAUSED_AT, true);
        emit LogPauseSwapAndArbitrage();
    }

    /// @notice Ends that pause.
    function unpauseSwapAndArbitrage() external whenInitialized {
        _config = Bits.flag(_config, DexWords.PAUSED_AT, false);
        emit LogUnpauseSwapAndArbitrage();
    }

    /// @notice Caps the collateral shares.
    function updateMaxSupplyShares(uint256 maxSupplyShares) external whenInitialized {
        _setShares(false, 128, Math.min(maxSupplyShares, type(uint128).max));
        emit LogUpdateMaxSupplyShares(maxSupplyShares);
    }

    /// @notice Caps the debt shares.
    function updateMaxBorrowShares(uint256 maxBorrowShares) external whenInitialized {
        _setShares(true, 128, Math.min(maxBorrowShares, type(uint128).max));
        emit LogUpdateMaxBorrowShares(maxBorrowShares);
    }

    function _seed(bool isDebt, uint256 token0Amt) private returns (uint256[2] memory amounts) {
        DexErrors.ensure(!DexWords.isOn(_config, isDebt), DexErrors.BAD_ARGUMENT);
        uint256 size1 = DexWords.price(_prices, DexWords.CENTER_AT) * _toPool(0, token0Amt) / RAY;
        uint256 shares = PPM * Math.max(_toPool(0, token0Amt), size1);
        DexErrors.ensure(shares >= MIN_SEED_SHARES, DexErrors.SEED_TOO_SMALL);
        address receiver = DexFactory(_wiring.factory).SEED_DEBT_RECEIVER();
        DexErrors.ensure(!isDebt || receiver.code.length > 0, DexErrors.NOT_A_CONTRACT);

        amounts = [token0Amt, _toToken(1, size1)];
        for (uint256 i = 0; i < 2; ++i) {
            if (isDebt) _payOut(i, 0, amounts[i], receiver);
            else _payIn(i, amounts[i], 0, amounts[i], false);
        }
        _config |= isDebt ? 2 : 1;
        _setShares(isDebt, 0, shares);
        _setShares(isDebt, 128, type(uint128).max);
        emit LogTurnOn(isDebt, amounts[0], amounts[1], shares);
    }

    /// A user that is known keeps its pause.
    function _allow(bool isDebt, BorrowerConfig memory config) private {
        DexErrors.ensure(config.user.code.length > 0, DexErrors.NOT_A_CONTRACT);
        uint256 word = _accounts(isDebt)[config.user];
        Account memory account = Limits.unpack(word == 0 ? 1 : word, isDebt);
        _require(account.configure(config.expandPercent, config.expandDuration, config.baseDebtCeiling, config.maxDebtCeiling));
        _accounts(isDebt)[config.user] = account.pack();
    }

    function _switch(mapping(address user => uint256 word) storage accounts, address user, bool isAllowed) private {
        DexErrors.ensure(accounts[user] != 0 && Bits.has(accounts[user], 0) != isAllowed, DexErrors.BAD_ARGUMENT);
        accounts[user] ^= 1;
    }
}
