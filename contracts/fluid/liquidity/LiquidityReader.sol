// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bits} from "../base/Bits.sol";
import {Lossy} from "../base/Lossy.sol";
import {Slots} from "../base/Slots.sol";
import {PRICE_ONE} from "../base/Units.sol";
import {TokenBooks, TokenState} from "./TokenBooks.sol";

/// @title Reads the Liquidity layer from outside
/// @notice The slots are those of LiquidityStorage.
library LiquidityReader {
    uint256 internal constant REVENUE_COLLECTOR = 0;
    uint256 internal constant STATUS = 1;
    uint256 internal constant AUTHS = 2;
    uint256 internal constant GUARDIANS = 3;
    uint256 internal constant USER_CLASSES = 4;
    uint256 internal constant CURVES = 6;
    uint256 internal constant TOTALS = 7;
    uint256 internal constant LISTED_TOKENS = 10;
    uint256 internal constant MAX_UTILIZATIONS = 11;

    function stateSlot(address token) internal pure returns (bytes32) {
        return Slots.byAddress(5, token);
    }

    function accountSlot(address user, address token, bool isDebt) internal pure returns (bytes32) {
        return Slots.byAddresses(isDebt ? 9 : 8, user, token);
    }

    function stateOf(address liquidity, address token) internal view returns (TokenState memory) {
        return TokenBooks.accrued(Slots.read(liquidity, stateSlot(token)));
    }

    function priceOf(address liquidity, address token, bool isDebt) internal view returns (uint256) {
        TokenState memory state = stateOf(liquidity, token);
        return isDebt ? state.borrowPrice : state.supplyPrice;
    }

    /// A user's supply or debt in tokens, at an exchange price.
    function balanceAt(address liquidity, address user, address token, bool isDebt, uint256 price) internal view returns (uint256) {
        uint256 word = Slots.read(liquidity, accountSlot(user, token, isDebt));
        return Lossy.getAmount(word, 1) * (Bits.has(word, 0) ? price : PRICE_ONE) / PRICE_ONE;
    }

    function balanceNow(address liquidity, address user, address token, bool isDebt) internal view returns (uint256) {
        return balanceAt(liquidity, user, token, isDebt, priceOf(liquidity, token, isDebt));
    }
}
