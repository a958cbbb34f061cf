// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {Funds} from "../base/Funds.sol";

/// @title Rewards that are claimed with a proof
/// @notice Each cycle's root has every position's total so far. A proposer and an approver must agree on it.
contract MerkleDistributor is Ownable, TextPausable {
    struct Cycle {
        bytes32 merkleRoot;
        bytes32 merkleContentHash;
        uint40 cycle;
        uint40 startBlock;
        uint40 endBlock;
    }

    struct Claim {
        address recipient;
        uint256 cumulativeAmount;
        uint8 positionType;
        bytes32 positionId;
        uint256 cycle;
        bytes32[] merkleProof;
        bytes metadata;
    }

    /// What a cycle is meant to pay. Claims never consult it.
    struct Reward {
        uint256 amount;
        uint256 startTime;
        uint256 endTime;
    }

    /// @notice The reward token.
    address public immutable TOKEN;
    /// @notice When vesting starts.
    uint256 public immutable vestingStartTime;
    /// @notice The seconds over which rewards vest; 0 if they do not.
    uint256 public immutable vestingTime;

    /// @notice The cycle that was approved last.
    Cycle public currentMerkleCycle;
    /// @notice The cycle that waits for approval.
    Cycle public pendingMerkleCycle;
    /// @notice The root of the cycle before the current one, which can still be claimed from.
    bytes32 public previousMerkleRoot;
    /// @notice What a position has been paid.
    mapping(address recipient => mapping(bytes32 positionId => uint256 amount)) public claimed;

    mapping(address account => bool allowed) private _proposers;
    mapping(address account => bool allowed) private _approvers;
    Reward[] private _schedule;

    /// @notice An account may propose, or no longer.
    event LogUpdateProposer(address proposer, bool isProposer);
    /// @notice An account may approve, or no longer.
    event LogUpdateApprover(address approver, bool isApprover);
    /// @notice A root was proposed.
    event LogRootProposed(uint256 cycle, bytes32 root, bytes32 contentHash, uint256 timestamp, uint256 blockNumber);
    /// @notice A root was approved.
    event LogRootUpdated(uint256 cycle, bytes32 root, bytes32 contentHash, uint256 timestamp, uint256 blockNumber);
    /// @notice A claim was paid.
    event LogClaimed(address user, uint256 amount, uint256 cycle, uint8 positionType, bytes32 positionId, uint256 timestamp, uint256 blockNumber);
    /// @notice An amount was scheduled.
    event LogDistribution(uint256 amount, uint256 startTime, uint256 cycles, uint256 cycleSeconds);

    error Unauthorized();
    error InvalidParams();
    error InvalidCycle();
    error InvalidProof();
    error NothingToClaim();
    error MsgSenderNotRecipient();

    /// @notice Creates the distributor. The owner is also a proposer and an approver.
    constructor(address owner_, address token, uint256 vestingStartTime_, uint256 vestingTime_) Ownable(owner_) {
        (TOKEN, vestingStartTime, vestingTime) = (token, vestingStartTime_, vestingTime_);
    }

    /// @notice Lets an account propose, or stops it.
    function updateProposer(address proposer, bool allowed) external onlyOwner {
        _proposers[proposer] = allowed;
        emit LogUpdateProposer(proposer, allowed);
    }

    /// @notice Lets an account approve, or stops it.
    function updateApprover(address approver, bool allowed) external onlyOwner {
        _approvers[approver] = allowed;
        emit LogUpdateApprover(approver, allowed);
    }

    /// @notice Stops proposals and claims, but not approvals.
    function pause() external onlyOwner {
        _pause();
    }

    /// @notice Ends the pause.
    function unpause() external onlyOwner {
        _unpause();
    }

    /// @notice Schedules an amount in equal cycles, after those scheduled or from now. The last takes the remainder.
    function distributeRewards(uint256 amount, uint256 cycles, uint256 cycleSeconds, bool pullsTokens) external onlyOwner {
        require(amount > 0 && cycles > 0 && cycleSeconds > 0, InvalidParams());
        uint256 start = Math.max(block.timestamp, _schedule.length == 0 ? 0 : _schedule[_schedule.length - 1].endTime);
        for (uint256 i = 0; i < cycles; ++i) {
            uint256 part = amount / cycles + (i == cycles - 1 ? amount % cycles : 0);
            _schedule.push(Reward(part, start + i * cycleSeconds, start + (i + 1) * cycleSeconds));
        }
        if (pullsTokens) Funds.pull(TOKEN, msg.sender, address(this), amount);
        emit LogDistribution(amount, start, cycles, cycleSeconds);
    }

    /// @notice Proposes the next cycle's root.
    function proposeRoot(bytes32 root, bytes32 contentHash, uint40 cycle, uint40 startBlock, uint40 endBlock) external whenNotPaused {
        require(isProposer(msg.sender), Unauthorized());
        require(cycle == currentMerkleCycle.cycle + 1 && startBlock <= endBlock, InvalidParams());
        pendingMerkleCycle = Cycle(root, contentHash, cycle, startBlock, endBlock);
        emit LogRootProposed(cycle, root, contentHash, block.timestamp, block.number);
    }

    /// @notice Approves the proposal, by repeating it.
    function approveRoot(bytes32 root, bytes32 contentHash, uint40 cycle, uint40 startBlock, uint40 endBlock) external {
        require(isApprover(msg.sender), Unauthorized());
        Cycle memory approved = Cycle(root, contentHash, cycle, startBlock, endBlock);
        require(keccak256(abi.encode(approved)) == keccak256(abi.encode(pendingMerkleCycle)) && cycle > currentMerkleCycle.cycle, InvalidParams());
        previousMerkleRoot = currentMerkleCycle.merkleRoot;
        currentMerkleCycle = approved;
        emit LogRootUpdated(cycle, root, contentHash, block.timestamp, block.number);
    }

    /// @notice Pays the caller what it has not yet had of a position's total.
    function claim(
        address recipient,
        uint256 cumulativeAmount,
        uint8 positionType,
        bytes32 positionId,
        uint256 cycle,
        bytes32[] memory merkleProof,
        bytes memory metadata
    ) external {
        _claimOwn(Claim(recipient, cumulativeAmount, positionType, positionId, cycle, merkleProof, metadata));
    }

    /// @notice Makes several claims.
    function bulkClaim(Claim[] calldata claims) external {
        for (uint256 i = 0; i < claims.length; ++i) _claimOwn(claims[i]);
    }

    /// @notice Pays a claim to another address, for a recipient that cannot call.
    function claimOnBehalfOf(Claim calldata claim_, address to) external onlyOwner whenNotPaused {
        _pay(claim_, to);
    }

    /// @notice The schedule.
    function getCycleRewards() external view returns (Reward[] memory) {
        return _schedule;
    }

    /// @notice Whether an account may propose.
    function isProposer(address account) public view returns (bool) {
        return _proposers[account] || account == owner();
    }

    /// @notice Whether an account may approve.
    function isApprover(address account) public view returns (bool) {
        return _approvers[account] || account == owner();
    }

    function _claimOwn(Claim memory entry) private whenNotPaused {
        require(msg.sender == entry.recipient, MsgSenderNotRecipient());
        _pay(entry, msg.sender);
    }

    function _pay(Claim memory entry, address to) private {
        uint256 current = currentMerkleCycle.cycle;
        require(entry.cycle == current || (current > 0 && entry.cycle == current - 1), InvalidCycle());
        bytes memory leaf = abi.encode(entry.positionType, entry.positionId, entry.recipient, entry.cycle, entry.cumulativeAmount, entry.metadata);
        bytes32 root = entry.cycle == current ? currentMerkleCycle.merkleRoot : previousMerkleRoot;
        require(MerkleProof.verify(entry.merkleProof, root, keccak256(bytes.concat(keccak256(leaf)))), InvalidProof());

        uint256 paid = claimed[entry.recipient][entry.positionId];
        uint256 amount = entry.cumulativeAmount - paid;
        require(amount > 0, NothingToClaim());
        uint256 elapsed = Math.saturatingSub(block.timestamp, vestingStartTime);
        if (elapsed < vestingTime) amount = entry.cumulativeAmount * elapsed / vestingTime - paid;

        claimed[entry.recipient][entry.positionId] = paid + amount;
        Funds.pay(TOKEN, to, amount);
        emit LogClaimed(entry.recipient, amount, entry.cycle, entry.positionType, entry.positionId, block.timestamp, block.number);
    }
}
