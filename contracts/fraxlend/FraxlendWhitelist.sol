// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextOwnable} from "../common/legacy/TextOwnable.sol";

/// @title What a new pair may be made of, and by whom
/// @notice The owner keeps the lists.
contract FraxlendWhitelist is TextOwnable {
    /// @notice Whether a pair may read a feed.
    mapping(address feed => bool isListed) public oracleContractWhitelist;

    /// @notice Whether a pair may use a rate calculator.
    mapping(address calculator => bool isListed) public rateContractWhitelist;

    /// @notice Whether an account may deploy pairs on terms of its own.
    mapping(address account => bool isListed) public fraxlendDeployerWhitelist;

    /// @notice Lists or unlists feeds.
    function setOracleContractWhitelist(address[] calldata _addresses, bool _bool) external {
        _list(oracleContractWhitelist, _addresses, _bool);
    }

    /// @notice Lists or unlists rate calculators.
    function setRateContractWhitelist(address[] calldata _addresses, bool _bool) external {
        _list(rateContractWhitelist, _addresses, _bool);
    }

    /// @notice Lists or unlists deployers.
    function setFraxlendDeployerWhitelist(address[] calldata _addresses, bool _bool) external {
        _list(fraxlendDeployerWhitelist, _addresses, _bool);
    }

    function _list(mapping(address => bool) storage list, address[] calldata entries, bool isListed) private onlyOwner {
        for (uint256 i = 0; i < entries.length; ++i) list[entries[i]] = isListed;
    }
}
