// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DexAction} from "./DexStructs.sol";

error FluidDexError(uint256 errorId);
error FluidDexFactoryError(uint256 errorId);

/// @title A pool's refusals
/// @notice The ids in FluidDexError. Where each action has its own, they are in the order deposit, withdraw, borrow, payback.
library DexErrors {
    uint256 internal constant LOCKED = 51001;
    uint256 internal constant NOT_AUTH = 51002;
    uint256 internal constant COLLATERAL_OFF = 51003;
    uint256 internal constant DEBT_OFF = 51004;
    uint256 internal constant NOT_INITIALIZED = 51005;
    uint256 internal constant SCARCE = 51006;
    uint256 internal constant WRONG_ETHER = 51007;
    uint256 internal constant ETHER_WITH_TOKEN = 51008;
    uint256 internal constant TOO_LITTLE_OUT = 51010;
    uint256 internal constant UTILIZATION_TOO_HIGH = 51011;
    uint256 internal constant NOT_A_SUPPLIER = 51013;
    uint256 internal constant NOT_A_BORROWER = 51014;
    uint256 internal constant TOO_LITTLE_ETHER = 51016;
    uint256 internal constant BELOW_FLOOR = 51017;
    uint256 internal constant ABOVE_CEILING = 51019;
    uint256 internal constant TOO_LITTLE_IN_ONE_TOKEN = 51025;
    uint256 internal constant NOT_ONE_LIMIT = 51026;
    uint256 internal constant TOO_MUCH_IN_ONE_TOKEN = 51032;
    uint256 internal constant NOTHING_TO_LEVEL = 51036;
    uint256 internal constant NOT_LIQUIDITY = 51037;
    uint256 internal constant PRICE_MOVES_TOO_FAR = 51040;
    uint256 internal constant TOKENS_OUT_OF_ORDER = 51041;
    uint256 internal constant PAUSED = 51043;
    uint256 internal constant TOO_MUCH_IN = 51044;
    uint256 internal constant INPUT_OVER_HALF = 51045;
    uint256 internal constant OUTPUT_OVER_HALF = 51046;
    uint256 internal constant BAD_GROWTH = 51047;
    uint256 internal constant BAD_SHRINKAGE = 51048;
    uint256 internal constant BAD_SIZE = 51049;
    uint256 internal constant SHARES_TOO_FEW = 51051;
    uint256 internal constant CENTER_MOVED = 51052;
    uint256 internal constant DEBT_RESERVES_TOO_LOW = 51053;
    uint256 internal constant NO_COLLATERAL = 51062;
    uint256 internal constant NO_DEBT = 51063;
    uint256 internal constant SUPPLY_CAP = 51064;
    uint256 internal constant BORROW_CAP = 51065;
    uint256 internal constant NO_ORACLE = 51066;

    uint256 internal constant BAD_SETTING = 52004;
    uint256 internal constant NOT_A_CONTRACT = 52005;
    uint256 internal constant BAD_ARGUMENT = 52006;
    uint256 internal constant NOT_DELEGATED = 52008;
    uint256 internal constant SEED_TOO_SMALL = 52009;

    uint256 internal constant FACTORY_UNAUTHORIZED = 53002;

    function ensure(bool holds, uint256 errorId) internal pure {
        require(holds, FluidDexError(errorId));
    }

    function perfectSlippage(DexAction action) internal pure returns (uint256) {
        return [51015, 51018, 51020, 51021][uint256(action)];
    }

    function noAmounts(DexAction action) internal pure returns (uint256) {
        return [51022, 51027, 51029, 51033][uint256(action)];
    }

    function inProportion(DexAction action) internal pure returns (uint256) {
        return [51022, 51026, 51029, 51033][uint256(action)];
    }

    function noSurplus(DexAction action) internal pure returns (uint256) {
        return [51023, 51027, 51030, 51034][uint256(action)];
    }

    function shareSlippage(DexAction action) internal pure returns (uint256) {
        return [51024, 51028, 51031, 51035][uint256(action)];
    }

    function badNotionalSwap(DexAction action) internal pure returns (uint256) {
        return 51054 + uint256(action);
    }
}
