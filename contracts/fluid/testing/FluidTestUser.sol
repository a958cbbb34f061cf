// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Funds} from "../base/Funds.sol";
import {BPS} from "../base/Units.sol";
import {IDexUser} from "../dex/IDexUser.sol";
import {ILiquidityUser} from "../liquidity/ILiquidityUser.sol";

/// @title A protocol of your own, for tests
/// @notice The Liquidity layer and pools take only contracts as users. This one makes any call, and pays from its own balance.
contract FluidTestUser is ILiquidityUser, IDexUser {
    address private immutable LIQUIDITY;

    /// @notice What it pays of what it is asked for, with 10000 for all.
    uint256 public paymentBps = BPS;

    /// @notice Creates the user.
    constructor(address liquidity) {
        LIQUIDITY = liquidity;
    }

    /// @notice Accepts ether.
    receive() external payable {}

    /// @notice Makes it pay too little or too much.
    function setPaymentBps(uint256 bps) external {
        paymentBps = bps;
    }

    /// @notice Makes a call with the ether that is sent, and passes its answer or its revert on. Open to all.
    function execute(address target, bytes calldata data) external payable returns (bytes memory answer) {
        if (!LowLevelCall.callNoReturn(target, msg.value, data)) LowLevelCall.bubbleRevert();
        return LowLevelCall.returnData();
    }

    /// @inheritdoc ILiquidityUser
    function liquidityCallback(address token, uint256 amount, bytes calldata) external {
        dexCallback(token, amount);
    }

    /// @inheritdoc IDexUser
    function dexCallback(address token, uint256 amount) public {
        Funds.pay(token, LIQUIDITY, amount * paymentBps / BPS);
    }
}
