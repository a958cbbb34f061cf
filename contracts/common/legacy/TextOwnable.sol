// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title An owner, with the revert strings of OpenZeppelin 4
/// @notice For protocols whose originals predate custom errors. The deployer is the first owner.
abstract contract TextOwnable {
    /// @notice The owner.
    address public owner;

    /// @notice The owner changed.
    event OwnershipTransferred(address indexed previousOwner, address indexed newOwner);

    modifier onlyOwner() {
        _checkOwner();
        _;
    }

    constructor() {
        _setOwner(msg.sender);
    }

    /// @notice Hands the contract over. Owner only.
    function transferOwnership(address newOwner) external virtual onlyOwner {
        require(newOwner != address(0), "Ownable: new owner is the zero address");
        _setOwner(newOwner);
    }

    /// @notice Leaves the contract without an owner. Owner only.
    function renounceOwnership() external virtual onlyOwner {
        _setOwner(address(0));
    }

    function _setOwner(address newOwner) internal {
        emit OwnershipTransferred(owner, newOwner);
        owner = newOwner;
    }

    function _checkOwner() internal view {
        require(msg.sender == owner, "Ownable: caller is not the owner");
    }
}
