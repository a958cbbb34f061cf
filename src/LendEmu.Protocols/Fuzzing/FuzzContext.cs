using System.Numerics;

namespace LendEmu.Protocols;

/// <summary>What a fuzz action draws on: seeded chance, and the state of the deployment.</summary>
public sealed class FuzzContext
{
    private readonly Dictionary<string, Position?> _positions = [];
    private readonly Dictionary<Asset, decimal> _prices = [];
    private ulong _state;

    internal FuzzContext(ScenarioContext scenario, ulong seed, long sequence)
    {
        (Scenario, Accounts, _state) = (scenario, [.. scenario.Accounts.Keys], seed);
        _state = NextWord() ^ (ulong)sequence;
        _state = NextWord();
    }

    /// <summary>The deployment.</summary>
    public ScenarioContext Scenario { get; }

    /// <summary>The names of the accounts that act.</summary>
    public IReadOnlyList<string> Accounts { get; }

    /// <summary>A number from 0 to one less than <paramref name="count"/>.</summary>
    public int Below(int count) => count > 0 ? (int)Math.BigMul(NextWord(), (ulong)count, out _) : throw new ArgumentOutOfRangeException(nameof(count));

    /// <summary>True so many times in a hundred.</summary>
    public bool Chance(int percent) => Below(100) < percent;

    /// <summary>One of the items; the default if there is none.</summary>
    public T? Pick<T>(IEnumerable<T> items) => (items as IReadOnlyList<T> ?? [.. items]) is { Count: > 0 } list ? list[Below(list.Count)] : default;

    /// <summary>An account's name.</summary>
    public string Account() => Pick(Accounts)!;

    /// <summary>An amount for something that allows up to <paramref name="limit"/>. It favours 0, 1, the limit and its neighbours, and is at times over.</summary>
    public UInt256 Units(UInt256 limit)
    {
        var most = (BigInteger)limit;
        BigInteger units = Below(100) switch
        {
            < 2 => 0,
            < 6 => 1,
            < 16 => most,
            < 21 => most - 1,
            < 26 => most + 1,
            < 28 => most * 2,
            < 40 => Part(most) / BigInteger.Pow(10, Below(1 + (limit.BitLength * 3 / 10))),
            _ => Part(most),
        };

        // The largest number stands for "all".
        return (UInt256)BigInteger.Clamp(units, 0, (BigInteger)UInt256.MaxValue - 1);
    }

    /// <inheritdoc cref="Units"/>
    public TokenAmount Amount(TokenAmount limit) => limit.Asset.Units(Units(limit));

    /// <summary>An account's position; null if the protocol refuses to give it. It is read once for each state.</summary>
    public async Task<Position?> GetPositionAsync(string account) =>
        _positions.TryGetValue(account, out Position? known) ? known : _positions[account] = await Scenario.TryReadPositionAsync(Scenario.Accounts[account]).ConfigureAwait(false);

    /// <summary>Dollars per whole token; 0 if the protocol refuses to say.</summary>
    public async Task<decimal> GetPriceAsync(Asset asset)
    {
        try
        {
            return _prices.TryGetValue(asset, out decimal known) ? known : _prices[asset] = (await Scenario.Protocol.GetMarketStateAsync(asset).ConfigureAwait(false)).Price;
        }
        catch (Exception error) when (error is ContractRevertException or ErrorCodeException)
        {
            return 0;
        }
    }

    /// <summary>Forgets what a successful step may have changed, or everything. A step that moves an amount moves no price.</summary>
    internal void Forget(Step? step = null)
    {
        _positions.Clear();
        if (step?["amount"] is null)
        {
            _prices.Clear();
        }
    }

    private BigInteger Part(BigInteger whole) => whole * NextWord() >> 64;

    // SplitMix64: System.Random does not promise the same numbers for a seed in later runtimes.
    private ulong NextWord()
    {
        ulong word = _state += 0x9E3779B97F4A7C15;
        word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9;
        word = (word ^ (word >> 27)) * 0x94D049BB133111EB;
        return word ^ (word >> 31);
    }
}
