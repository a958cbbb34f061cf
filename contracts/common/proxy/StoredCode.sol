// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

/// @title Creation code kept as the code of other accounts
/// @notice A factory that held a large contract in its own code would be over the size limit.
library StoredCode {
    uint256 private constant PIECE_BYTES = 24_000;

    /// Replaces the pieces. Each starts with STOP, so that it cannot be run.
    function store(address[] storage pieces, bytes memory code) internal {
        while (pieces.length > 0) pieces.pop();
        for (uint256 start = 0; start < code.length; start += PIECE_BYTES) {
            bytes memory piece = Bytes.slice(code, start, start + PIECE_BYTES);
            // PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN
            bytes memory creation = abi.encodePacked(hex"61", uint16(piece.length + 1), hex"80600a5f395ff300", piece);
            bytes32 salt = keccak256(creation);
            address account = Create2.computeAddress(salt, salt);
            pieces.push(account.code.length > 0 ? account : Create2.deploy(0, salt, creation));
        }
    }

    /// Creates the contract. If its constructor reverts, so does this, with the same reason.
    function create(address[] storage pieces, bytes memory arguments, bytes32 salt) internal returns (address created) {
        bytes memory creation;
        for (uint256 i = 0; i < pieces.length; ++i) creation = bytes.concat(creation, Bytes.slice(pieces[i].code, 1));
        creation = bytes.concat(creation, arguments);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            created := create2(0, add(creation, 32), mload(creation), salt)
        }
        if (created == address(0)) LowLevelCall.bubbleRevert();
    }
}
