// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {TokenBridge} from "./TokenBridge.sol";

/// @title The bridge on XVS's own chain
/// @notice It locks what leaves, and releases what comes back.
contract XVSProxyOFTSrc is TokenBridge {
    /// @notice What is on other chains, or on its way.
    uint256 public outboundAmount;

    /// @notice The owner released tokens.
    event FallbackWithdraw(address indexed to, uint256 amount);
    /// @notice The owner locked tokens.
    event FallbackDeposit(address indexed from, uint256 amount_);

    /// @notice Makes the deployer the owner.
    constructor(address tokenAddress, uint8 sharedDecimals_, address lzEndpoint_, address oracle_) TokenBridge(tokenAddress, sharedDecimals_, lzEndpoint_, oracle_) {}

    /// @notice Releases tokens whose message was given up. Owner only.
    function fallbackWithdraw(address to, uint256 amount) external onlyOwner {
        require(amount <= outboundAmount, "Withdraw amount should be less than outbound amount");
        outboundAmount -= amount;
        _move(address(this), to, amount);
        emit FallbackWithdraw(to, amount);
    }

    /// @notice Locks tokens without a message, against a mint by hand. Owner only.
    function fallbackDeposit(address depositor, uint256 amount) external onlyOwner {
        amount = _withoutDust(amount);
        _lock(amount);
        _move(depositor, address(this), amount);
        emit FallbackDeposit(depositor, amount);
    }

    /// @notice The supply that is not locked.
    function circulatingSupply() external view returns (uint256) {
        return IERC20(token).totalSupply() - outboundAmount;
    }

    function _debit(address from, uint256 amount) internal override returns (uint256 locked) {
        locked = _move(from, address(this), amount);
        _lock(locked);
    }

    function _credit(address to, uint256 amount) internal override returns (uint256) {
        outboundAmount -= amount;
        return to == address(this) ? amount : _move(address(this), to, amount);
    }

    function _lock(uint256 amount) private {
        outboundAmount += amount;
        require(outboundAmount <= type(uint64).max * _sharedUnit, "ProxyOFT: outboundAmount overflow");
    }
}
