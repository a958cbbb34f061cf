// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";

/// @title Token transfers as Venus's older contracts make them
/// @notice The token's own reason for a refusal is lost.
library Bep20Transfers {
    function pay(IERC20 token, address to, uint256 amount) internal {
        _call(token, abi.encodeCall(token.transfer, (to, amount)));
    }

    function collect(IERC20 token, address from, uint256 amount) internal {
        _call(token, abi.encodeCall(token.transferFrom, (from, address(this), amount)));
    }

    function _call(IERC20 token, bytes memory data) private {
        require(address(token).code.length != 0, "SafeBEP20: call to non-contract");
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = address(token).call(data);
        require(success, "SafeBEP20: low-level call failed");
        require(answer.length == 0 || abi.decode(answer, (bool)), "SafeBEP20: BEP20 operation did not succeed");
    }
}
