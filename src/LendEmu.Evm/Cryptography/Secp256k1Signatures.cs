using Secp256k1Net;

namespace LendEmu.Evm;

/// <summary>Ethereum's signatures, on the native libsecp256k1, which loads at first use.</summary>
internal static class Secp256k1Signatures
{
    private const int ParsedKeySize = 64;
    private const int ParsedSignatureSize = 65;

    private static UInt256 HalfOrder => new(0xDFE92F46681B20A0, 0x5D576E7357A4501D, 0xFFFFFFFFFFFFFFFF, 0x7FFFFFFFFFFFFFFF);

    /// <summary>The signer, or null if the signature is invalid. A high <paramref name="s"/> is accepted.</summary>
    public static Address? Recover(in Bytes32 hash, int yParity, in UInt256 r, in UInt256 s)
    {
        if (yParity is not (0 or 1))
        {
            return null;
        }

        Span<byte> message = stackalloc byte[32], compact = stackalloc byte[64];
        Span<byte> signature = stackalloc byte[ParsedSignatureSize], key = stackalloc byte[ParsedKeySize];
        hash.CopyTo(message);
        r.WriteBigEndian(compact);
        s.WriteBigEndian(compact[32..]);
        return Native.Context.EcdsaRecoverableSignatureParseCompact(signature, compact, yParity) && Native.Context.EcdsaRecover(key, signature, message)
            ? AddressOfParsed(key)
            : null;
    }

    /// <summary>Whether <paramref name="s"/> is at most half the group's order, as EIP-2 demands of transactions.</summary>
    public static bool IsLowS(in UInt256 s) => s <= HalfOrder;

    /// <summary>The deterministic signature of RFC 6979, with a low s.</summary>
    /// <exception cref="ArgumentException">The key is zero, or not below the group's order.</exception>
    public static (int YParity, UInt256 R, UInt256 S) Sign(in Bytes32 hash, in Bytes32 privateKey)
    {
        Span<byte> signature = stackalloc byte[ParsedSignatureSize], compact = stackalloc byte[64];
        if (!Native.Context.EcdsaSignRecoverable(signature, hash.ToArray(), privateKey.ToArray()))
        {
            throw InvalidKey(nameof(privateKey));
        }

        Native.Context.EcdsaRecoverableSignatureSerializeCompact(compact, out int yParity, signature);
        return (yParity, UInt256.FromBigEndian(compact[..32]), UInt256.FromBigEndian(compact[32..]));
    }

    /// <exception cref="ArgumentException">The key is zero, or not below the group's order.</exception>
    /// <summary>As r, s and v, which is how wallets sign messages.</summary>
    public static Bytes SignPacked(in Bytes32 hash, in Bytes32 privateKey)
    {
        (int yParity, UInt256 r, UInt256 s) = Sign(hash, privateKey);
        return new([.. new Bytes32(r).ToArray(), .. new Bytes32(s).ToArray(), (byte)(27 + yParity)]);
    }

    public static Address AddressOf(in Bytes32 privateKey) => AddressOfParsed(PublicKey(privateKey));

    /// <exception cref="ArgumentException">The key is zero, or not below the group's order.</exception>
    public static byte[] CompressedPublicKey(in Bytes32 privateKey)
    {
        byte[] compressed = new byte[33];
        nuint length = 33;
        Native.Context.EcPubkeySerialize(compressed, ref length, PublicKey(privateKey), Secp256k1EcFlags.Compressed);
        return compressed;
    }

    private static byte[] PublicKey(in Bytes32 privateKey)
    {
        byte[] key = new byte[ParsedKeySize];
        return Native.Context.EcPubkeyCreate(key, privateKey.ToArray()) ? key : throw InvalidKey(nameof(privateKey));
    }

    private static Address AddressOfParsed(ReadOnlySpan<byte> key)
    {
        Span<byte> uncompressed = stackalloc byte[65];
        nuint length = 65;
        Native.Context.EcPubkeySerialize(uncompressed, ref length, key, Secp256k1EcFlags.Uncompressed);
        return Address.FromWord(Keccak.Hash(uncompressed[1..]).ToWord());
    }

    private static ArgumentException InvalidKey(string parameter) =>
        new("A private key must be above zero and below the order of secp256k1.", parameter);

    private static class Native
    {
        // None of the calls above changes the context, so all threads share one.
        public static readonly Secp256k1 Context = new();
    }
}
