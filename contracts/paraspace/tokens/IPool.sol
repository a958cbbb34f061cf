// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReserveData, UserConfigurationMap} from "../Types.sol";
import {PoolAddressesProvider} from "../admin/PoolAddressesProvider.sol";

/// @title The pool, as its tokens and helpers see it
/// @notice Each function is described where the pool has it.
interface IPool {
    /// @notice Lends a token.
    function supply(address asset, uint256 amount, address onBehalfOf, uint16 referralCode) external;

    /// @notice Takes a lent token back.
    function withdraw(address asset, uint256 amount, address to) external returns (uint256);

    /// @notice Checks a transfer of pTokens.
    function finalizeTransfer(address, address, address, bool, uint256, uint256, uint256) external;

    /// @notice Checks a transfer of an nToken.
    function finalizeTransferERC721(address, uint256, address, address, bool, uint256) external;

    /// @notice Puts unstaked APE to its owner's use.
    function repayAndSupply(address underlyingAsset, address onBehalfOf, uint256 totalAmount) external;

    /// @notice The market's addresses.
    function ADDRESSES_PROVIDER() external view returns (PoolAddressesProvider); // solhint-disable-line func-name-mixedcase

    /// @notice A reserve's state.
    function getReserveData(address asset) external view returns (ReserveData memory);

    /// @notice A user's flags.
    function getUserConfiguration(address user) external view returns (UserConfigurationMap memory);

    /// @notice The supply index, up to now.
    function getReserveNormalizedIncome(address asset) external view returns (uint256);

    /// @notice The debt index, up to now.
    function getReserveNormalizedVariableDebt(address asset) external view returns (uint256);
}
