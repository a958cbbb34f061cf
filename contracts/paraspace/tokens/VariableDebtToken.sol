// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Errors} from "../Errors.sol";
import {IPool} from "./IPool.sol";
import {ReserveToken} from "./ReserveToken.sol";
import {ScaledToken} from "./ScaledToken.sol";

/// @title What accounts owe to a reserve
/// @notice It cannot be moved, but an account can let another borrow in its name.
contract VariableDebtToken is ScaledToken {
    /// @notice The revision of the code.
    uint256 public constant DEBT_TOKEN_REVISION = 142;

    /// @notice The type of a signed delegation.
    bytes32 public constant DELEGATION_WITH_SIG_TYPEHASH =
        keccak256("DelegationWithSig(address delegatee,uint256 value,uint256 nonce,uint256 deadline)");

    /// @notice What one account may borrow in another's name.
    mapping(address fromUser => mapping(address toUser => uint256 amount)) public borrowAllowance;

    /// @notice A delegation changed.
    event BorrowAllowanceDelegated(address indexed fromUser, address indexed toUser, address indexed asset, uint256 amount);

    /// @notice The token was bound to its reserve.
    event Initialized(
        address indexed underlyingAsset,
        address indexed pool,
        address incentivesController,
        uint8 debtTokenDecimals,
        string debtTokenName,
        string debtTokenSymbol,
        bytes params
    );

    /// @notice Binds the code to a pool.
    constructor(IPool pool) ReserveToken(pool) {}

    /// @notice Binds the token to its reserve, once.
    function initialize(
        IPool pool,
        address asset,
        address incentivesController,
        uint8 decimals_,
        string memory name_,
        string memory symbol_,
        bytes memory params
    ) external {
        _bind(pool, asset, incentivesController);
        (decimals, _tokenName, _tokenSymbol) = (decimals_, name_, symbol_);
        emit Initialized(asset, address(pool), incentivesController, decimals_, name_, symbol_, params);
    }

    /// @notice Books a loan. Pool only.
    function mint(
        address user,
        address onBehalfOf,
        uint256 amount,
        uint256 index
    ) external onlyPool returns (bool isFirst, uint256 scaledSupply) {
        if (user != onBehalfOf) _delegate(onBehalfOf, user, borrowAllowance[onBehalfOf][user] - amount);
        isFirst = _mint(user, onBehalfOf, amount, index);
        scaledSupply = scaledTotalSupply();
    }

    /// @notice Books a repayment, and gives the scaled supply. Pool only.
    function burn(address from, uint256 amount, uint256 index) external onlyPool returns (uint256) {
        _burn(from, address(0), amount, index);
        return scaledTotalSupply();
    }

    /// @notice Lets another borrow in the caller's name.
    function approveDelegation(address delegatee, uint256 amount) external {
        _delegate(msg.sender, delegatee, amount);
    }

    /// @notice Sets a delegation that the delegator has signed.
    function delegationWithSig(
        address delegator,
        address delegatee,
        uint256 value,
        uint256 deadline,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) external {
        bytes32 message = keccak256(
            abi.encode(DELEGATION_WITH_SIG_TYPEHASH, delegatee, value, nonces[delegator], deadline)
        );
        _checkSignature(delegator, deadline, message, v, r, s);
        _delegate(delegator, delegatee, value);
    }

    /// @notice Refused: a debt cannot be moved.
    function transfer(address, uint256) external pure returns (bool) {
        revert(Errors.OPERATION_NOT_SUPPORTED);
    }

    /// @notice Refused: a debt cannot be moved.
    function transferFrom(address, address, uint256) external pure returns (bool) {
        revert(Errors.OPERATION_NOT_SUPPORTED);
    }

    /// @notice Refused: a debt cannot be moved.
    function approve(address, uint256) external pure returns (bool) {
        revert(Errors.OPERATION_NOT_SUPPORTED);
    }

    /// @notice Refused: a debt cannot be moved.
    function allowance(address, address) external pure returns (uint256) {
        revert(Errors.OPERATION_NOT_SUPPORTED);
    }

    /// @notice Refused: a debt cannot be moved.
    function increaseAllowance(address, uint256) external pure returns (bool) {
        revert(Errors.OPERATION_NOT_SUPPORTED);
    }

    /// @notice Refused: a debt cannot be moved.
    function decreaseAllowance(address, uint256) external pure returns (bool) {
        revert(Errors.OPERATION_NOT_SUPPORTED);
    }

    function _index() internal view override returns (uint256) {
        return POOL.getReserveNormalizedVariableDebt(UNDERLYING_ASSET_ADDRESS);
    }

    function _delegate(address delegator, address delegatee, uint256 amount) private {
        borrowAllowance[delegator][delegatee] = amount;
        emit BorrowAllowanceDelegated(delegator, delegatee, UNDERLYING_ASSET_ADDRESS, amount);
    }
}
