// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Funds} from "../base/Funds.sol";
import {NATIVE} from "../base/Units.sol";
import {ILiquidity} from "../liquidity/ILiquidity.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {DexErrors} from "./DexErrors.sol";
import {IDexQuotes} from "./IDexQuotes.sol";

struct DexModules {
    address perfect;
    address imperfect;
    address admin;
}

/// What never changes. It is in storage so that all pools can share their modules.
struct DexWiring {
    address liquidity;
    address factory;
    // The creator of centre price sources.
    address deployer;
    uint256 dexId;
    DexModules modules;
    address[2] tokens;
    // One whole token.
    uint256[2] units;
}

/// @title What a pool shares with its modules
/// @notice The first nine slots are in the original's order. The pool holds no tokens: they are at the Liquidity layer.
abstract contract DexStorage is IDexQuotes {
    uint256 private constant POOL_UNIT = 1e12;

    uint256 internal _prices;
    uint256 internal _config;
    uint256 internal _supplyShares;
    mapping(address user => uint256 word) internal _suppliers;
    uint256 internal _borrowShares;
    mapping(address user => uint256 word) internal _borrowers;
    // The original's slot for average prices, which it no longer keeps.
    uint256 private _unused;
    // The widths' glide, and from bit 128 the thresholds'.
    uint256 internal _rangeGlides;
    uint256 internal _centerGlide;
    DexWiring internal _wiring;

    /// @notice A trade was made.
    event Swap(bool swap0to1, uint256 amountIn, uint256 amountOut, address to);
    /// @notice Both tokens were deposited in proportion.
    event LogDepositPerfectColLiquidity(uint256 shares, uint256 token0Amt, uint256 token1Amt);
    /// @notice Both tokens were withdrawn in proportion.
    event LogWithdrawPerfectColLiquidity(uint256 shares, uint256 token0Amt, uint256 token1Amt);
    /// @notice Both tokens were borrowed in proportion.
    event LogBorrowPerfectDebtLiquidity(uint256 shares, uint256 token0Amt, uint256 token1Amt);
    /// @notice Both tokens were paid back in proportion.
    event LogPaybackPerfectDebtLiquidity(uint256 shares, uint256 token0Amt, uint256 token1Amt);
    /// @notice Any two amounts were deposited.
    event LogDepositColLiquidity(uint256 amount0, uint256 amount1, uint256 shares);
    /// @notice Any two amounts were withdrawn.
    event LogWithdrawColLiquidity(uint256 amount0, uint256 amount1, uint256 shares);
    /// @notice Any two amounts were borrowed.
    event LogBorrowDebtLiquidity(uint256 amount0, uint256 amount1, uint256 shares);
    /// @notice Any two amounts were paid back.
    event LogPaybackDebtLiquidity(uint256 amount0, uint256 amount1, uint256 shares);
    /// @notice Shares were withdrawn in one token.
    event LogWithdrawColInOneToken(uint256 shares, uint256 token0Amt, uint256 token1Amt);
    /// @notice Shares were paid back in one token.
    event LogPaybackDebtInOneToken(uint256 shares, uint256 token0Amt, uint256 token1Amt);
    /// @notice The two sides traded with each other, to stand at one price.
    event LogArbitrage(int256 routing, uint256 amtOut);

    function _lock() internal {
        DexErrors.ensure(!Bits.has(_prices, 0), DexErrors.LOCKED);
        _prices |= 1;
    }

    function _unlock() internal {
        _prices ^= 1;
    }

    /// Supplies and pays back, with an amount that the caller pays: by allowance, through its callback, or in ether.
    function _payIn(uint256 token, uint256 supplied, uint256 paidBack, uint256 amount, bool callsBack) internal {
        uint256 value = _wiring.tokens[token] == NATIVE ? amount : 0;
        DexErrors.ensure(msg.value >= value, DexErrors.TOO_LITTLE_ETHER);
        ILiquidity(_wiring.liquidity).operate{value: value}(
            _wiring.tokens[token], int256(supplied), -int256(paidBack), address(0), address(0), abi.encode(amount, callsBack, msg.sender)
        );
    }

    function _payOut(uint256 token, uint256 withdrawn, uint256 borrowed, address to) internal {
        ILiquidity(_wiring.liquidity).operate(_wiring.tokens[token], -int256(withdrawn), int256(borrowed), to, to, "");
    }

    /// Returns the caller's ether, less what it has paid in of the pool's two tokens.
    function _refund(uint256[2] memory paid) internal {
        Funds.refund(msg.value - (_wiring.tokens[0] == NATIVE ? paid[0] : _wiring.tokens[1] == NATIVE ? paid[1] : 0));
    }

    function _toPool(uint256 token, uint256 amount) internal view returns (uint256) {
        return amount * POOL_UNIT / _wiring.units[token];
    }

    function _toToken(uint256 token, uint256 amount) internal view returns (uint256) {
        return amount * _wiring.units[token] / POOL_UNIT;
    }

    /// Padded by a unit on each side of the conversion, up or down.
    function _toTokenPadded(uint256 token, uint256 amount, bool up) internal view returns (uint256) {
        return up ? _toToken(token, amount + 1) + 1 : _toToken(token, amount - 1) - 1;
    }

    /// What a side has supplied or owes, at these exchange prices.
    function _heldAt(bool isDebt, uint256 price0, uint256 price1) internal view returns (uint256[2] memory held) {
        held[0] = _toPool(0, LiquidityReader.balanceAt(_wiring.liquidity, address(this), _wiring.tokens[0], isDebt, price0));
        held[1] = _toPool(1, LiquidityReader.balanceAt(_wiring.liquidity, address(this), _wiring.tokens[1], isDebt, price1));
    }

    function _accounts(bool isDebt) internal view returns (mapping(address user => uint256 word) storage) {
        return isDebt ? _borrowers : _suppliers;
    }

    function _sharesWord(bool isDebt) internal view returns (uint256) {
        return isDebt ? _borrowShares : _supplyShares;
    }

    /// Sets the total at offset 0, or the cap at 128.
    function _setShares(bool isDebt, uint256 offset, uint256 shares) internal {
        if (isDebt) _borrowShares = Bits.set(_borrowShares, offset, 128, shares);
        else _supplyShares = Bits.set(_supplyShares, offset, 128, shares);
    }
}
