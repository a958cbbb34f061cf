using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>The accounts of a mnemonic at m/44'/60'/0'/0/i (BIP-39, BIP-32).</summary>
internal sealed class DevAccounts
{
    public const string WellKnownMnemonic = "test test test test test test test test test test test junk";

    private const uint Hardened = 1u << 31;

    public static readonly UInt256 CurveOrder = UInt256.Parse("0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141");

    // Listed, so that a chain starts without loading any cryptography.
    private static readonly Address[] WellKnown =
    [
        Address.Parse("0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266"),
        Address.Parse("0x70997970C51812dc3A010C7d01b50e0d17dc79C8"),
        Address.Parse("0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC"),
        Address.Parse("0x90F79bf6EB2c4f870365E785982E1f101E93b906"),
        Address.Parse("0x15d34AAf54267DB7D7c367839AAf71A00a2C6A65"),
        Address.Parse("0x9965507D1a55bcC2695C58ba16FB37d819B0A4dc"),
        Address.Parse("0x976EA74026E726554dB657fA54763abd0C3a0aa9"),
        Address.Parse("0x14dC79964da2C08b23698B3D3cc7Ca32193d9955"),
        Address.Parse("0x23618e81E3f5cdF7f54C3d65f7FBc0aBf5B21E8f"),
        Address.Parse("0xa0Ee7A142d267C1f36714E4a8F75612F20a79720"),
    ];

    private readonly Lazy<ExtendedKey> _parent;
    private readonly Address[] _addresses;

    public DevAccounts(string mnemonic, int count)
    {
        _parent = new(() => ParentKey(mnemonic));
        _addresses = new Address[count];
        for (int index = 0; index < count; index++)
        {
            _addresses[index] = mnemonic == WellKnownMnemonic && index < WellKnown.Length ? WellKnown[index] : Secp256k1Signatures.AddressOf(KeyAt(index));
        }

        Addresses = _addresses.AsReadOnly();
    }

    public IReadOnlyList<Address> Addresses { get; }

    public Bytes32? KeyOf(Address address) => Array.IndexOf(_addresses, address) is >= 0 and var index ? KeyAt(index) : null;

    private static ExtendedKey ParentKey(string mnemonic)
    {
        string words = string.Join(' ', mnemonic.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Normalize(NormalizationForm.FormKD);
        byte[] seed = Rfc2898DeriveBytes.Pbkdf2(words, "mnemonic"u8, 2048, HashAlgorithmName.SHA512, 64);
        return Mix("Bitcoin seed"u8, seed, default).Child(44 | Hardened).Child(60 | Hardened).Child(Hardened).Child(0);
    }

    private static ExtendedKey Mix(ReadOnlySpan<byte> chainCode, ReadOnlySpan<byte> data, in Bytes32 parentKey)
    {
        byte[] digest = HMACSHA512.HashData(chainCode, data);
        UInt256.AddMod(UInt256.FromBigEndian(digest.AsSpan(0, 32)), parentKey.ToWord(), CurveOrder, out UInt256 key);
        return new(new(key), digest[32..]);
    }

    private Bytes32 KeyAt(int index) => _parent.Value.Child((uint)index).Key;

    private sealed record ExtendedKey(Bytes32 Key, byte[] ChainCode)
    {
        public ExtendedKey Child(uint index)
        {
            byte[] data = [.. index >= Hardened ? [0, .. Key.ToArray()] : Secp256k1Signatures.CompressedPublicKey(Key), 0, 0, 0, 0];
            BinaryPrimitives.WriteUInt32BigEndian(data.AsSpan(^4), index);
            return Mix(ChainCode, data, Key);
        }
    }
}
