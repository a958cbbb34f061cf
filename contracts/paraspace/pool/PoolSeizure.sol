// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {WrappedEtherToken} from "../../common/tokens/WrappedEtherToken.sol";
import {Errors} from "../Errors.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {IPriceOracleSentinel} from "../oracle/IPriceOracleSentinel.sol";
import {PoolBooks} from "./PoolBooks.sol";

/// @title What the liquidations of tokens and of NFTs share
/// @notice Either can be paid for in ether.
abstract contract PoolSeizure is PoolBooks {
    uint256 internal constant DEEP_UNDER_WATER = 0.95e18;

    /// Wraps the ether that is needed, and says who pays the tokens.
    function _payerOf(uint256 amount) internal returns (address) {
        if (msg.value == 0) return msg.sender;
        WrappedEtherToken(payable(_provider.getWETH())).deposit{value: amount}();
        return address(this);
    }

    function _refundAbove(uint256 amount) internal {
        if (msg.value > amount) Address.sendValue(payable(msg.sender), msg.value - amount);
    }

    function _checkLiquidationAllowed(address collateral, address payment, uint256 health) internal view {
        _checkActive(collateral);
        _checkActive(payment);
        _checkNotPaused(collateral);
        _checkNotPaused(payment);
        address sentinel = _provider.getPriceOracleSentinel();
        require(
            sentinel == address(0) || health < DEEP_UNDER_WATER || IPriceOracleSentinel(sentinel).isLiquidationAllowed(),
            Errors.PRICE_ORACLE_SENTINEL_CHECK_FAILED
        );
    }

    function _checkSeizable(address asset, address user, bool isFlagged) internal view {
        require(
            isFlagged && _setting(asset, ReserveSettings.THRESHOLD) != 0 && _isCollateral(asset, user),
            Errors.COLLATERAL_CANNOT_BE_AUCTIONED_OR_LIQUIDATED
        );
    }
}
