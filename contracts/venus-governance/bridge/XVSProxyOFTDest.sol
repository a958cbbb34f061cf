// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BridgedXVS} from "./BridgedXVS.sol";
import {TokenBridge} from "./TokenBridge.sol";

/// @title The bridge on another chain
/// @notice It mints what arrives, and burns what leaves, for which it needs no approval.
contract XVSProxyOFTDest is TokenBridge {
    /// @notice Makes the deployer the owner.
    constructor(address tokenAddress, uint8 sharedDecimals_, address lzEndpoint_, address oracle_) TokenBridge(tokenAddress, sharedDecimals_, lzEndpoint_, oracle_) {}

    /// @notice The supply on this chain.
    function circulatingSupply() external view returns (uint256) {
        return BridgedXVS(token).totalSupply();
    }

    function _debit(address from, uint256 amount) internal override returns (uint256) {
        BridgedXVS(token).burn(from, amount);
        return amount;
    }

    function _credit(address to, uint256 amount) internal override returns (uint256) {
        BridgedXVS(token).mint(to, amount);
        return amount;
    }
}
