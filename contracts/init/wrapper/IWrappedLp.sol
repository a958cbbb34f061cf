// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

/// @title An NFT that stands for an amount of an LP token
/// @notice Only a token's owner unwraps and harvests.
interface IWrappedLp is IERC721 {
    /// @notice Takes LP tokens out.
    function unwrap(uint256 id, uint256 amount, address to) external returns (bytes memory);

    /// @notice Pays out the rewards so far.
    function harvest(uint256 id, address to) external returns (address[] memory tokens, uint256[] memory amounts);

    /// @notice Reads which LP token is inside.
    function lp(uint256 id) external view returns (address);

    /// @notice Reads how much of it.
    function balanceOfLp(uint256 id) external view returns (uint256);

    /// @notice Reads the dollars for the smallest unit of that LP token, scaled by 1e36.
    function calculatePrice_e36(uint256 id, address oracle) external view returns (uint256);
}
