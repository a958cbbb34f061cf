// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EVC_ChecksReentrancy, EVC_ControlCollateralReentrancy, EVC_EmptyError} from "./ConnectorTypes.sol";

/// @title What the connector knows of the call under way
/// @notice One word: the account acted for, then a byte for each flag.
abstract contract ConnectorContext {
    uint256 internal constant ACCOUNT = type(uint160).max;
    uint256 internal constant DEFERRED = 0xff << 160;
    uint256 internal constant CHECKING = 0xff << 168;
    uint256 internal constant CONTROLLING = 0xff << 176;
    uint256 internal constant OPERATOR = 0xff << 184;
    uint256 internal constant SIMULATING = 0xff << 192;
    uint256 private constant ALWAYS_SET = 1 << 200;

    uint256 internal transient _context;

    modifier outsideChecks() {
        require(!_has(CHECKING), EVC_ChecksReentrancy());
        _;
    }

    modifier guarded() {
        _guard();
        _;
    }

    /// @notice Reads the whole word.
    function getRawExecutionContext() external view returns (uint256 context) {
        return _context | ALWAYS_SET;
    }

    /// @notice Tells whether checks wait for the end of the outermost call.
    function areChecksDeferred() external view returns (bool) {
        return _has(DEFERRED);
    }

    /// @notice Tells whether checks are running.
    function areChecksInProgress() external view returns (bool) {
        return _has(CHECKING);
    }

    /// @notice Tells whether a controller is acting on collateral.
    function isControlCollateralInProgress() external view returns (bool) {
        return _has(CONTROLLING);
    }

    /// @notice Tells whether an operator made the call, and not the owner.
    function isOperatorAuthenticated() external view returns (bool) {
        return _has(OPERATOR);
    }

    /// @notice Tells whether the batch is only simulated.
    function isSimulationInProgress() external view returns (bool) {
        return _has(SIMULATING);
    }

    function _has(uint256 flag) internal view returns (bool) {
        return _context & flag != 0;
    }

    function _onBehalfOf() internal view returns (address) {
        return address(uint160(_context));
    }

    // Only a permit makes the connector call itself.
    function _inPermit() internal view returns (bool) {
        return msg.sender == address(this);
    }

    function _sender() internal view returns (address) {
        return _inPermit() ? _onBehalfOf() : msg.sender;
    }

    function _bubble(bytes memory reason) internal pure {
        require(reason.length != 0, EVC_EmptyError());
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            revert(add(reason, 32), mload(reason))
        }
    }

    function _guard() private view outsideChecks {
        require(!_has(CONTROLLING), EVC_ControlCollateralReentrancy());
    }
}
