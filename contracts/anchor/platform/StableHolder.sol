// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Treasury} from "./Treasury.sol";

/// @title A contract that takes and pays the stablecoin
/// @notice Funds attached to a message are drawn from the sender's allowance before anything else happens.
abstract contract StableHolder {
    using SafeERC20 for IERC20;

    /// @notice Who names the coin and taxes it.
    Treasury public immutable treasury;

    IERC20 internal immutable _stable;

    constructor(Treasury treasury_) {
        treasury = treasury_;
        _stable = treasury_.stable();
    }

    function _attach(uint256 amount) internal {
        _stable.safeTransferFrom(msg.sender, address(this), amount);
    }

    function _payLessTax(address recipient, uint256 gross) internal returns (uint256 net) {
        uint256 tax = treasury.computeTax(gross);
        net = gross - tax;
        if (tax != 0) _stable.safeTransfer(address(treasury), tax);
        if (net != 0) _stable.safeTransfer(recipient, net);
    }

    function _cash() internal view returns (uint256) {
        return _stable.balanceOf(address(this));
    }

    function _withDenom(string memory start, string memory end) internal view returns (string memory) {
        return string.concat(start, treasury.stableDenom(), end);
    }
}
