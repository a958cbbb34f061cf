// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Funds} from "../base/Funds.sol";
import {Account, Limits} from "../base/Limits.sol";
import {Lossy} from "../base/Lossy.sol";
import {BPS, NATIVE, PRICE_ONE} from "../base/Units.sol";
import {LiquidityErrors} from "./LiquidityErrors.sol";
import {LiquidityRoles} from "./LiquidityRoles.sol";
import {RateDataV1Params, RateDataV2Params, TokenConfig, UserBorrowConfig, UserSupplyConfig} from "./LiquidityStructs.sol";
import {RateCurve} from "./RateCurve.sol";
import {TokenBooks, TokenState, Total} from "./TokenBooks.sol";

/// @title The Liquidity layer's settings
/// @notice Call it at the proxy's address. A token needs its curve, then its configuration, then its users.
contract LiquidityAdminModule is LiquidityRoles {
    using Limits for Account;

    uint256 private constant MAX_THRESHOLD = 500;

    /// @notice The highest debt ceiling for ether, which has no total supply to be measured against.
    uint256 public immutable NATIVE_TOKEN_MAX_BORROW_LIMIT_CAP;

    /// @notice Tokens got curves with one kink.
    event LogUpdateRateDataV1s(RateDataV1Params[] tokenRateDatas);
    /// @notice Tokens got curves with two kinks.
    event LogUpdateRateDataV2s(RateDataV2Params[] tokenRateDatas);
    /// @notice Tokens were configured.
    event LogUpdateTokenConfigs(TokenConfig[] tokenConfigs);
    /// @notice Suppliers were configured.
    event LogUpdateUserSupplyConfigs(UserSupplyConfig[] userSupplyConfigs);
    /// @notice Borrowers were configured.
    event LogUpdateUserBorrowConfigs(UserBorrowConfig[] userBorrowConfigs);
    /// @notice A supplier's floor was set.
    event LogUpdateUserWithdrawalLimit(address user, address token, uint256 newLimit);
    /// @notice A token's prices and rate were stored.
    event LogUpdateExchangePrices(
        address indexed token, uint256 indexed supplyExchangePrice, uint256 indexed borrowExchangePrice, uint256 borrowRate, uint256 utilization
    );

    /// @notice Creates the module.
    constructor(uint256 nativeTokenMaxBorrowLimitCap) {
        NATIVE_TOKEN_MAX_BORROW_LIMIT_CAP = nativeTokenMaxBorrowLimitCap;
    }

    /// @notice Sets curves with one kink. The last piece may not fall.
    function updateRateDataV1s(RateDataV1Params[] calldata tokensRateData) external onlyAuths {
        for (uint256 i = 0; i < tokensRateData.length; ++i) {
            RateDataV1Params calldata curve = tokensRateData[i];
            _require(curve.kink > 0 && curve.kink < BPS && curve.rateAtUtilizationKink <= curve.rateAtUtilizationMax);
            _setCurve(curve.token, 1, [curve.rateAtUtilizationZero, curve.kink, curve.rateAtUtilizationKink, curve.rateAtUtilizationMax, 0, 0]);
        }
        emit LogUpdateRateDataV1s(tokensRateData);
    }

    /// @notice Sets curves with two kinks. The last piece may not fall.
    function updateRateDataV2s(RateDataV2Params[] calldata tokensRateData) external onlyAuths {
        for (uint256 i = 0; i < tokensRateData.length; ++i) {
            RateDataV2Params calldata curve = tokensRateData[i];
            _require(curve.kink1 > 0 && curve.kink1 < curve.kink2 && curve.kink2 < BPS);
            _require(curve.rateAtUtilizationKink2 <= curve.rateAtUtilizationMax);
            _setCurve(
                curve.token,
                2,
                [curve.rateAtUtilizationZero, curve.kink1, curve.rateAtUtilizationKink1, curve.kink2, curve.rateAtUtilizationKink2, curve.rateAtUtilizationMax]
            );
        }
        emit LogUpdateRateDataV2s(tokensRateData);
    }

    /// @notice Lists tokens, or changes their fee, their threshold for storing, and their highest utilisation.
    function updateTokenConfigs(TokenConfig[] calldata tokenConfigs) external onlyAuths {
        for (uint256 i = 0; i < tokenConfigs.length; ++i) _configureToken(tokenConfigs[i]);
        emit LogUpdateTokenConfigs(tokenConfigs);
    }

    /// @notice Lets contracts supply, within a withdrawal limit.
    function updateUserSupplyConfigs(UserSupplyConfig[] calldata userSupplyConfigs) external onlyAuths {
        for (uint256 i = 0; i < userSupplyConfigs.length; ++i) {
            UserSupplyConfig calldata config = userSupplyConfigs[i];
            Account memory account = _inMode(config.user, config.token, false, config.mode);
            _require(account.configure(config.expandPercent, config.expandDuration, config.baseWithdrawalLimit, 0));
            _supplies[config.user][config.token] = account.pack();
        }
        emit LogUpdateUserSupplyConfigs(userSupplyConfigs);
    }

    /// @notice Lets contracts borrow, within a ceiling of at most ten times the token's total supply.
    function updateUserBorrowConfigs(UserBorrowConfig[] calldata userBorrowConfigs) external onlyAuths {
        for (uint256 i = 0; i < userBorrowConfigs.length; ++i) {
            UserBorrowConfig calldata config = userBorrowConfigs[i];
            Account memory account = _inMode(config.user, config.token, true, config.mode);
            _require(config.maxDebtCeiling <= (config.token == NATIVE ? NATIVE_TOKEN_MAX_BORROW_LIMIT_CAP : 10 * IERC20(config.token).totalSupply()));
            _require(account.configure(config.expandPercent, config.expandDuration, config.baseDebtCeiling, config.maxDebtCeiling));
            _debts[config.user][config.token] = account.pack();
        }
        emit LogUpdateUserBorrowConfigs(userBorrowConfigs);
    }

    /// @notice Sets a supplier's floor, held between the fully expanded floor and its whole supply.
    function updateUserWithdrawalLimit(address user, address token, uint256 newLimit) external onlyAuths {
        LiquidityErrors.ensure(_supplies[user][token] != 0, LiquidityErrors.USER_UNKNOWN);
        Account memory account = Limits.unpack(_supplies[user][token], false);
        account.settle(account.amount, Math.min(newLimit, account.amount));
        (account.credit, account.creditSteps) = (0, 0);
        _supplies[user][token] = account.pack();
        emit LogUpdateUserWithdrawalLimit(user, token, account.limit);
    }

    /// @notice Stores the tokens' prices and rates. Open to all.
    function updateExchangePrices(address[] calldata tokens)
        external
        returns (uint256[] memory supplyExchangePrices, uint256[] memory borrowExchangePrices)
    {
        (supplyExchangePrices, borrowExchangePrices) = (new uint256[](tokens.length), new uint256[](tokens.length));
        for (uint256 i = 0; i < tokens.length; ++i) {
            TokenState memory state = TokenBooks.accrued(_states[tokens[i]]);
            _refresh(tokens[i], state);
            (supplyExchangePrices[i], borrowExchangePrices[i]) = (state.supplyPrice, state.borrowPrice);
        }
    }

    function _setCurve(address token, uint256 word, uint256[6] memory fields) private {
        uint256 decimals = Funds.decimals(token);
        _require(decimals >= 6 && decimals <= 18);
        for (uint256 i = 0; i < fields.length; ++i) {
            _require(fields[i] <= RateCurve.MAX_RATE);
            word |= fields[i] << (4 + 16 * i);
        }
        // Interest up to now runs at the stored rate, so the new curve does not touch it.
        _curves[token] = word;
        if (_states[token] != 0) _refresh(token, TokenBooks.accrued(_states[token]));
    }

    function _configureToken(TokenConfig calldata config) private {
        LiquidityErrors.ensure(_curves[config.token] != 0, LiquidityErrors.OUT_OF_ORDER);
        _require(config.fee <= BPS && config.threshold <= MAX_THRESHOLD && config.maxUtilization > 0 && config.maxUtilization <= BPS);
        TokenState memory state;
        if (_states[config.token] == 0) {
            (state.supplyPrice, state.borrowPrice) = (PRICE_ONE, PRICE_ONE);
            _listedTokens.push(config.token);
        } else {
            state = TokenBooks.accrued(_states[config.token]);
        }
        (state.fee, state.threshold) = (config.fee, config.threshold);
        _maxUtilizations[config.token] = config.maxUtilization % BPS;
        _refresh(config.token, state);
    }

    /// A user's account. If its mode changes, its balance moves to the other kind of total.
    function _inMode(address user, address token, bool isDebt, uint8 mode) private returns (Account memory account) {
        LiquidityErrors.ensure(_states[token] != 0, LiquidityErrors.OUT_OF_ORDER);
        _require(user.code.length > 0 && mode <= 1);
        account = Limits.unpack(_accounts(user, isDebt)[token], isDebt);
        bool converts = account.mode != (mode == 1) && account.amount > 0;
        account.mode = mode == 1;
        if (converts) _convert(token, account);
    }

    function _convert(address token, Account memory account) private {
        TokenState memory state = TokenBooks.accrued(_states[token]);
        (Total memory supply, Total memory borrow) = TokenBooks.unpackTotals(_totals[token]);
        (Total memory total, uint256 price) = account.isDebt ? (borrow, state.borrowPrice) : (supply, state.supplyPrice);
        uint256 before = account.amount;
        (account.amount, account.limit) = (_converted(before, account, price), _converted(account.limit, account, price));
        account.credit = _converted(account.credit, account, price);
        if (account.mode) (total.raw, total.free) = (total.raw + account.amount, Math.saturatingSub(total.free, before));
        else (total.raw, total.free) = (Math.saturatingSub(total.raw, before), total.free + account.amount);
        if (account.isDebt) (total.raw, total.free) = (Lossy.amountUp(total.raw), Lossy.amountUp(total.free));
        _totals[token] = TokenBooks.packTotals(supply, borrow);
        _refresh(token, state);
    }

    function _refresh(address token, TokenState memory state) private {
        (Total memory supply, Total memory borrow) = TokenBooks.unpackTotals(_totals[token]);
        _measure(state, supply, borrow);
        _store(token, state);
        emit LogUpdateExchangePrices(token, state.supplyPrice, state.borrowPrice, state.borrowRate, state.utilization);
    }

    function _converted(uint256 amount, Account memory account, uint256 price) private pure returns (uint256) {
        (uint256 scaled, uint256 divisor) = account.mode ? (amount * PRICE_ONE, price) : (amount * price, PRICE_ONE);
        return account.isDebt ? Lossy.amountUp(Math.ceilDiv(scaled, divisor)) : scaled / divisor;
    }

    function _require(bool isValid) private pure {
        LiquidityErrors.ensure(isValid, LiquidityErrors.BAD_SETTING);
    }
}
