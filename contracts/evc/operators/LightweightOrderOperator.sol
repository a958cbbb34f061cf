// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {EVCClient} from "../client/EVCClient.sol";
import {BatchItem} from "../connector/ConnectorTypes.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";

/// @title Public orders that anybody may execute for a tip
/// @notice An order is plain calls, such as conditions, and then a batch for its owner's accounts.
contract LightweightOrderOperator is EVCClient {
    using SafeERC20 for IERC20;

    enum OrderState {
        None,
        Pending,
        Cancelled,
        Executed
    }

    struct NonEVCBatchItem {
        address targetContract;
        bytes data;
    }

    struct Order {
        NonEVCBatchItem[] nonEVCOperations;
        // solhint-disable-next-line var-name-mixedcase
        BatchItem[] EVCOperations;
        IERC20 submissionTipToken;
        IERC20 executionTipToken;
        uint256 salt;
    }

    /// @notice An order's state, by the hash of its ABI encoding.
    mapping(bytes32 orderHash => OrderState) public orderLookup;

    address private _tipReceiver;

    /// @notice An order was submitted.
    event OrderPending(Order order);
    /// @notice An order was carried out.
    event OrderExecuted(bytes32 indexed orderHash, address indexed caller);
    /// @notice An order was withdrawn.
    event OrderCancelled(bytes32 indexed orderHash);

    /// @notice The order is not in the state that this needs.
    error InvalidOrderState();
    /// @notice The batch is empty, or names another owner's account.
    error InvalidEVCOperations();
    /// @notice A plain call goes to the connector.
    error InvalidNonEVCOperations();
    /// @notice There is a tip, and nobody to take it.
    error InvalidTip();

    modifier onlyEVC() {
        require(msg.sender == address(EVC), NotAuthorized());
        _;
    }

    /// @notice Creates the operator.
    constructor(EthereumVaultConnector evc) EVCClient(evc) {}

    /// @notice Says who gets the next tips. Anybody may, so do it in the batch that earns them.
    function setTipReceiver(address tipReceiver) external {
        _tipReceiver = tipReceiver;
    }

    /// @notice Publishes an order. Its owner only.
    function submit(Order calldata order) external onlyEVC {
        bytes32 orderHash = keccak256(abi.encode(order));
        require(orderLookup[orderHash] == OrderState.None, InvalidOrderState());
        _validate(order);
        orderLookup[orderHash] = OrderState.Pending;
        emit OrderPending(order);
        _payTip(order.submissionTipToken);
    }

    /// @notice Carries out a pending order, or for its owner one that was never published.
    function execute(Order calldata order) external onlyEVC {
        bytes32 orderHash = keccak256(abi.encode(order));
        if (orderLookup[orderHash] == OrderState.None) _validate(order);
        else require(orderLookup[orderHash] == OrderState.Pending, InvalidOrderState());
        orderLookup[orderHash] = OrderState.Executed;
        emit OrderExecuted(orderHash, _caller());

        for (uint256 i = 0; i < order.nonEVCOperations.length; ++i) {
            Address.functionCall(order.nonEVCOperations[i].targetContract, order.nonEVCOperations[i].data);
        }
        EVC.batch(order.EVCOperations);
        _payTip(order.executionTipToken);
    }

    /// @notice Withdraws a pending order. Its owner only.
    function cancel(Order calldata order) external onlyEVC {
        bytes32 orderHash = keccak256(abi.encode(order));
        require(orderLookup[orderHash] == OrderState.Pending, InvalidOrderState());
        require(EVC.haveCommonOwner(_callingOwner(), order.EVCOperations[0].onBehalfOfAccount), NotAuthorized());
        orderLookup[orderHash] = OrderState.Cancelled;
        emit OrderCancelled(orderHash);
    }

    function _payTip(IERC20 token) private {
        uint256 tip = address(token) == address(0) ? 0 : token.balanceOf(address(this));
        if (tip == 0) return;
        require(_tipReceiver != address(0), InvalidTip());
        token.safeTransfer(_tipReceiver, tip);
    }

    function _validate(Order calldata order) private view {
        address orderOwner = _callingOwner();
        // This contract is many owners' operator, so a call to the connector would act for any of them.
        for (uint256 i = 0; i < order.nonEVCOperations.length; ++i) {
            require(order.nonEVCOperations[i].targetContract != address(EVC), InvalidNonEVCOperations());
        }
        require(order.EVCOperations.length != 0, InvalidEVCOperations());
        for (uint256 i = 0; i < order.EVCOperations.length; ++i) {
            require(EVC.haveCommonOwner(orderOwner, order.EVCOperations[i].onBehalfOfAccount), InvalidEVCOperations());
        }
    }

    function _callingOwner() private view returns (address account) {
        account = _caller();
        require(EVC.getAccountOwner(account) == account && !EVC.isOperatorAuthenticated(), NotAuthorized());
    }
}
