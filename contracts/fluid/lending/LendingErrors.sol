// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

error FluidLendingError(uint256 errorId);

/// @title The refusals of fTokens, their factory and their rewards
/// @notice The ids in FluidLendingError.
library LendingErrors {
    uint256 internal constant NO_SHARES = 20001;
    uint256 internal constant BELOW_MINIMUM = 20002;
    uint256 internal constant ABOVE_MAXIMUM = 20003;
    uint256 internal constant BAD_ARGUMENT = 20004;
    uint256 internal constant UNAUTHORIZED = 20005;
    uint256 internal constant PERMIT_FROM_OWNER = 20006;
    uint256 internal constant REENTERED = 20007;
    uint256 internal constant NOT_REBALANCER = 20009;

    uint256 internal constant FACTORY_BAD_ARGUMENT = 22001;
    uint256 internal constant TOKEN_EXISTS = 22003;
    uint256 internal constant NOT_AT_LIQUIDITY = 22004;
    uint256 internal constant FACTORY_UNAUTHORIZED = 22005;

    uint256 internal constant REWARDS_BAD_ARGUMENT = 23001;
    uint256 internal constant NOT_INITIATOR = 23003;
    uint256 internal constant ALREADY_STARTED = 23004;

    function ensure(bool holds, uint256 errorId) internal pure {
        require(holds, FluidLendingError(errorId));
    }
}
