namespace LendEmu;

/// <summary>Where a contract will be deployed.</summary>
public static class ContractAddress
{
    /// <summary>The address that CREATE, or a deployment transaction, gives.</summary>
    public static Address FromNonce(Address deployer, ulong nonce) =>
        Address.FromWord(new Evm.RlpWriter().BeginList().Write(deployer).Write(nonce).EndList().Hash().ToWord());

    /// <summary>The address that CREATE2 gives.</summary>
    public static Address FromSalt(Address deployer, Bytes32 salt, Bytes32 creationCodeHash)
    {
        Span<byte> preimage = stackalloc byte[85];
        preimage[0] = 0xFF;
        deployer.CopyTo(preimage[1..]);
        salt.CopyTo(preimage[21..]);
        creationCodeHash.CopyTo(preimage[53..]);
        return Address.FromWord(Keccak.Hash(preimage).ToWord());
    }
}
