// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {ILendingController} from "../controller/ILendingController.sol";
import {LoanTokenRecord, RAY} from "../Types.sol";

/// @title A lender's receipt, one for one with the loan token
/// @notice Balances grow with the pool's reward index. It is token 0 of an FA2 contract, moved with ERC-1155's functions.
contract MToken {
    struct OperatorUpdate {
        address owner;
        address operator;
        bool isAdded;
    }

    /// @notice The only minter.
    ILendingController public immutable lendingController;
    /// @notice The pool's name.
    string public loanToken;
    /// @notice All balances, as they were last settled.
    uint256 public totalSupply;
    /// @notice The pool's reward index when anybody last settled.
    uint256 public tokenRewardIndex = RAY;
    /// @notice Whether an operator may move an owner's tokens.
    mapping(address owner => mapping(address operator => bool)) public isApprovedForAll;

    mapping(address holder => uint256) private _settled;
    mapping(address holder => uint256) private _settledAtIndex;

    /// @notice Tokens moved, or were minted or burned.
    event TransferSingle(address indexed operator, address indexed from, address indexed to, uint256 id, uint256 value);

    /// @notice Creates the token of one pool.
    constructor(ILendingController lendingController_, string memory loanToken_) {
        (lendingController, loanToken) = (lendingController_, loanToken_);
    }

    /// @notice Adds or removes operators of the caller's own tokens.
    function updateOperators(OperatorUpdate[] calldata updates) external {
        for (uint256 i = 0; i < updates.length; ++i) {
            require(updates[i].owner == msg.sender, "FA2_NOT_OWNER");
            isApprovedForAll[msg.sender][updates[i].operator] = updates[i].isAdded;
        }
    }

    /// @notice Makes several transfers, each from the balances that the one before left.
    function safeBatchTransferFrom(address from, address to, uint256[] calldata ids, uint256[] calldata amounts, bytes calldata data) external {
        for (uint256 i = 0; i < ids.length; ++i) safeTransferFrom(from, to, ids[i], amounts[i], data);
    }

    /// @notice Mints, or with a negative quantity burns. Lending controller only.
    function mintOrBurn(address target, uint256 tokenId, int256 quantity) external {
        require(msg.sender == address(lendingController), "ONLY_WHITELISTED_CONTRACTS_ALLOWED");
        _requireDefined(tokenId);
        _settle(target);
        uint256 amount = SignedMath.abs(quantity);
        if (quantity >= 0) {
            (_settled[target], totalSupply) = (_settled[target] + amount, totalSupply + amount);
            emit TransferSingle(msg.sender, address(0), target, 0, amount);
        } else {
            require(amount <= _settled[target], "NotEnoughBalance");
            (_settled[target], totalSupply) = (_settled[target] - amount, totalSupply - amount);
            emit TransferSingle(msg.sender, target, address(0), 0, amount);
        }
    }

    /// @notice Settles holders' gains, which then earn too.
    function compound(address[] calldata holders) external {
        for (uint256 i = 0; i < holders.length; ++i) _settle(holders[i]);
    }

    /// @notice Gives a balance at the pool's index now.
    function balanceOf(address holder, uint256 tokenId) external view returns (uint256) {
        _requireDefined(tokenId);
        return _balanceAt(holder, _liveIndex());
    }

    /// @notice Gives a balance at the index of the last settlement. This is what counts as collateral.
    function getBalance(address holder, uint256 tokenId) external view returns (uint256) {
        _requireDefined(tokenId);
        return _balanceAt(holder, tokenRewardIndex);
    }

    /// @notice Settles both sides, and moves tokens. The receiver is not called.
    function safeTransferFrom(address from, address to, uint256 tokenId, uint256 amount, bytes calldata) public {
        require(msg.sender == from || isApprovedForAll[from][msg.sender], "FA2_NOT_OPERATOR");
        _requireDefined(tokenId);
        _settle(from);
        _settle(to);
        require(amount <= _settled[from], "FA2_INSUFFICIENT_BALANCE");
        _settled[from] -= amount;
        _settled[to] += amount;
        emit TransferSingle(msg.sender, from, to, 0, amount);
    }

    function _settle(address holder) private {
        tokenRewardIndex = _liveIndex();
        uint256 balance = _balanceAt(holder, tokenRewardIndex);
        totalSupply += balance - _settled[holder];
        (_settled[holder], _settledAtIndex[holder]) = (balance, tokenRewardIndex);
    }

    function _balanceAt(address holder, uint256 index) private view returns (uint256) {
        return _settled[holder] + ((index - _settledAtIndex[holder]) * _settled[holder]) / RAY;
    }

    function _liveIndex() private view returns (uint256) {
        (, LoanTokenRecord memory record) = lendingController.getLoanTokenRecordOpt(loanToken);
        return record.pool.tokenRewardIndex;
    }

    function _requireDefined(uint256 tokenId) private pure {
        require(tokenId == 0, "FA2_TOKEN_UNDEFINED");
    }
}
