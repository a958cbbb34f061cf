// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Many calls in one
/// @notice Has the functions, results and revert texts that clients expect at 0xcA11bde05977b3631167028862bE2a173976CA11.
contract Multicall3 {
    struct Call {
        address target;
        bytes callData;
    }

    struct Call3 {
        address target;
        bool allowFailure;
        bytes callData;
    }

    struct Call3Value {
        address target;
        bool allowFailure;
        uint256 value;
        bytes callData;
    }

    struct Result {
        bool success;
        bytes returnData;
    }

    /// @notice Makes calls that must all succeed.
    /// @param calls The calls, in order.
    /// @return blockNumber This block's height.
    /// @return returnData What each call returned.
    function aggregate(Call[] calldata calls) external payable returns (uint256 blockNumber, bytes[] memory returnData) {
        returnData = new bytes[](calls.length);
        for (uint256 i; i < calls.length; ++i) {
            returnData[i] = _run(calls[i].target, 0, calls[i].callData, false).returnData;
        }
        return (block.number, returnData);
    }

    /// @notice Makes calls, each of which says whether it may fail.
    /// @param calls The calls, in order.
    /// @return returnData How each call ended.
    function aggregate3(Call3[] calldata calls) external payable returns (Result[] memory returnData) {
        returnData = new Result[](calls.length);
        for (uint256 i; i < calls.length; ++i) {
            returnData[i] = _run(calls[i].target, 0, calls[i].callData, calls[i].allowFailure);
        }
    }

    /// @notice Makes calls that carry ether. Their values must add up to what is sent.
    /// @param calls The calls, in order.
    /// @return returnData How each call ended.
    function aggregate3Value(Call3Value[] calldata calls) external payable returns (Result[] memory returnData) {
        returnData = new Result[](calls.length);
        uint256 total;
        for (uint256 i; i < calls.length; ++i) {
            total += calls[i].value;
            returnData[i] = _run(calls[i].target, calls[i].value, calls[i].callData, calls[i].allowFailure);
        }
        require(total == msg.value, "Multicall3: value mismatch");
    }

    /// @notice Makes calls that must all succeed, and names the block.
    /// @param calls The calls, in order.
    /// @return blockNumber This block's height.
    /// @return blockHash Zero, since a block cannot see its own hash.
    /// @return returnData How each call ended.
    function blockAndAggregate(
        Call[] calldata calls
    ) external payable returns (uint256 blockNumber, bytes32 blockHash, Result[] memory returnData) {
        return tryBlockAndAggregate(true, calls);
    }

    /// @notice The hash of one of the last 256 blocks.
    /// @param blockNumber Its height.
    /// @return blockHash Its hash, or zero.
    function getBlockHash(uint256 blockNumber) external view returns (bytes32 blockHash) {
        return blockhash(blockNumber);
    }

    /// @notice The hash of the block before this one.
    /// @return blockHash That hash.
    function getLastBlockHash() external view returns (bytes32 blockHash) {
        return block.number == 0 ? bytes32(0) : blockhash(block.number - 1);
    }

    /// @notice This block's height.
    /// @return blockNumber That height.
    function getBlockNumber() external view returns (uint256 blockNumber) {
        return block.number;
    }

    /// @notice Who gets this block's tips.
    /// @return coinbase That account.
    function getCurrentBlockCoinbase() external view returns (address coinbase) {
        return block.coinbase;
    }

    /// @notice This block's randomness, which took the place of its difficulty.
    /// @return difficulty That number.
    function getCurrentBlockDifficulty() external view returns (uint256 difficulty) {
        return block.prevrandao;
    }

    /// @notice The gas that this block holds.
    /// @return gaslimit That gas.
    function getCurrentBlockGasLimit() external view returns (uint256 gaslimit) {
        return block.gaslimit;
    }

    /// @notice This block's time.
    /// @return timestamp Seconds since 1970.
    function getCurrentBlockTimestamp() external view returns (uint256 timestamp) {
        return block.timestamp;
    }

    /// @notice An account's ether.
    /// @param addr The account.
    /// @return balance Its wei.
    function getEthBalance(address addr) external view returns (uint256 balance) {
        return addr.balance;
    }

    /// @notice This block's base fee.
    /// @return basefee Wei per gas.
    function getBasefee() external view returns (uint256 basefee) {
        return block.basefee;
    }

    /// @notice The chain's id.
    /// @return chainid That id.
    function getChainId() external view returns (uint256 chainid) {
        return block.chainid;
    }

    /// @notice Makes calls that may all fail, or none.
    /// @param requireSuccess Whether a failure reverts the whole.
    /// @param calls The calls, in order.
    /// @return returnData How each call ended.
    function tryAggregate(bool requireSuccess, Call[] calldata calls) public payable returns (Result[] memory returnData) {
        returnData = new Result[](calls.length);
        for (uint256 i; i < calls.length; ++i) {
            returnData[i] = _run(calls[i].target, 0, calls[i].callData, !requireSuccess);
        }
    }

    /// @notice Makes calls that may all fail, or none, and names the block.
    /// @param requireSuccess Whether a failure reverts the whole.
    /// @param calls The calls, in order.
    /// @return blockNumber This block's height.
    /// @return blockHash Zero, since a block cannot see its own hash.
    /// @return returnData How each call ended.
    function tryBlockAndAggregate(
        bool requireSuccess,
        Call[] calldata calls
    ) public payable returns (uint256 blockNumber, bytes32 blockHash, Result[] memory returnData) {
        return (block.number, bytes32(0), tryAggregate(requireSuccess, calls));
    }

    function _run(address target, uint256 value, bytes calldata data, bool mayFail) private returns (Result memory result) {
        // solhint-disable-next-line avoid-low-level-calls
        (result.success, result.returnData) = target.call{value: value}(data);
        require(result.success || mayFail, "Multicall3: call failed");
    }
}
