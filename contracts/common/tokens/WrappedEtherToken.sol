// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {TestToken} from "./TestToken.sol";

/// @title Ether as an ERC-20 token
/// @notice Like any test token it can be minted, and what is minted has no ether behind it.
contract WrappedEtherToken is TestToken {
    /// @notice Ether was wrapped.
    event Deposit(address indexed dst, uint256 wad);

    /// @notice Ether was unwrapped.
    event Withdrawal(address indexed src, uint256 wad);

    /// @notice Creates the token, such as WETH or WBNB.
    constructor(string memory symbol_) TestToken(symbol_, symbol_, 18) {}

    /// @notice Wraps the ether that is sent.
    receive() external payable {
        deposit();
    }

    /// @notice Unwraps the caller's tokens.
    function withdraw(uint256 wad) external {
        _burn(msg.sender, wad);
        emit Withdrawal(msg.sender, wad);
        Address.sendValue(payable(msg.sender), wad);
    }

    /// @notice Wraps the ether that is sent.
    function deposit() public payable {
        _mint(msg.sender, msg.value);
        emit Deposit(msg.sender, msg.value);
    }
}
