// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title INIT's revert strings
/// @notice Each is a number after a hash sign.
library Errors {
    string internal constant ZERO_VALUE = "#100";
    string internal constant NOT_CORE = "#101";
    string internal constant SLIPPAGE = "#102";
    string internal constant NOT_OWNER = "#104";
    string internal constant ALREADY_SET = "#106";
    string internal constant LENGTHS_DIFFER = "#200";
    string internal constant TOO_LOW = "#201";
    string internal constant TOO_HIGH = "#202";
    string internal constant UNSORTED = "#206";
    string internal constant UNHEALTHY = "#300";
    string internal constant IN_MULTICALL = "#302";
    string internal constant HEALTHY = "#303";
    string internal constant TOO_HEALTHY_AFTER = "#304";
    string internal constant FLASH_PAUSED = "#305";
    string internal constant INVALID_FLASH = "#306";
    string internal constant UNAUTHORIZED = "#307";
    string internal constant INVALID_CALLBACK = "#308";
    string internal constant MINT_PAUSED = "#400";
    string internal constant BURN_PAUSED = "#401";
    string internal constant BORROW_PAUSED = "#402";
    string internal constant REPAY_PAUSED = "#403";
    string internal constant NO_CASH = "#404";
    string internal constant UNDERPAID = "#405";
    string internal constant SUPPLY_CAP = "#406";
    string internal constant BORROW_CAP = "#407";
    string internal constant INVALID_MODE = "#500";
    string internal constant NOT_WHITELISTED = "#501";
    string internal constant INVALID_FACTOR = "#502";
    string internal constant COLLATERALIZE_PAUSED = "#600";
    string internal constant DECOLLATERALIZE_PAUSED = "#601";
    string internal constant TOO_MANY_COLLATERALS = "#602";
    string internal constant NOT_CONTAINED = "#603";
    string internal constant ALREADY_COLLATERALIZED = "#604";
    string internal constant NO_VALID_SOURCE = "#700";
    string internal constant TOO_MUCH_DEVIATION = "#701";
    string internal constant DEVIATION_LIMIT_TOO_LOW = "#702";
    string internal constant NO_PRICE_ID = "#703";
    string internal constant NO_FEED_ID = "#705";
    string internal constant NO_STALE_TIME = "#706";
    string internal constant STALE = "#707";
    string internal constant NO_PRIMARY_SOURCE = "#708";
    string internal constant DEBT_CEILING = "#800";
}

function isStrictlyAscending(address[] calldata list) pure returns (bool) {
    for (uint256 i = 1; i < list.length; ++i) if (list[i - 1] >= list[i]) return false;
    return true;
}
