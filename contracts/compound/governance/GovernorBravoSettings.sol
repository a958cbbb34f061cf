// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ProxySlots} from "../../common/proxy/ProxySlots.sol";
import {Comp} from "./Comp.sol";
import {GovernorPredecessor} from "./GovernorPredecessor.sol";
import {Timelock} from "./Timelock.sol";

/// @title The governor's set-up and rules
/// @notice Everything here is for the admin, which is normally the Timelock.
abstract contract GovernorBravoSettings is ProxySlots {
    /// @notice The lowest proposal threshold, in votes.
    uint256 public constant MIN_PROPOSAL_THRESHOLD = 1_000e18;

    /// @notice The highest proposal threshold, in votes.
    uint256 public constant MAX_PROPOSAL_THRESHOLD = 100_000e18;

    /// @notice The shortest voting period, in blocks.
    uint256 public constant MIN_VOTING_PERIOD = 5_760;

    /// @notice The longest voting period, in blocks.
    uint256 public constant MAX_VOTING_PERIOD = 80_640;

    /// @notice The shortest voting delay, in blocks.
    uint256 public constant MIN_VOTING_DELAY = 1;

    /// @notice The longest voting delay, in blocks.
    uint256 public constant MAX_VOTING_DELAY = 40_320;

    /// @notice The contract that runs passed proposals.
    Timelock public timelock;

    /// @notice The voting token.
    Comp public comp;

    /// @notice The blocks between a proposal and its vote.
    uint256 public votingDelay;

    /// @notice The blocks for which a vote is open.
    uint256 public votingPeriod;

    /// @notice The votes that a proposer must exceed.
    uint256 public proposalThreshold;

    /// @notice The predecessor's last proposal; 0 while the governor is not active.
    uint256 public initialProposalId;

    /// @notice The id of the latest proposal.
    uint256 public proposalCount;

    /// @notice The timestamp before which an account may propose without votes.
    mapping(address account => uint256 expiration) public whitelistAccountExpirations;

    /// @notice The account that keeps the whitelist, besides the admin.
    address public whitelistGuardian;

    /// @notice The voting delay changed.
    /// @param oldVotingDelay The blocks before.
    /// @param newVotingDelay The blocks now.
    event VotingDelaySet(uint256 oldVotingDelay, uint256 newVotingDelay);

    /// @notice The voting period changed.
    /// @param oldVotingPeriod The blocks before.
    /// @param newVotingPeriod The blocks now.
    event VotingPeriodSet(uint256 oldVotingPeriod, uint256 newVotingPeriod);

    /// @notice The proposal threshold changed.
    /// @param oldProposalThreshold The votes before.
    /// @param newProposalThreshold The votes now.
    event ProposalThresholdSet(uint256 oldProposalThreshold, uint256 newProposalThreshold);

    /// @notice An account's place on the whitelist changed.
    /// @param account The account.
    /// @param expiration The timestamp at which it ends.
    event WhitelistAccountExpirationSet(address account, uint256 expiration);

    /// @notice The whitelist guardian changed.
    /// @param oldGuardian The previous guardian.
    /// @param newGuardian The new guardian.
    event WhitelistGuardianSet(address oldGuardian, address newGuardian);

    /// @notice Sets the governor up, once. The delegator's constructor does it.
    /// @param timelock_ The contract that runs passed proposals.
    /// @param comp_ The voting token.
    /// @param votingPeriod_ The blocks for which a vote is open.
    /// @param votingDelay_ The blocks between a proposal and its vote.
    /// @param proposalThreshold_ The votes that a proposer must exceed.
    function initialize(
        address timelock_,
        address comp_,
        uint256 votingPeriod_,
        uint256 votingDelay_,
        uint256 proposalThreshold_
    ) external {
        _check(address(timelock) == address(0), "initialize: can only initialize once");
        _check(msg.sender == admin, "initialize: admin only");
        _check(timelock_ != address(0), "initialize: invalid timelock address");
        _check(comp_ != address(0), "initialize: invalid comp address");
        _check(_isValidPeriod(votingPeriod_), "initialize: invalid voting period");
        _check(_isValidDelay(votingDelay_), "initialize: invalid voting delay");
        _check(_isValidThreshold(proposalThreshold_), "initialize: invalid proposal threshold");

        (timelock, comp) = (Timelock(payable(timelock_)), Comp(comp_));
        (votingPeriod, votingDelay, proposalThreshold) = (votingPeriod_, votingDelay_, proposalThreshold_);
    }

    /// @notice Continues a predecessor's numbering, and accepts the Timelock's admin role. Once.
    /// @param governorAlpha The predecessor, which must report at least one proposal.
    function _initiate(address governorAlpha) external {
        _check(msg.sender == admin, "_initiate: admin only");
        _check(initialProposalId == 0, "_initiate: can only initiate once");
        initialProposalId = proposalCount = GovernorPredecessor(governorAlpha).proposalCount();
        timelock.acceptAdmin();
    }

    /// @notice Sets the voting delay.
    /// @param newVotingDelay 1 to 40,320 blocks.
    function _setVotingDelay(uint256 newVotingDelay) external {
        _check(msg.sender == admin, "_setVotingDelay: admin only");
        _check(_isValidDelay(newVotingDelay), "_setVotingDelay: invalid voting delay");
        emit VotingDelaySet(votingDelay, newVotingDelay);
        votingDelay = newVotingDelay;
    }

    /// @notice Sets the voting period.
    /// @param newVotingPeriod 5,760 to 80,640 blocks.
    function _setVotingPeriod(uint256 newVotingPeriod) external {
        _check(msg.sender == admin, "_setVotingPeriod: admin only");
        _check(_isValidPeriod(newVotingPeriod), "_setVotingPeriod: invalid voting period");
        emit VotingPeriodSet(votingPeriod, newVotingPeriod);
        votingPeriod = newVotingPeriod;
    }

    /// @notice Sets the proposal threshold.
    /// @param newProposalThreshold 1,000 to 100,000 COMP.
    function _setProposalThreshold(uint256 newProposalThreshold) external {
        _check(msg.sender == admin, "_setProposalThreshold: admin only");
        _check(_isValidThreshold(newProposalThreshold), "_setProposalThreshold: invalid proposal threshold");
        emit ProposalThresholdSet(proposalThreshold, newProposalThreshold);
        proposalThreshold = newProposalThreshold;
    }

    /// @notice Lets an account propose without votes for a time. The whitelist guardian may call this too.
    /// @param account The account.
    /// @param expiration The timestamp at which that ends.
    function _setWhitelistAccountExpiration(address account, uint256 expiration) external {
        _check(msg.sender == admin || msg.sender == whitelistGuardian, "_setWhitelistAccountExpiration: admin only");
        whitelistAccountExpirations[account] = expiration;
        emit WhitelistAccountExpirationSet(account, expiration);
    }

    /// @notice Names the whitelist guardian.
    /// @param account The guardian.
    function _setWhitelistGuardian(address account) external {
        _check(msg.sender == admin, "_setWhitelistGuardian: admin only");
        emit WhitelistGuardianSet(whitelistGuardian, account);
        whitelistGuardian = account;
    }

    /// @notice Offers the admin role.
    /// @param newPendingAdmin The candidate.
    function _setPendingAdmin(address newPendingAdmin) external {
        _check(msg.sender == admin, "_setPendingAdmin: admin only");
        _offerAdminRole(newPendingAdmin);
    }

    /// @notice Takes the admin role that was offered to the caller.
    function _acceptAdmin() external {
        _check(_isCalledByPendingAdmin(), "_acceptAdmin: pending admin only");
        _handOverAdminRole();
    }

    /// @notice Tells whether an account may propose without votes.
    /// @param account The account.
    /// @return whitelisted True until its place expires.
    function isWhitelisted(address account) public view returns (bool whitelisted) {
        return whitelistAccountExpirations[account] > block.timestamp;
    }

    function _check(bool condition, string memory reason) internal pure {
        if (!condition) revert(string.concat("GovernorBravo::", reason));
    }

    function _isValidPeriod(uint256 blocks) private pure returns (bool) {
        return blocks >= MIN_VOTING_PERIOD && blocks <= MAX_VOTING_PERIOD;
    }

    function _isValidDelay(uint256 blocks) private pure returns (bool) {
        return blocks >= MIN_VOTING_DELAY && blocks <= MAX_VOTING_DELAY;
    }

    function _isValidThreshold(uint256 votes) private pure returns (bool) {
        return votes >= MIN_PROPOSAL_THRESHOLD && votes <= MAX_PROPOSAL_THRESHOLD;
    }
}
