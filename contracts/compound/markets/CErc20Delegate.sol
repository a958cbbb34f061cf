// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ProxySlots} from "../../common/proxy/ProxySlots.sol";
import {CErc20} from "./CErc20.sol";

/// @title The code of an upgradeable ERC-20 market
/// @notice Runs behind a CErc20Delegator; use this ABI at the delegator's address.
contract CErc20Delegate is ProxySlots, CErc20 {
    /// @notice Called by the delegator when this code takes over. Admin only.
    /// @param data Settings for a delegate that needs them.
    function _becomeImplementation(bytes calldata data) external {
        require(msg.sender == admin, "only the admin may call _becomeImplementation");
        _takeOver(data);
    }

    /// @notice Called by the delegator before other code takes over. Admin only.
    function _resignImplementation() external {
        require(msg.sender == admin, "only the admin may call _resignImplementation");
        _stepDown();
    }

    // solhint-disable-next-line no-empty-blocks
    function _takeOver(bytes calldata) internal virtual {}

    // solhint-disable-next-line no-empty-blocks
    function _stepDown() internal virtual {}
}
