// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IFlashLoanReceiver} from "./IFlashLoanReceiver.sol";

/// @title A base for receivers of flash loans
/// @notice Knows the Comptroller, which is the only caller to trust.
abstract contract FlashLoanReceiverBase is IFlashLoanReceiver {
    /// @notice The lender.
    address public immutable COMPTROLLER;

    /// @notice Names the lender.
    constructor(address comptroller) {
        COMPTROLLER = comptroller;
    }
}
