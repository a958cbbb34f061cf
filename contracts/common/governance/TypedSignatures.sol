// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title EIP-712 signatures under a domain with no version field
/// @notice Recovers with the bare precompile, so a signature with a high s is accepted.
library TypedSignatures {
    bytes32 internal constant DOMAIN_TYPEHASH =
        keccak256("EIP712Domain(string name,uint256 chainId,address verifyingContract)");

    /// Gives the zero address for an invalid signature.
    function signer(
        string memory domainName,
        bytes32 structHash,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) internal view returns (address) {
        bytes32 domain = keccak256(
            abi.encode(DOMAIN_TYPEHASH, keccak256(bytes(domainName)), block.chainid, address(this))
        );
        return ecrecover(keccak256(abi.encodePacked("\x19\x01", domain, structHash)), v, r, s);
    }
}
