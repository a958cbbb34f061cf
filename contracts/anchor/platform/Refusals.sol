// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

// Builds the text only when it is needed.
function requireOr(bool holds, string memory text, uint256 figure) pure {
    if (!holds) revert(string.concat(text, Strings.toString(figure)));
}
