// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";
import {ERC20Collateral} from "./ERC20Collateral.sol";

/// @title Makes any token an ERC20Collateral
/// @notice One for one.
contract ERC20CollateralWrapper is ERC20Collateral {
    using SafeERC20 for IERC20Metadata;

    /// @notice The token that is wrapped.
    IERC20Metadata public immutable underlying;

    /// @notice The wrapper cannot be the receiver.
    error ERC20CollateralWrapper_InvalidAddress();

    /// @notice Creates the wrapper.
    constructor(
        EthereumVaultConnector evc,
        IERC20Metadata underlying_,
        string memory name_,
        string memory symbol_
    ) ERC20Collateral(evc, name_, symbol_) {
        underlying = underlying_;
    }

    /// @notice Wraps the caller's tokens.
    function wrap(uint256 amount, address receiver) external callThroughEVC returns (bool) {
        require(receiver != address(this), ERC20CollateralWrapper_InvalidAddress());
        underlying.safeTransferFrom(_caller(), address(this), amount);
        _mint(receiver, amount);
        return true;
    }

    /// @notice Unwraps the caller's tokens, if it stays healthy.
    function unwrap(uint256 amount, address receiver) external callThroughEVC returns (bool) {
        require(receiver != address(this), ERC20CollateralWrapper_InvalidAddress());
        _burn(_caller(), amount);
        underlying.safeTransfer(receiver, amount);
        return true;
    }

    /// @notice As the underlying token's.
    function decimals() public view override returns (uint8) {
        return underlying.decimals();
    }
}
