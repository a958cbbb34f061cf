// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {InitCore} from "../core/InitCore.sol";
import {ICoreCallee} from "../core/ICoreCallee.sol";
import {Errors} from "../Errors.sol";

/// @title Makes any calls inside a flash loan or a callback, so that a test needs no contract of its own
/// @notice Anyone can direct it, so it must hold nothing between transactions.
contract CallbackRunner is ICoreCallee {
    InitCore private immutable CORE;

    /// @notice The core called back, for this account.
    event CalledBack(address sender, uint256 value);

    /// @notice Creates the runner.
    constructor(InitCore core) {
        CORE = core;
    }

    /// @notice Takes a flash loan. The calls must send it back.
    function flash(address[] calldata pools, uint256[] calldata amounts, address[] calldata targets, bytes[] calldata calls) external {
        CORE.flash(pools, amounts, abi.encode(targets, calls));
    }

    /// @inheritdoc ICoreCallee
    function flashCallback(address[] calldata, uint256[] calldata, bytes calldata data) external {
        _run(data);
    }

    /// @inheritdoc ICoreCallee
    function coreCallback(address sender, bytes calldata data) external payable returns (bytes memory result) {
        emit CalledBack(sender, msg.value);
        return _run(data);
    }

    /// The data is a list of targets and a list of calls, ABI-encoded.
    function _run(bytes calldata data) private returns (bytes memory lastResult) {
        require(msg.sender == address(CORE), Errors.NOT_CORE);
        (address[] memory targets, bytes[] memory calls) = abi.decode(data, (address[], bytes[]));
        for (uint256 i = 0; i < targets.length; ++i) lastResult = Address.functionCall(targets[i], calls[i]);
    }
}
