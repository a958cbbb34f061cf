// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IPool} from "../tokens/IPool.sol";
import {AutoCompoundApe} from "./AutoCompoundApe.sol";

/// @title APE to lent cAPE and back, in one call
/// @notice Every step uses the same amount.
contract HelperContract {
    using SafeERC20 for IERC20;

    IPool private immutable POOL;
    AutoCompoundApe private immutable C_APE;
    IERC20 private immutable COIN;
    IERC20 private immutable PC_APE;

    /// @notice Binds the helper to a pool that lists cAPE.
    constructor(IPool pool, AutoCompoundApe cApe) {
        (POOL, C_APE, COIN) = (pool, cApe, cApe.apeCoin());
        PC_APE = IERC20(pool.getReserveData(address(cApe)).xTokenAddress);
        COIN.approve(address(cApe), type(uint256).max);
        cApe.approve(address(pool), type(uint256).max);
    }

    /// @notice Turns the caller's APE into cAPE, and supplies that for it.
    function convertApeCoinToPCApe(uint256 amount) external {
        COIN.safeTransferFrom(msg.sender, address(this), amount);
        C_APE.deposit(address(this), amount);
        POOL.supply(address(C_APE), amount, msg.sender, 0);
    }

    /// @notice Turns the caller's pcAPE into APE.
    function convertPCApeToApeCoin(uint256 amount) external {
        PC_APE.safeTransferFrom(msg.sender, address(this), amount);
        POOL.withdraw(address(C_APE), amount, address(this));
        C_APE.withdraw(amount);
        COIN.safeTransfer(msg.sender, amount);
    }
}
