// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {ProxySlots} from "../../common/proxy/ProxySlots.sol";
import {GovernorBravoSettings} from "./GovernorBravoSettings.sol";

/// @title The governor's proxy
/// @notice Holds the state, and passes every other call to a GovernorBravoDelegate.
contract GovernorBravoDelegator is ProxySlots {
    /// @notice The governor's code changed.
    /// @param oldImplementation The previous delegate.
    /// @param newImplementation The new delegate.
    event NewImplementation(address oldImplementation, address newImplementation);

    /// @notice Creates a governor, which is inactive until `_initiate`.
    /// @param timelock_ The contract that runs passed proposals.
    /// @param comp_ The voting token.
    /// @param admin_ The admin.
    /// @param implementation_ The delegate.
    /// @param votingPeriod_ The blocks for which a vote is open.
    /// @param votingDelay_ The blocks between a proposal and its vote.
    /// @param proposalThreshold_ The votes that a proposer must exceed.
    constructor(
        address timelock_,
        address comp_,
        address admin_,
        address implementation_,
        uint256 votingPeriod_,
        uint256 votingDelay_,
        uint256 proposalThreshold_
    ) {
        admin = msg.sender;
        bytes memory opening = abi.encodeCall(
            GovernorBravoSettings.initialize,
            (timelock_, comp_, votingPeriod_, votingDelay_, proposalThreshold_)
        );
        Forwarding.delegate(implementation_, opening);
        _setImplementation(implementation_);
        admin = admin_;
    }

    /// @notice Refuses plain ether, as the delegate would: value comes with `execute`.
    receive() external payable {
        revert();
    }

    /// @notice Passes the call to the delegate.
    /// @param data The call data.
    /// @return answer What the delegate returned.
    fallback(bytes calldata data) external payable returns (bytes memory answer) {
        return Forwarding.delegate(implementation, data);
    }

    /// @notice Replaces the governor's code. Admin only.
    /// @param implementation_ The new delegate.
    function _setImplementation(address implementation_) public {
        require(msg.sender == admin, "GovernorBravoDelegator::_setImplementation: admin only");
        require(
            implementation_ != address(0),
            "GovernorBravoDelegator::_setImplementation: invalid implementation address"
        );
        emit NewImplementation(implementation, implementation_);
        implementation = implementation_;
    }
}
