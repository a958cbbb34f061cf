// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a converter asks of its network
/// @notice See ConverterNetwork.
interface IConverterNetwork {
    /// @notice The other converters that would take a token from the caller, with what each has to give, most first.
    function findTokenConvertersForConverters(address tokenAddressIn, address tokenAddressOut) external view returns (address[] memory converters, uint256[] memory convertersBalance);

    /// @notice Whether an address is in the network.
    function isTokenConverter(address tokenConverter) external view returns (bool);
}
