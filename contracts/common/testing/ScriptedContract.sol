// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A contract that answers as a test tells it to
/// @notice Stands in for a faulty or foreign peer. A call with no scripted answer reverts.
contract ScriptedContract {
    mapping(bytes4 selector => bytes answer) private _answers;

    /* solhint-disable no-complex-fallback */
    /// @notice Gives the scripted answer, whatever the arguments.
    /// @param data The call data.
    /// @return answer The scripted return data.
    fallback(bytes calldata data) external returns (bytes memory answer) {
        answer = _answers[bytes4(data)];
        require(answer.length != 0, "no answer is scripted");
    }

    /// @notice Sets what a function returns.
    /// @param signature The function's signature, such as "balanceOf(address)".
    /// @param answer The ABI-encoded results.
    function script(string calldata signature, bytes calldata answer) external {
        _answers[bytes4(keccak256(bytes(signature)))] = answer;
    }
}
