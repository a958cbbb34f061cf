using System.Runtime.CompilerServices;

namespace LendEmu.Evm.Precompiles;

/// <summary>The precompiles of one fork. Building a set loads no library and computes no table: each precompile does that when it first runs.</summary>
internal sealed class PrecompileSet
{
    private const int HighestAddress = 0x100;

    private static readonly PrecompileSet?[] Sets = new PrecompileSet?[(int)Hardfork.Osaka + 1];

    private readonly Precompile?[] _byAddress = new Precompile?[HighestAddress + 1];
    private readonly List<Address> _addresses = [];

    // Those that a state override has moved out of the table's range.
    private readonly Dictionary<Address, Precompile>? _distant;

    private PrecompileSet(Dictionary<Address, Precompile> placed, PrecompileSet original)
    {
        (_distant, Warm) = (placed, original);
        foreach ((Address address, Precompile precompile) in placed.Where(entry => entry.Key.ToWord() <= HighestAddress).OrderBy(entry => entry.Key.ToWord()))
        {
            Add(address.ToWord().U0, precompile);
        }
    }

    private PrecompileSet(Hardfork fork)
    {
        Warm = this;
        Add(0x01, new EcRecover());
        Add(0x02, new Sha256Hash());
        Add(0x03, new Ripemd160Hash());
        Add(0x04, new Identity());
        if (fork >= Hardfork.Byzantium)
        {
            Add(0x05, new ModExp(fork));
            Add(0x06, new Bn254Add(fork));
            Add(0x07, new Bn254Multiply(fork));
            Add(0x08, new Bn254Pairing(fork));
        }

        if (fork >= Hardfork.Istanbul)
        {
            Add(0x09, new Blake2F());
        }

        if (fork >= Hardfork.Cancun)
        {
            Add(0x0a, new PointEvaluation());
        }

        if (fork >= Hardfork.Prague)
        {
            Add(0x0b, new BlsG1Add());
            Add(0x0c, new BlsG1Msm());
            Add(0x0d, new BlsG2Add());
            Add(0x0e, new BlsG2Msm());
            Add(0x0f, new BlsPairing());
            Add(0x10, new BlsMapToG1());
            Add(0x11, new BlsMapToG2());
        }

        if (fork >= Hardfork.Osaka)
        {
            Add(0x100, new P256Verify());
        }
    }

    /// <summary>The set whose addresses start warm, which moving a precompile does not change.</summary>
    public PrecompileSet Warm { get; }

    /// <summary>In rising order.</summary>
    public IReadOnlyList<Address> Addresses => _addresses;

    // Threads that race here build equal sets, so it does not matter whose is kept.
    public static PrecompileSet For(Hardfork fork) => Sets[(int)fork] ??= new(fork);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Precompile? Find(in Address address)
    {
        UInt256 number = address.ToWord();
        return number.U0 <= HighestAddress && number.IsUInt64 ? _byAddress[number.U0] : _distant is null ? null : _distant.GetValueOrDefault(address);
    }

    /// <summary>A set with another precompile at one address.</summary>
    public PrecompileSet With(Address address, Precompile precompile) =>
        new(new(_addresses.ToDictionary(own => own, own => Find(own)!)) { [address] = precompile }, Warm);

    /// <summary>A set in which each listed precompile stands at a new address, or nowhere.</summary>
    public PrecompileSet Moved(IReadOnlyDictionary<Address, Address?> moves)
    {
        Dictionary<Address, Precompile> placed = _addresses.Where(address => !moves.ContainsKey(address)).ToDictionary(address => address, address => Find(address)!);
        foreach ((Address from, Address? to) in moves)
        {
            if (to is { } target && Find(from) is { } precompile)
            {
                placed[target] = precompile;
            }
        }

        return new(placed, Warm);
    }

    private void Add(ulong address, Precompile precompile)
    {
        _byAddress[address] = precompile;
        _addresses.Add(Address.FromWord(address));
    }
}
