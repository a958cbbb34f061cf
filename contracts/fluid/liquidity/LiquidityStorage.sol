// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BPS} from "../base/Units.sol";
import {RateCurve} from "./RateCurve.sol";
import {TokenBooks, TokenState, Total} from "./TokenBooks.sol";

/// @title What the Liquidity layer's modules share
/// @notice LiquidityReader knows these slots.
abstract contract LiquidityStorage {
    uint256 internal constant OPEN = 1;
    // Paused, or inside an operation.
    uint256 internal constant LOCKED = 2;

    address internal _revenueCollector;
    // A whole word, so that it has a slot of its own.
    uint256 internal _status;
    mapping(address account => uint256 isAuth) internal _auths;
    mapping(address account => uint256 isGuardian) internal _guardians;
    mapping(address user => uint256 class) internal _userClasses;
    mapping(address token => uint256 word) internal _states;
    mapping(address token => uint256 word) internal _curves;
    mapping(address token => uint256 word) internal _totals;
    mapping(address user => mapping(address token => uint256 word)) internal _supplies;
    mapping(address user => mapping(address token => uint256 word)) internal _debts;
    address[] internal _listedTokens;
    // 0 stands for 100%.
    mapping(address token => uint256 bps) internal _maxUtilizations;

    /// @notice The curve gave a rate above 655.35%, which was cut to that.
    event BorrowRateMaxCap();

    /// Stores a state whose prices are those of now, with the rate for its utilisation.
    function _store(address token, TokenState memory state) internal {
        uint256 rate = RateCurve.rateAt(_curves[token], state.utilization);
        if (rate > RateCurve.MAX_RATE) emit BorrowRateMaxCap();
        (state.borrowRate, state.timestamp) = (Math.min(rate, RateCurve.MAX_RATE), block.timestamp);
        _states[token] = TokenBooks.pack(state);
    }

    function _accounts(address user, bool isDebt) internal view returns (mapping(address token => uint256 word) storage) {
        return isDebt ? _debts[user] : _supplies[user];
    }

    /// Sets the state's utilisation and mixes from the totals.
    function _measure(TokenState memory state, Total memory supply, Total memory borrow) internal pure {
        uint256 supplied = TokenBooks.amountOf(supply, state.supplyPrice);
        state.utilization = supplied == 0 ? 0 : BPS * TokenBooks.amountOf(borrow, state.borrowPrice) / supplied;
        state.supplyMix = TokenBooks.mixOf(supply, state.supplyPrice);
        state.borrowMix = TokenBooks.mixOf(borrow, state.borrowPrice);
    }
}
