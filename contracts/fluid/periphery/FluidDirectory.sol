// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {MerkleDistributor} from "../lending/MerkleDistributor.sol";

/// @title One address from which a deployment is found
/// @notice It also holds what Fluid's rates API knows and its contracts do not: dollar feeds, staking rates and reward programs.
contract FluidDirectory is Ownable {
    struct Entry {
        string name;
        address location;
    }

    struct Program {
        MerkleDistributor distributor;
        // The fToken, vault or smart lending whose suppliers it pays.
        address market;
    }

    /// @notice A token's dollar feed.
    mapping(address token => address feed) public feedOf;
    /// @notice What a token earns by itself in a year, with 100 for 1%.
    mapping(address token => uint256 rate) public stakingAprOf;

    Entry[] private _entries;
    Program[] private _programs;

    /// @notice Creates an empty directory.
    constructor(address owner_) Ownable(owner_) {}

    /// @notice Accepts the ether that a pool borrows for its seed.
    receive() external payable {}

    /// @notice Names contracts.
    function addEntries(Entry[] calldata added) external onlyOwner {
        for (uint256 i = 0; i < added.length; ++i) _entries.push(added[i]);
    }

    /// @notice Sets a token's dollar feed.
    function setFeed(address token, address feed) external onlyOwner {
        feedOf[token] = feed;
    }

    /// @notice Sets what a token earns by itself in a year, with 100 for 1%.
    function setStakingApr(address token, uint32 rate) external onlyOwner {
        stakingAprOf[token] = rate;
    }

    /// @notice Says that a distributor's schedule is meant for a market's suppliers. Its id counts from 1.
    function addProgram(MerkleDistributor distributor, address market) external onlyOwner {
        _programs.push(Program(distributor, market));
    }

    /// @notice The named contracts.
    function entries() external view returns (Entry[] memory) {
        return _entries;
    }

    /// @notice The reward programs.
    function programs() external view returns (Program[] memory) {
        return _programs;
    }
}
