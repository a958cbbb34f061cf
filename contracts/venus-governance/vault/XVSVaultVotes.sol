// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {TypedSignatures} from "../../common/governance/TypedSignatures.sol";
import {XVSVaultSettings} from "./XVSVaultSettings.sol";

/// @title The votes of staked XVS
/// @notice A stake votes once it is delegated, and until its withdrawal is requested.
abstract contract XVSVaultVotes is XVSVaultSettings {
    using Checkpoints for Checkpoints.Trace224;

    /// @notice The EIP-712 type hash of the domain, whose name is "XVSVault".
    bytes32 public constant DOMAIN_TYPEHASH = TypedSignatures.DOMAIN_TYPEHASH;
    /// @notice The EIP-712 type hash of a delegation.
    bytes32 public constant DELEGATION_TYPEHASH = keccak256("Delegation(address delegatee,uint256 nonce,uint256 expiry)");

    /// @notice Who votes with a holder's stake.
    mapping(address holder => address) public delegates;
    /// @notice The nonce of a holder's next signed delegation.
    mapping(address holder => uint256) public nonces;

    mapping(address account => Checkpoints.Trace224) private _history;

    /// @notice A holder chose a delegate.
    event DelegateChangedV2(address indexed delegator, address indexed fromDelegate, address indexed toDelegate);
    /// @notice A delegate's votes changed.
    event DelegateVotesChangedV2(address indexed delegate, uint256 previousBalance, uint256 newBalance);

    /// @notice Gives the caller's votes to an account.
    function delegate(address delegatee) external whenActive {
        _delegate(msg.sender, delegatee);
    }

    /// @notice Gives a signer's votes to an account.
    function delegateBySig(address delegatee, uint256 nonce, uint256 expiry, uint8 v, bytes32 r, bytes32 s) external whenActive {
        bytes32 delegation = keccak256(abi.encode(DELEGATION_TYPEHASH, delegatee, nonce, expiry));
        (, ECDSA.RecoverError fault, ) = ECDSA.tryRecover(delegation, v, r, s);
        require(fault != ECDSA.RecoverError.InvalidSignatureS, "ECDSA: invalid signature 's' value");
        require(v == 27 || v == 28, "ECDSA: invalid signature 'v' value");
        address holder = TypedSignatures.signer("XVSVault", delegation, v, r, s);
        require(holder != address(0), "ECDSA: invalid signature");
        require(nonce == nonces[holder], "XVSVault::delegateBySig: invalid nonce");
        require(block.timestamp <= expiry, "XVSVault::delegateBySig: signature expired");
        ++nonces[holder];
        _delegate(holder, delegatee);
    }

    /// @notice An account's votes at the end of a past period.
    function getPriorVotes(address account, uint256 blockNumberOrSecond) external view returns (uint96) {
        require(blockNumberOrSecond < getBlockNumberOrTimestamp(), "XVSVault::getPriorVotes: not yet determined");
        return uint96(_history[account].upperLookup(blockNumberOrSecond > type(uint32).max ? type(uint32).max : uint32(blockNumberOrSecond)));
    }

    /// @notice An entry of an account's history, or zeros.
    function checkpoints(address account, uint32 position) external view returns (uint32 fromBlockOrSecond, uint96 votes) {
        if (position >= numCheckpoints(account)) return (0, 0);
        Checkpoints.Checkpoint224 memory entry = _history[account].at(position);
        return (entry._key, uint96(entry._value));
    }

    /// @notice The length of an account's history.
    function numCheckpoints(address account) public view returns (uint32) {
        return uint32(_history[account].length());
    }

    /// @notice An account's votes now.
    function getCurrentVotes(address account) public view returns (uint96) {
        return uint96(_history[account].latest());
    }

    function _moveVotes(address from, address to, uint256 votes) internal {
        if (from == to || votes == 0) return;
        if (from != address(0)) {
            require(votes <= getCurrentVotes(from), "XVSVault::_moveVotes: vote amount underflows");
            _record(from, getCurrentVotes(from) - votes);
        }
        if (to != address(0)) _record(to, _votes(getCurrentVotes(to) + votes, "XVSVault::_moveVotes: vote amount overflows"));
    }

    function _votingStake(address holder) internal view virtual returns (uint256);

    function _votes(uint256 amount, string memory overflow) internal pure returns (uint256) {
        require(amount <= type(uint96).max, overflow);
        return amount;
    }

    function _delegate(address holder, address delegatee) private {
        require(xvsAddress != address(0), "XVSVault::getStakeAmount: xvs address is not set");
        address previous = delegates[holder];
        delegates[holder] = delegatee;
        emit DelegateChangedV2(holder, previous, delegatee);
        _moveVotes(previous, delegatee, _votes(_votingStake(holder), "XVSVault::getStakeAmount: votes overflow"));
    }

    function _record(address account, uint256 votes) private {
        uint256 period = getBlockNumberOrTimestamp();
        require(period <= type(uint32).max, "XVSVault::_writeCheckpoint: block number or second exceeds 32 bits");
        (uint256 previous, ) = _history[account].push(uint32(period), uint224(votes));
        emit DelegateVotesChangedV2(account, previous, votes);
    }
}
