// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedSupplyVotes} from "../../common/governance/FixedSupplyVotes.sol";

/// @title Compound's voting token
/// @notice There are ten million.
contract Comp is FixedSupplyVotes {
    /// @notice The token's name.
    string public constant name = "Compound";

    /// @notice The token's symbol.
    string public constant symbol = "COMP";

    /// @notice Creates the whole supply.
    /// @param account The first holder.
    constructor(address account) FixedSupplyVotes(account, 10_000_000e18) {}

    function _domainName() internal pure override returns (string memory) {
        return name;
    }

    function _errorPrefix() internal pure override returns (string memory) {
        return "Comp::";
    }
}
