// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {TypedSignatures} from "../../common/governance/TypedSignatures.sol";
import {ConnectorCalls} from "./ConnectorCalls.sol";
import {
    EVC_InvalidAddress,
    EVC_InvalidData,
    EVC_InvalidNonce,
    EVC_InvalidTimestamp,
    EVC_NotAuthorized,
    EVC_PermitDisabledMode
} from "./ConnectorTypes.sol";

/// @title The Ethereum Vault Connector
/// @notice Holds no positions. It authenticates callers for vaults, and puts solvency checks off to the end of a batch.
contract EthereumVaultConnector is ConnectorCalls {
    /// @notice The name in the signing domain.
    string public constant name = "Ethereum Vault Connector";

    bytes32 private constant PERMIT_TYPE = keccak256(
        "Permit(address signer,address sender,uint256 nonceNamespace,uint256 nonce,uint256 deadline,uint256 value,bytes data)"
    );
    address private constant ROLLUP_PRECOMPILES = address(0x100);
    address private constant ROLLUP_PREDEPLOYS = 0x4200000000000000000000000000000000000000;

    /// @notice A permit was used.
    event NonceUsed(bytes19 indexed addressPrefix, uint256 indexed nonceNamespace, uint256 nonce);

    /// @notice Calls the connector as the signer of a message. A sender of zero lets anybody relay it.
    function permit(
        address signer,
        address sender,
        uint256 nonceNamespace,
        uint256 nonce,
        uint256 deadline,
        uint256 value,
        bytes calldata data,
        bytes calldata signature
    ) external payable {
        _useNonce(signer, sender, nonceNamespace, nonce);
        require(deadline >= block.timestamp, EVC_InvalidTimestamp());
        require(data.length != 0, EVC_InvalidData());
        {
            bytes32 message = keccak256(data);
            message = keccak256(abi.encode(PERMIT_TYPE, signer, sender, nonceNamespace, nonce, deadline, value, message));
            _verify(signer, message, signature);
        }
        _orBubble(_callOut(address(this), signer, value, data));
    }

    function _useNonce(address signer, address sender, uint256 namespace, uint256 nonce) private guarded {
        require(!_inPermit() && (sender == address(0) || sender == msg.sender), EVC_NotAuthorized());
        // Such an address may echo its input, and so seem to approve any signature.
        require(
            !haveCommonOwner(signer, address(0)) &&
                !haveCommonOwner(signer, ROLLUP_PRECOMPILES) &&
                !haveCommonOwner(signer, ROLLUP_PREDEPLOYS),
            EVC_InvalidAddress()
        );
        Family storage family = _families[getAddressPrefix(signer)];
        require(!family.arePermitsDisabled, EVC_PermitDisabledMode());
        require(nonce == family.nonces[namespace] && nonce != type(uint256).max, EVC_InvalidNonce());
        family.nonces[namespace] = nonce + 1;
        emit NonceUsed(getAddressPrefix(signer), namespace, nonce);
    }

    function _verify(address signer, bytes32 message, bytes memory signature) private view {
        bytes32 domain = keccak256(abi.encode(TypedSignatures.DOMAIN_TYPEHASH, keccak256(bytes(name)), block.chainid, address(this)));
        bytes32 digest = MessageHashUtils.toTypedDataHash(domain, message);
        (address recovered, , ) = ECDSA.tryRecover(digest, signature);
        require(recovered == signer || SignatureChecker.isValidERC1271SignatureNow(signer, digest, signature), EVC_NotAuthorized());
    }
}
