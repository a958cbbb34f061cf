// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedSupplyVotes} from "../../common/governance/FixedSupplyVotes.sol";

/// @title Venus's token
/// @notice There are thirty million. It keeps votes of its own, but governance reads the vault's.
contract XVS is FixedSupplyVotes {
    /// @notice The token's name.
    string public constant name = "Venus";
    /// @notice The token's symbol.
    string public constant symbol = "XVS";

    /// @notice Who may freeze the token.
    address public owner = msg.sender;

    bool private _frozen;

    /// @notice The owner changed.
    event OwnershipTransferred(address indexed _from, address indexed _to);
    /// @notice The token was frozen.
    event Freezed();
    /// @notice The token moves again.
    event UnFreezed();

    modifier onlyOwner() {
        require(msg.sender == owner, "Should be owner");
        _;
    }

    /// @notice Gives the whole supply to an account.
    constructor(address account) FixedSupplyVotes(account, 30_000_000e18) {}

    /// @notice Hands the token over. Owner only.
    function transferOwnership(address newOwner) external onlyOwner {
        // As in the original, the event names the new owner twice.
        owner = newOwner;
        emit OwnershipTransferred(newOwner, newOwner);
    }

    /// @notice Stops approvals, transfers and delegations. Owner only.
    function freeze() external onlyOwner {
        _frozen = true;
        emit Freezed();
    }

    /// @notice Ends a freeze. Owner only.
    function unfreeze() external onlyOwner {
        _frozen = false;
        emit UnFreezed();
    }

    function _checkUnlocked() internal view override {
        require(!_frozen, "Token is locked");
    }

    function _domainName() internal pure override returns (string memory) {
        return name;
    }

    function _errorPrefix() internal pure override returns (string memory) {
        return "XVS::";
    }
}
