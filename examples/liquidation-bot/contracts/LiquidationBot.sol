// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IMarket} from "./IMarket.sol";
import {IToken} from "./IToken.sol";

/// @title Liquidates a loan and cashes the collateral, all or nothing
/// @notice It works on markets of Compound's family, and keeps no funds.
contract LiquidationBot {
    /// @notice A loan was liquidated.
    event Liquidated(address indexed borrower, uint256 repaid, uint256 received);

    /// @notice The collateral came to less than the caller asked for.
    error TooLittleReceived(uint256 received, uint256 least);

    /// @notice Repays with the caller's tokens, and sends it the collateral's own token.
    function liquidate(IMarket loan, IMarket collateral, address borrower, uint256 amount, uint256 least) external {
        IToken owed = loan.underlying();
        require(owed.transferFrom(msg.sender, address(this), amount) && owed.approve(address(loan), amount), "not paid");
        require(loan.liquidateBorrow(borrower, amount, collateral) == 0, "not liquidated");
        require(collateral.redeem(collateral.balanceOf(address(this))) == 0, "not redeemed");

        IToken seized = collateral.underlying();
        uint256 received = seized.balanceOf(address(this));
        require(received >= least, TooLittleReceived(received, least));
        require(seized.transfer(msg.sender, received), "not sent");
        emit Liquidated(borrower, amount, received);
    }
}
