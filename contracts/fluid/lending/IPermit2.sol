// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

address constant PERMIT2 = 0x000000000022D473030F116dDEE9F6B43aC78BA3;

/// @title Permit2's allowances
/// @notice What an fToken calls of them.
interface IPermit2 {
    struct PermitDetails {
        address token;
        uint160 amount;
        uint48 expiration;
        uint48 nonce;
    }

    struct PermitSingle {
        PermitDetails details;
        address spender;
        uint256 sigDeadline;
    }

    /// @notice Sets an allowance by its owner's signature.
    function permit(address owner, PermitSingle calldata permitSingle, bytes calldata signature) external;

    /// @notice Spends the caller's allowance.
    function transferFrom(address from, address to, uint160 amount, address token) external;
}
