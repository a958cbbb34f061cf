// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Checks} from "../../venus/access/Checks.sol";

/// @title A route's timelock on a remote chain
/// @notice Unlike the older one, it refuses to queue twice or to cancel what is not queued, and its admin may name a successor.
contract TimelockV8 {
    /// @notice The seconds for which a ripe call can still run.
    uint256 public constant GRACE_PERIOD = 14 days;
    /// @notice The shortest delay.
    uint256 public constant MINIMUM_DELAY = 1 hours;
    /// @notice The longest delay.
    uint256 public constant MAXIMUM_DELAY = 30 days;

    /// @notice Who queues, cancels and runs calls.
    address public admin;
    /// @notice Who may accept the admin role.
    address public pendingAdmin;
    /// @notice The seconds between queueing and running.
    uint256 public delay;
    /// @notice Whether a call is waiting.
    mapping(bytes32 txHash => bool) public queuedTransactions;

    /// @notice The admin changed.
    event NewAdmin(address indexed oldAdmin, address indexed newAdmin);
    /// @notice The admin role was offered.
    event NewPendingAdmin(address indexed newPendingAdmin);
    /// @notice The delay changed.
    event NewDelay(uint256 indexed oldDelay, uint256 indexed newDelay);
    /// @notice A call was queued.
    event QueueTransaction(bytes32 indexed txHash, address indexed target, uint256 value, string signature, bytes data, uint256 eta);
    /// @notice A call was withdrawn.
    event CancelTransaction(bytes32 indexed txHash, address indexed target, uint256 value, string signature, bytes data, uint256 eta);
    /// @notice A call ran.
    event ExecuteTransaction(bytes32 indexed txHash, address indexed target, uint256 value, string signature, bytes data, uint256 eta);

    /// @notice Creates the timelock.
    constructor(address admin_, uint256 delay_) {
        _check(delay_ >= MINIMUM_DELAY, "constructor: Delay must exceed minimum delay.");
        _check(delay_ <= MAXIMUM_DELAY, "setDelay: Delay must not exceed maximum delay.");
        (admin, delay) = (Checks.nonzero(admin_), delay_);
    }

    /// @notice Accepts coins.
    receive() external payable {}

    /// @notice Accepts coins, whatever the call.
    fallback() external payable {}

    /// @notice Changes the delay. Only a queued call can.
    function setDelay(uint256 delay_) external {
        _check(msg.sender == address(this), "setDelay: Call must come from Timelock.");
        _check(delay_ >= MINIMUM_DELAY, "setDelay: Delay must exceed minimum delay.");
        _check(delay_ <= MAXIMUM_DELAY, "setDelay: Delay must not exceed maximum delay.");
        emit NewDelay(delay, delay_);
        delay = delay_;
    }

    /// @notice Offers the admin role. For the admin or a queued call.
    function setPendingAdmin(address pendingAdmin_) external {
        _check(msg.sender == address(this) || msg.sender == admin, "setPendingAdmin: Call must come from Timelock.");
        pendingAdmin = Checks.nonzero(pendingAdmin_);
        emit NewPendingAdmin(pendingAdmin_);
    }

    /// @notice Takes the admin role that was offered.
    function acceptAdmin() external {
        _check(msg.sender == pendingAdmin, "acceptAdmin: Call must come from pendingAdmin.");
        emit NewAdmin(admin, msg.sender);
        (admin, pendingAdmin) = (msg.sender, address(0));
    }

    /// @notice Queues a call for `eta`, at least the delay from now. Admin only.
    function queueTransaction(address target, uint256 value, string memory signature, bytes memory data, uint256 eta) external returns (bytes32 key) {
        _check(msg.sender == admin, "queueTransaction: Call must come from admin.");
        _check(eta >= block.timestamp + delay, "queueTransaction: Estimated execution block must satisfy delay.");
        key = _mark(abi.encode(target, value, signature, data, eta), true, "queueTransaction: transaction already queued.");
        emit QueueTransaction(key, target, value, signature, data, eta);
    }

    /// @notice Withdraws a queued call. Admin only.
    function cancelTransaction(address target, uint256 value, string memory signature, bytes memory data, uint256 eta) external {
        _check(msg.sender == admin, "cancelTransaction: Call must come from admin.");
        bytes32 key = _mark(abi.encode(target, value, signature, data, eta), false, "cancelTransaction: transaction is not queued yet.");
        emit CancelTransaction(key, target, value, signature, data, eta);
    }

    /// @notice Runs a ripe call, and pays its value from the timelock's balance. Admin only.
    function executeTransaction(address target, uint256 value, string memory signature, bytes memory data, uint256 eta) external returns (bytes memory answer) {
        _check(msg.sender == admin, "executeTransaction: Call must come from admin.");
        bytes32 key = _mark(abi.encode(target, value, signature, data, eta), false, "executeTransaction: Transaction hasn't been queued.");
        _check(block.timestamp >= eta, "executeTransaction: Transaction hasn't surpassed time lock.");
        _check(block.timestamp - eta <= GRACE_PERIOD, "executeTransaction: Transaction is stale.");

        bool success;
        // solhint-disable-next-line avoid-low-level-calls
        (success, answer) = target.call{value: value}(bytes(signature).length == 0 ? data : bytes.concat(bytes4(keccak256(bytes(signature))), data));
        _check(success, "executeTransaction: Transaction execution reverted.");
        emit ExecuteTransaction(key, target, value, signature, data, eta);
    }

    function _mark(bytes memory transaction, bool isQueued, string memory whenUnchanged) private returns (bytes32 key) {
        key = keccak256(transaction);
        _check(queuedTransactions[key] != isQueued, whenUnchanged);
        queuedTransactions[key] = isQueued;
    }

    function _check(bool condition, string memory reason) private pure {
        if (!condition) revert(string.concat("Timelock::", reason));
    }
}
