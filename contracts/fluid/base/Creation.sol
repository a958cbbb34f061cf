// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

/// @title Contracts that are known by their creator's nonce
/// @notice A factory that creates nothing else finds its n-th contract without storing it.
library Creation {
    /// If the constructor reverts, so does this, with the same reason.
    function create(bytes memory code) internal returns (address created) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            created := create(0, add(code, 32), mload(code))
        }
        if (created == address(0)) LowLevelCall.bubbleRevert();
    }

    /// The nonce 0 stands for no contract.
    function addressAt(address creator, uint256 nonce) internal pure returns (address) {
        if (nonce == 0) return address(0);
        bytes memory digits;
        for (uint256 rest = nonce; rest > 0; rest >>= 8) digits = abi.encodePacked(uint8(rest), digits);
        if (nonce > 0x7f) digits = abi.encodePacked(uint8(0x80 + digits.length), digits);
        bytes memory list = abi.encodePacked(uint8(0xd5 + digits.length), uint8(0x94), creator, digits);
        return address(uint160(uint256(keccak256(list))));
    }

    /// Joins the pieces that StoredCode wrote.
    function load(address[] storage pieces) internal view returns (bytes memory code) {
        for (uint256 i = 0; i < pieces.length; ++i) code = bytes.concat(code, Bytes.slice(pieces[i].code, 1));
    }
}
