// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

error FluidLiquidityError(uint256 errorId);
error FluidLiquidityCalcsError(uint256 errorId);

/// @title The Liquidity layer's refusals
/// @notice The ids in FluidLiquidityError.
library LiquidityErrors {
    uint256 internal constant ZERO_ADDRESS = 10001;
    uint256 internal constant NOT_GOVERNANCE = 10002;
    uint256 internal constant NOT_AUTH = 10003;
    uint256 internal constant NOT_GUARDIAN = 10004;
    uint256 internal constant BAD_SETTING = 10006;
    uint256 internal constant USER_NOT_PAUSABLE = 10007;
    uint256 internal constant USER_NOT_PAUSED = 10008;
    uint256 internal constant USER_UNKNOWN = 10009;
    uint256 internal constant OUT_OF_ORDER = 10010;
    uint256 internal constant NO_REVENUE_COLLECTOR = 10011;

    uint256 internal constant NOT_A_USER = 11001;
    uint256 internal constant USER_PAUSED = 11002;
    uint256 internal constant BELOW_FLOOR = 11003;
    uint256 internal constant ABOVE_CEILING = 11004;
    uint256 internal constant NO_AMOUNTS = 11005;
    uint256 internal constant AMOUNT_OUT_OF_RANGE = 11006;
    uint256 internal constant AMOUNT_TOO_SMALL = 11007;
    uint256 internal constant NO_RECEIVER = 11008;
    uint256 internal constant WRONG_PAYMENT = 11009;
    uint256 internal constant ETHER_WITH_TOKEN = 11010;
    uint256 internal constant UTILIZATION_TOO_HIGH = 11011;
    uint256 internal constant CANNOT_SKIP_TRANSFERS = 11016;
    uint256 internal constant CHANGE_TOO_LARGE = 11017;
    uint256 internal constant LOCKED = 12001;

    function ensure(bool holds, uint256 errorId) internal pure {
        require(holds, FluidLiquidityError(errorId));
    }
}
