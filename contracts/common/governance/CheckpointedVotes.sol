// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TypedSignatures} from "./TypedSignatures.sol";

/// @title Delegated votes with a history
/// @notice Holdings carry no votes until they are delegated, to oneself included.
/// @dev The deriving contract says what an account holds, and calls `_moveVotes` whenever that changes.
abstract contract CheckpointedVotes {
    struct Checkpoint {
        uint32 fromBlock;
        uint96 votes;
    }

    /// @notice The EIP-712 type hash of the domain, which has no version field.
    bytes32 public constant DOMAIN_TYPEHASH = TypedSignatures.DOMAIN_TYPEHASH;

    /// @notice The EIP-712 type hash of a delegation.
    bytes32 public constant DELEGATION_TYPEHASH =
        keccak256("Delegation(address delegatee,uint256 nonce,uint256 expiry)");

    /// @notice The account that votes with a holder's tokens.
    mapping(address holder => address delegatee) public delegates;

    /// @notice An account's votes over time, at most one entry per block.
    mapping(address account => mapping(uint32 position => Checkpoint checkpoint)) public checkpoints;

    /// @notice The length of an account's history.
    mapping(address account => uint32 count) public numCheckpoints;

    /// @notice The nonce that an account's next signed delegation must carry.
    mapping(address account => uint256 nonce) public nonces;

    /// @notice A holder chose a delegate.
    /// @param delegator The holder.
    /// @param fromDelegate The previous delegate.
    /// @param toDelegate The new delegate.
    event DelegateChanged(address indexed delegator, address indexed fromDelegate, address indexed toDelegate);

    /// @notice A delegate's votes changed.
    /// @param delegate The delegate.
    /// @param previousBalance The votes before.
    /// @param newBalance The votes after.
    event DelegateVotesChanged(address indexed delegate, uint256 previousBalance, uint256 newBalance);

    /// @notice Gives the caller's votes to an account.
    /// @param delegatee The account that will vote.
    function delegate(address delegatee) external {
        _checkUnlocked();
        _delegate(msg.sender, delegatee);
    }

    /// @notice Gives a signer's votes to an account.
    /// @param delegatee The account that will vote.
    /// @param nonce The signer's current nonce.
    /// @param expiry The last timestamp at which the signature holds.
    /// @param v The signature's recovery byte.
    /// @param r The signature's first half.
    /// @param s The signature's second half.
    function delegateBySig(address delegatee, uint256 nonce, uint256 expiry, uint8 v, bytes32 r, bytes32 s) external {
        _checkUnlocked();
        bytes32 delegation = keccak256(abi.encode(DELEGATION_TYPEHASH, delegatee, nonce, expiry));
        address holder = TypedSignatures.signer(_domainName(), delegation, v, r, s);
        _check(holder != address(0), "delegateBySig: invalid signature");
        _check(nonce == nonces[holder], "delegateBySig: invalid nonce");
        _check(block.timestamp <= expiry, "delegateBySig: signature expired");

        ++nonces[holder];
        _delegate(holder, delegatee);
    }

    /// @notice Reads an account's votes at the end of a past block.
    /// @param account The delegate.
    /// @param blockNumber A block before the current one.
    /// @return votes The votes.
    function getPriorVotes(address account, uint256 blockNumber) external view returns (uint96 votes) {
        _check(blockNumber < block.number, "getPriorVotes: not yet determined");

        // Finds the first entry after the block; the one before it holds the answer.
        uint32 low = 0;
        uint32 high = numCheckpoints[account];
        while (low < high) {
            uint32 middle = low + (high - low) / 2;
            if (checkpoints[account][middle].fromBlock > blockNumber) high = middle;
            else low = middle + 1;
        }
        return low == 0 ? 0 : checkpoints[account][low - 1].votes;
    }

    /// @notice Reads an account's votes now.
    /// @param account The delegate.
    /// @return votes The votes.
    function getCurrentVotes(address account) public view returns (uint96 votes) {
        uint32 count = numCheckpoints[account];
        return count == 0 ? 0 : checkpoints[account][count - 1].votes;
    }

    function _moveVotes(address fromDelegate, address toDelegate, uint96 votes) internal {
        if (fromDelegate == toDelegate || votes == 0) return;
        if (fromDelegate != address(0)) _record(fromDelegate, getCurrentVotes(fromDelegate) - votes);
        if (toDelegate != address(0)) _record(toDelegate, getCurrentVotes(toDelegate) + votes);
    }

    /// Runs first wherever a holder acts, for a token that can be frozen.
    function _checkUnlocked() internal view virtual {} // solhint-disable-line no-empty-blocks

    function _votingUnits(address holder) internal view virtual returns (uint96);

    function _domainName() internal view virtual returns (string memory);

    /// What every revert string starts with, such as "Comp::".
    function _errorPrefix() internal pure virtual returns (string memory);

    function _check(bool condition, string memory reason) internal pure {
        if (!condition) revert(string.concat(_errorPrefix(), reason));
    }

    function _delegate(address holder, address delegatee) private {
        address previous = delegates[holder];
        delegates[holder] = delegatee;
        emit DelegateChanged(holder, previous, delegatee);
        _moveVotes(previous, delegatee, _votingUnits(holder));
    }

    function _record(address account, uint96 votes) private {
        _check(block.number <= type(uint32).max, "_writeCheckpoint: block number exceeds 32 bits");
        emit DelegateVotesChanged(account, getCurrentVotes(account), votes);

        uint32 count = numCheckpoints[account];
        if (count == 0 || checkpoints[account][count - 1].fromBlock != block.number) numCheckpoints[account] = ++count;
        checkpoints[account][count - 1] = Checkpoint(uint32(block.number), votes);
    }
}
