// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ISwapRouter} from "../../common/swap/ISwapRouter.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {Treasury} from "../platform/Treasury.sol";
import {Distributor} from "./Distributor.sol";

/// @title Buys ANC with the protocol's income
/// @notice What it buys goes to the distributor.
contract Collector is StableHolder {
    /// @notice Where it buys.
    ISwapRouter public immutable router;
    /// @notice Who gets the ANC.
    Distributor public immutable distributorContract;

    /// @notice Creates the collector.
    constructor(Treasury treasury_, ISwapRouter router_, Distributor distributor) StableHolder(treasury_) {
        (router, distributorContract) = (router_, distributor);
    }

    /// @notice Spends all its coins, at any price. Anybody may call.
    function sweep() external {
        uint256 amount = _payLessTax(address(this), _cash());
        address[] memory path = new address[](2);
        (path[0], path[1]) = (address(_stable), address(distributorContract.anchorToken()));
        SafeERC20.forceApprove(_stable, address(router), amount);
        router.swapExactTokensForTokens(amount, 0, path, address(distributorContract), block.timestamp);
    }
}
