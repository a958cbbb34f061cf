// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TimelockCore} from "../../common/governance/TimelockCore.sol";
import {ProxySlots} from "../../common/proxy/ProxySlots.sol";
import {GovernorPredecessor} from "../../compound/governance/GovernorPredecessor.sol";
import {XVSVaultVotes} from "../vault/XVSVaultVotes.sol";
import {ROUTE_COUNT} from "./Commands.sol";

/// @title The governor's set-up
/// @notice Route 0 is Normal, 1 Fast-track and 2 Critical. Each has its own rules and timelock.
abstract contract GovernorRoutes is ProxySlots {
    struct ProposalConfig {
        uint256 votingDelay;
        uint256 votingPeriod;
        uint256 proposalThreshold;
    }

    /// @notice The lowest threshold, in votes.
    uint256 public constant MIN_PROPOSAL_THRESHOLD = 150_000e18;
    /// @notice The highest threshold, in votes.
    uint256 public constant MAX_PROPOSAL_THRESHOLD = 300_000e18;
    /// @notice The shortest vote, in blocks.
    uint256 public constant MIN_VOTING_PERIOD = 3_600;
    /// @notice The longest vote, in blocks.
    uint256 public constant MAX_VOTING_PERIOD = 403_200;
    /// @notice The shortest wait for a vote, in blocks.
    uint256 public constant MIN_VOTING_DELAY = 1;
    /// @notice The longest wait for a vote, in blocks.
    uint256 public constant MAX_VOTING_DELAY = 201_600;

    /// @notice Where the votes come from.
    XVSVaultVotes public xvsVault;
    /// @notice Who may cancel any proposal.
    address public guardian;
    /// @notice The most calls in a proposal.
    uint256 public proposalMaxOperations;
    /// @notice The predecessor's last proposal; 0 while the governor is not active.
    uint256 public initialProposalId;
    /// @notice The latest proposal.
    uint256 public proposalCount;
    /// @notice A route's rules.
    mapping(uint256 route => ProposalConfig) public proposalConfigs;
    /// @notice A route's timelock.
    mapping(uint256 route => TimelockCore) public proposalTimelocks;

    /// @notice The guardian changed.
    event NewGuardian(address oldGuardian, address newGuardian);
    /// @notice The limit on calls changed.
    event ProposalMaxOperationsUpdated(uint256 oldMaxOperations, uint256 newMaxOperations);

    /// @notice Sets the governor up, once. Admin only.
    function initialize(address xvsVault_, ProposalConfig[] calldata proposalConfigs_, TimelockCore[] calldata timelocks, address guardian_) external {
        _check(address(xvsVault) == address(0), ":initialize: cannot initialize twice");
        _check(msg.sender == admin, ":initialize: admin only");
        _check(xvsVault_ != address(0), ":initialize: invalid xvs address");
        _check(guardian_ != address(0), ":initialize: invalid guardian");
        _check(timelocks.length == ROUTE_COUNT, ":initialize:number of timelocks should match number of governance routes");
        _check(proposalConfigs_.length == ROUTE_COUNT, ":initialize:number of proposal configs should match number of governance routes");

        (xvsVault, guardian, proposalMaxOperations) = (XVSVaultVotes(xvsVault_), guardian_, 10);
        for (uint256 route = 0; route < ROUTE_COUNT; ++route) {
            ProposalConfig calldata rules = proposalConfigs_[route];
            _checkRange(rules.votingPeriod, MIN_VOTING_PERIOD, MAX_VOTING_PERIOD, "voting period");
            _checkRange(rules.votingDelay, MIN_VOTING_DELAY, MAX_VOTING_DELAY, "voting delay");
            _checkRange(rules.proposalThreshold, MIN_PROPOSAL_THRESHOLD, MAX_PROPOSAL_THRESHOLD, "proposal threshold");
            _check(address(timelocks[route]) != address(0), ":initialize:invalid timelock address");
            proposalConfigs[route] = rules;
            proposalTimelocks[route] = timelocks[route];
        }
    }

    /// @notice Continues a predecessor's numbering, and accepts the three timelocks. Once; admin only.
    function _initiate(address governorAlpha) external {
        _check(msg.sender == admin, ":_initiate: admin only");
        _check(initialProposalId == 0, ":_initiate: can only initiate once");
        initialProposalId = proposalCount = GovernorPredecessor(governorAlpha).proposalCount();
        for (uint256 route = 0; route < ROUTE_COUNT; ++route) proposalTimelocks[route].acceptAdmin();
    }

    /// @notice Changes the guardian. Admin or guardian only.
    function _setGuardian(address newGuardian) external {
        _check(msg.sender == guardian || msg.sender == admin, ":_setGuardian: admin or guardian only");
        _check(newGuardian != address(0), ":_setGuardian: cannot live without a guardian");
        emit NewGuardian(guardian, newGuardian);
        guardian = newGuardian;
    }

    /// @notice Changes the limit on calls. Admin only.
    function _setProposalMaxOperations(uint256 proposalMaxOperations_) external {
        _check(msg.sender == admin, ":_setProposalMaxOperations: admin only");
        emit ProposalMaxOperationsUpdated(proposalMaxOperations, proposalMaxOperations_);
        proposalMaxOperations = proposalMaxOperations_;
    }

    /// @notice Offers the admin role. Admin only.
    function _setPendingAdmin(address newPendingAdmin) external {
        _check(msg.sender == admin, "_setPendingAdmin: admin only");
        _offerAdminRole(newPendingAdmin);
    }

    /// @notice Takes the admin role that was offered.
    function _acceptAdmin() external {
        _check(_isCalledByPendingAdmin(), "_acceptAdmin: pending admin only");
        _handOverAdminRole();
    }

    /// Two of the original's messages have a single colon, so the second belongs to the reason.
    function _check(bool condition, string memory reason) internal pure {
        if (!condition) revert(string.concat("GovernorBravo:", reason));
    }

    function _checkRange(uint256 value, uint256 least, uint256 most, string memory what) private pure {
        _check(value >= least, string.concat(":initialize: invalid min ", what));
        _check(value <= most, string.concat(":initialize: invalid max ", what));
    }
}
