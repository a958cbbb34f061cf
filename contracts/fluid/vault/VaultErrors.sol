// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

error FluidVaultError(uint256 errorId);

/// @title The refusals of vaults and their factory
/// @notice The ids in FluidVaultError.
library VaultErrors {
    uint256 internal constant FACTORY_UNAUTHORIZED = 30002;
    uint256 internal constant SAME_TOKEN = 30003;
    uint256 internal constant NOT_A_VAULT = 30005;

    uint256 internal constant LOCKED = 31001;
    uint256 internal constant BAD_AMOUNTS = 31002;
    uint256 internal constant WRONG_ETHER = 31003;
    uint256 internal constant NOT_OWNER = 31004;
    uint256 internal constant EMPTY_TICK = 31005;
    uint256 internal constant ABOVE_COLLATERAL_FACTOR = 31006;
    uint256 internal constant NO_TOP = 31007;
    uint256 internal constant WRONG_ETHER_FOR_LIQUIDATION = 31008;
    uint256 internal constant SLIPPAGE = 31009;
    uint256 internal constant NOT_REBALANCER = 31010;
    uint256 internal constant FOREIGN_POSITION = 31011;
    uint256 internal constant NOT_AUTH = 31013;
    uint256 internal constant WITHDRAWS_TOO_MUCH = 31014;
    uint256 internal constant PAYS_BACK_TOO_MUCH = 31015;
    uint256 internal constant INSIDE_WITHDRAWAL_GAP = 31016;
    uint256 internal constant NOT_LIQUIDITY = 31017;
    uint256 internal constant NOT_ENTERED = 31018;
    uint256 internal constant BAD_LIQUIDATION_AMOUNT = 31022;
    uint256 internal constant AMOUNT_OUT_OF_RANGE = 31023;
    uint256 internal constant BRANCH_DEBT_TOO_LOW = 31024;
    uint256 internal constant TICK_DEBT_TOO_LOW = 31025;
    uint256 internal constant LIQUIDITY_PRICE_FELL = 31026;
    uint256 internal constant DEBT_TOO_LOW = 31027;
    uint256 internal constant WORSE_FOR_PAYING = 31028;
    uint256 internal constant NOTHING_TO_LIQUIDATE = 31029;
    uint256 internal constant NOTHING_TO_REBALANCE = 31031;
    uint256 internal constant ENDS_BELOW_BASE = 31032;
    uint256 internal constant BAD_ORACLE_PRICE = 31033;
    uint256 internal constant NOT_POOL = 31036;
    uint256 internal constant REENTERED = 31037;
    uint256 internal constant BAD_REBALANCE_LIMITS = 31038;

    uint256 internal constant BAD_SETTING = 33001;
    uint256 internal constant NOT_DELEGATED = 33002;
    uint256 internal constant NOT_EMPTIED = 33006;
    uint256 internal constant NO_DUST = 33008;

    uint256 internal constant BAD_SIGNS = 35001;
    uint256 internal constant PAID_TOO_MANY_SHARES = 35002;

    function ensure(bool holds, uint256 errorId) internal pure {
        require(holds, FluidVaultError(errorId));
    }
}
