// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {Funds} from "../base/Funds.sol";
import {IPermit2} from "../lending/IPermit2.sol";

/// @title Permit2's signed allowances, for a chain that lacks them
/// @notice It has no immutables, so its code works when it is put at Permit2's address.
contract TestPermit2 is IPermit2 {
    string private constant DETAILS_TYPE = "PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)";
    string private constant PERMIT_TYPE = "PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)";

    mapping(address owner => mapping(address token => mapping(address spender => PermitDetails allowed))) private _allowances;

    error SignatureExpired(uint256 signatureDeadline);
    error AllowanceExpired(uint256 deadline);
    error InvalidNonce();
    error InvalidSigner();

    /// @inheritdoc IPermit2
    function permit(address owner, PermitSingle calldata permitSingle, bytes calldata signature) external {
        require(block.timestamp <= permitSingle.sigDeadline, SignatureExpired(permitSingle.sigDeadline));
        require(ECDSA.recover(_digest(permitSingle), signature) == owner, InvalidSigner());
        PermitDetails memory details = permitSingle.details;
        require(details.nonce == _allowances[owner][details.token][permitSingle.spender].nonce, InvalidNonce());
        ++details.nonce;
        _allowances[owner][details.token][permitSingle.spender] = details;
    }

    /// @inheritdoc IPermit2
    function transferFrom(address from, address to, uint160 amount, address token) external {
        PermitDetails storage allowed = _allowances[from][token][msg.sender];
        require(block.timestamp <= allowed.expiration, AllowanceExpired(allowed.expiration));
        allowed.amount -= amount;
        Funds.pull(token, from, to, amount);
    }

    function _digest(PermitSingle calldata single) private view returns (bytes32) {
        bytes32 domainType = keccak256("EIP712Domain(string name,uint256 chainId,address verifyingContract)");
        bytes32 domain = keccak256(abi.encode(domainType, keccak256("Permit2"), block.chainid, address(this)));
        bytes32 details = keccak256(abi.encode(keccak256(bytes(DETAILS_TYPE)), single.details));
        bytes32 permitType = keccak256(abi.encodePacked(PERMIT_TYPE, DETAILS_TYPE));
        return MessageHashUtils.toTypedDataHash(domain, keccak256(abi.encode(permitType, details, single.spender, single.sigDeadline)));
    }
}
