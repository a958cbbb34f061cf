// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "./Forwarding.sol";
import {TwoStepSlots} from "./TwoStepSlots.sol";

/// @title A proxy whose next code and next admin must accept
/// @notice Its own functions refuse by answering 1 and emitting Failure.
abstract contract TwoStepProxy is TwoStepSlots {
    enum Step {
        AcceptAdmin,
        AcceptImplementation,
        OfferAdmin,
        OfferImplementation
    }

    uint256 private constant UNAUTHORIZED = 1;

    /// @notice A call was refused.
    event Failure(uint256 errorCode, uint256 info, uint256 detail);
    /// @notice New code was offered, or the offer was used up.
    event NewPendingImplementation(address oldPendingImplementation, address newPendingImplementation);
    /// @notice The code changed.
    event NewImplementation(address oldImplementation, address newImplementation);

    constructor() {
        admin = msg.sender;
    }

    /// @notice Refuses plain coins, as the code would.
    receive() external payable {
        revert();
    }

    /// @notice Passes the call to the code.
    fallback(bytes calldata data) external payable returns (bytes memory) {
        return Forwarding.delegate(implementation, data);
    }

    /// @notice Offers the proxy to new code. Admin only.
    function _setPendingImplementation(address newPendingImplementation) external returns (uint256 code) {
        if (msg.sender != admin) return _refuse(Step.OfferImplementation);
        _offerCode(newPendingImplementation);
    }

    /// @notice The offered code takes over.
    function _acceptImplementation() external returns (uint256 code) {
        if (msg.sender != _offeredCode) return _refuse(Step.AcceptImplementation);
        emit NewImplementation(implementation, msg.sender);
        implementation = msg.sender;
        _offerCode(address(0));
    }

    /// @notice Offers the admin role. Admin only.
    function _setPendingAdmin(address newPendingAdmin) external returns (uint256 code) {
        if (msg.sender != admin) return _refuse(Step.OfferAdmin);
        _offerAdminRole(newPendingAdmin);
    }

    /// @notice Takes the admin role that was offered.
    function _acceptAdmin() external returns (uint256 code) {
        if (!_isCalledByPendingAdmin()) return _refuse(Step.AcceptAdmin);
        _handOverAdminRole();
    }

    /// The `info` of a Failure.
    function _numberOf(Step step) internal pure virtual returns (uint256) {
        return uint256(step);
    }

    function _offerCode(address code) private {
        emit NewPendingImplementation(_offeredCode, code);
        _offeredCode = code;
    }

    function _refuse(Step step) private returns (uint256) {
        emit Failure(UNAUTHORIZED, _numberOf(step), 0);
        return UNAUTHORIZED;
    }
}
