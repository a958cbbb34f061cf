// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Runs its admin's calls after a delay
/// @notice A call is known by the hash of its target, value, signature, data and earliest time.
/// @dev The deriving contract sets the shortest delay.
abstract contract TimelockCore {
    /// @notice The seconds for which a ripe call can still run.
    uint256 public constant GRACE_PERIOD = 14 days;

    /// @notice The longest delay, in seconds.
    uint256 public constant MAXIMUM_DELAY = 30 days;

    /// @notice The shortest delay, in seconds.
    uint256 public immutable MINIMUM_DELAY;

    /// @notice The account that queues, cancels and runs calls.
    address public admin;

    /// @notice The account that was offered the admin role.
    address public pendingAdmin;

    /// @notice The seconds between queueing and running.
    uint256 public delay;

    /// @notice Whether a call is waiting.
    mapping(bytes32 txHash => bool isQueued) public queuedTransactions;

    /// @notice The admin role changed hands.
    /// @param newAdmin The new admin.
    event NewAdmin(address indexed newAdmin);

    /// @notice The admin role was offered.
    /// @param newPendingAdmin The candidate.
    event NewPendingAdmin(address indexed newPendingAdmin);

    /// @notice The delay changed.
    /// @param newDelay The delay in seconds.
    event NewDelay(uint256 indexed newDelay);

    /// @notice A call was queued.
    /// @param txHash The call's key.
    /// @param target The callee.
    /// @param value The wei to send.
    /// @param signature The function's signature, or empty.
    /// @param data The arguments, or the whole call data.
    /// @param eta The earliest timestamp.
    event QueueTransaction(
        bytes32 indexed txHash, address indexed target, uint256 value, string signature, bytes data, uint256 eta
    );

    /// @notice A call was withdrawn.
    /// @param txHash The call's key.
    /// @param target The callee.
    /// @param value The wei to send.
    /// @param signature The function's signature, or empty.
    /// @param data The arguments, or the whole call data.
    /// @param eta The earliest timestamp.
    event CancelTransaction(
        bytes32 indexed txHash, address indexed target, uint256 value, string signature, bytes data, uint256 eta
    );

    /// @notice A call ran.
    /// @param txHash The call's key.
    /// @param target The callee.
    /// @param value The wei sent.
    /// @param signature The function's signature, or empty.
    /// @param data The arguments, or the whole call data.
    /// @param eta The earliest timestamp.
    event ExecuteTransaction(
        bytes32 indexed txHash, address indexed target, uint256 value, string signature, bytes data, uint256 eta
    );

    constructor(address admin_, uint256 delay_, uint256 minimumDelay) {
        require(delay_ >= minimumDelay, "Timelock::constructor: Delay must exceed minimum delay.");
        MINIMUM_DELAY = minimumDelay;
        admin = admin_;
        _storeDelay(delay_);
    }

    /// @notice Accepts ether, such as reserves drawn from a market.
    receive() external payable {}

    /// @notice Changes the delay. Only a queued call can do this.
    /// @param delay_ The delay in seconds.
    function setDelay(uint256 delay_) external {
        require(msg.sender == address(this), "Timelock::setDelay: Call must come from Timelock.");
        require(delay_ >= MINIMUM_DELAY, "Timelock::setDelay: Delay must exceed minimum delay.");
        _storeDelay(delay_);
        emit NewDelay(delay_);
    }

    /// @notice Offers the admin role. Only a queued call can do this.
    /// @param pendingAdmin_ The candidate.
    function setPendingAdmin(address pendingAdmin_) external {
        require(msg.sender == address(this), "Timelock::setPendingAdmin: Call must come from Timelock.");
        pendingAdmin = pendingAdmin_;
        emit NewPendingAdmin(pendingAdmin_);
    }

    /// @notice Takes the admin role that was offered to the caller.
    function acceptAdmin() external {
        require(msg.sender == pendingAdmin, "Timelock::acceptAdmin: Call must come from pendingAdmin.");
        admin = msg.sender;
        pendingAdmin = address(0);
        emit NewAdmin(msg.sender);
    }

    /// @notice Queues a call. Admin only.
    /// @param target The callee.
    /// @param value The wei to send.
    /// @param signature The function's signature, or empty when `data` has the selector.
    /// @param data The arguments, or the whole call data.
    /// @param eta The earliest timestamp, at least the delay from now.
    /// @return txHash The call's key.
    function queueTransaction(
        address target,
        uint256 value,
        string calldata signature,
        bytes calldata data,
        uint256 eta
    ) external returns (bytes32 txHash) {
        require(msg.sender == admin, "Timelock::queueTransaction: Call must come from admin.");
        require(
            eta >= block.timestamp + delay,
            "Timelock::queueTransaction: Estimated execution block must satisfy delay."
        );

        txHash = keccak256(abi.encode(target, value, signature, data, eta));
        queuedTransactions[txHash] = true;
        emit QueueTransaction(txHash, target, value, signature, data, eta);
    }

    /// @notice Withdraws a call, queued or not. Admin only.
    /// @param target The callee.
    /// @param value The wei to send.
    /// @param signature The function's signature, or empty.
    /// @param data The arguments, or the whole call data.
    /// @param eta The earliest timestamp.
    function cancelTransaction(
        address target,
        uint256 value,
        string calldata signature,
        bytes calldata data,
        uint256 eta
    ) external {
        require(msg.sender == admin, "Timelock::cancelTransaction: Call must come from admin.");

        bytes32 txHash = keccak256(abi.encode(target, value, signature, data, eta));
        queuedTransactions[txHash] = false;
        emit CancelTransaction(txHash, target, value, signature, data, eta);
    }

    /// @notice Runs a ripe call. Admin only. If the call reverts, its reason is lost.
    /// @param target The callee.
    /// @param value The wei to send.
    /// @param signature The function's signature, or empty.
    /// @param data The arguments, or the whole call data.
    /// @param eta The earliest timestamp.
    /// @return answer What the callee returned.
    function executeTransaction(
        address target,
        uint256 value,
        string calldata signature,
        bytes calldata data,
        uint256 eta
    ) external payable returns (bytes memory answer) {
        bytes32 txHash = keccak256(abi.encode(target, value, signature, data, eta));
        _dequeueRipe(txHash, eta);
        answer = _run(target, value, signature, data);
        emit ExecuteTransaction(txHash, target, value, signature, data, eta);
    }

    function _dequeueRipe(bytes32 txHash, uint256 eta) private {
        require(msg.sender == admin, "Timelock::executeTransaction: Call must come from admin.");
        require(queuedTransactions[txHash], "Timelock::executeTransaction: Transaction hasn't been queued.");
        require(block.timestamp >= eta, "Timelock::executeTransaction: Transaction hasn't surpassed time lock.");
        require(block.timestamp <= eta + GRACE_PERIOD, "Timelock::executeTransaction: Transaction is stale.");
        queuedTransactions[txHash] = false;
    }

    function _run(
        address target,
        uint256 value,
        string calldata signature,
        bytes memory data
    ) private returns (bytes memory) {
        if (bytes(signature).length != 0) data = bytes.concat(bytes4(keccak256(bytes(signature))), data);
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = target.call{value: value}(data);
        require(success, "Timelock::executeTransaction: Transaction execution reverted.");
        return answer;
    }

    function _storeDelay(uint256 delay_) private {
        require(delay_ <= MAXIMUM_DELAY, "Timelock::setDelay: Delay must not exceed maximum delay.");
        delay = delay_;
    }
}
